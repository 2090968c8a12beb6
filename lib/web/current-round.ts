import { notFound } from "next/navigation";
import { listRounds, type RoundChoice } from "@/lib/operations/rounds/list-rounds";
import { query, type PageProps } from "./page";

export interface RoundSelection {
  /** Null when the person has no open round yet. */
  round: RoundChoice | null;
  rounds: RoundChoice[];
}

/** The round named by ?round=, or else the most pressing one. Drafts are never among them. */
export async function currentRound(searchParams: PageProps["searchParams"]): Promise<RoundSelection> {
  const rounds = (await query(listRounds, {})).filter(({ draft }) => !draft);
  const { round: id } = await searchParams;
  const round = id ? (rounds.find((choice) => choice.id === id) ?? notFound()) : rounds[0];
  return { round: round ?? null, rounds };
}
