import type { IsoInstant } from "@/lib/exact/irish-time";
import { nextTradingDay } from "@/lib/rules/calendar";
import type { LoadedRound } from "./load-round";

export type RoundStatus = "draft" | "open" | "ended";

/** A round as a page or the API shows it. */
export interface RoundSummary extends Pick<
  LoadedRound,
  "id" | "name" | "terms" | "cells" | "requiresPriceApproval"
> {
  /** "ended" once the last day's election hours are over. */
  status: RoundStatus;
  poolPublishedAt: IsoInstant | null;
}

export function roundSummary(round: LoadedRound, now: Date): RoundSummary {
  const { id, name, terms, cells, requiresPriceApproval } = round;
  const status = !round.openedAt ? "draft" : nextTradingDay(terms, now) ? "open" : "ended";
  return {
    id,
    name,
    terms,
    cells,
    requiresPriceApproval,
    status,
    poolPublishedAt: round.poolPublishedAt?.toISOString() ?? null,
  };
}
