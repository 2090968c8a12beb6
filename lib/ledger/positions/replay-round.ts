import { setImmediate } from "node:timers/promises";
import type { IsoDate } from "@/lib/exact/dates";
import type { Db } from "@/lib/platform/db";
import type { Election as ElectionRow } from "@/lib/platform/generated/client";
import type { Election } from "@/lib/rules/election";
import { runRoundWithPauses, type RoundResult } from "@/lib/rules/subscription";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipants, type LoadedParticipant } from "../suppliers/load-participants";
import { toElection } from "./stored-election";

/** Runs the rules over a round's stored elections, or over those before a date, and then any `arriving`. */
export async function replayRound(
  tx: Db,
  round: LoadedRound,
  before?: IsoDate,
  arriving: Election[] = [],
): Promise<{ participants: LoadedParticipant[]; rows: ElectionRow[]; result: RoundResult }> {
  const participants = await loadParticipants(tx, round.id);
  const byId = new Map(participants.map((participant) => [participant.id, participant]));
  const rows = await tx.election.findMany({
    where: { roundId: round.id, date: { lt: before } },
    orderBy: { sequence: "asc" },
  });
  return {
    participants,
    rows,
    result: await runRoundWithPauses(setImmediate, round.terms, participants, [
      ...rows.map((row) => toElection(row, byId.get(row.supplierId))),
      ...arriving,
    ]),
  };
}
