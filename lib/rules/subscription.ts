import { groupBy } from "@/lib/exact/collections";
import { END_OF_TIME, type IsoDate } from "@/lib/exact/dates";
import { irishDate } from "@/lib/exact/irish-time";
import { windowOn } from "./calendar";
import type { Election } from "./election";
import { addHoldings, playDay, playedPool, type FinalDecision } from "./play-day";
import type { Pool } from "./pool";
import type { Holding, Supplier } from "./supplier";
import type { RoundTerms } from "./terms";

export interface RoundResult {
  /** By election id. */
  decisions: Map<string, FinalDecision>;
  /** By supplier id. */
  holdings: Map<string, Holding[]>;
  /** The supplemental pool after the last election given. */
  pool: Pool;
  /** By date, for the supplemental days on which an election stands. */
  poolsAfter: Map<IsoDate, Pool>;
}

/** Pauses after each day. */
function* playDays(
  terms: RoundTerms,
  suppliers: Supplier[],
  elections: Election[],
): Generator<void, RoundResult> {
  const holdings = new Map(suppliers.map(({ id }): [string, Holding[]] => [id, []]));
  const decisions = new Map<string, FinalDecision>();
  const days = [...groupBy(elections, (election) => irishDate(election.receivedAt))].sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
  const poolsAfter = new Map<IsoDate, Pool>();
  const poolOn = (date: IsoDate): Pool => playedPool(terms, suppliers, holdings, poolsAfter, date);

  for (const [date, received] of days) {
    const dayPool = windowOn(terms, date) === "supplemental" ? poolOn(date) : null;
    const outcome = playDay(terms, suppliers, { holdings, pool: dayPool }, received);
    for (const decision of outcome.decisions) decisions.set(decision.id, decision);
    addHoldings(holdings, terms, date, outcome.decisions);
    if (outcome.poolAfter) poolsAfter.set(date, outcome.poolAfter);
    yield;
  }
  return { decisions, holdings, pool: poolOn(END_OF_TIME), poolsAfter };
}

/** A whole round from its inputs alone, day by day. Elections may come in any order. */
export function runRound(terms: RoundTerms, suppliers: Supplier[], elections: Election[]): RoundResult {
  const days = playDays(terms, suppliers, elections);
  for (;;) {
    const step = days.next();
    if (step.done) return step.value;
  }
}

/** The same, for a server, which must be free between days to stamp the elections that arrive. */
export async function runRoundWithPauses(
  pause: () => Promise<unknown>,
  terms: RoundTerms,
  suppliers: Supplier[],
  elections: Election[],
): Promise<RoundResult> {
  const days = playDays(terms, suppliers, elections);
  for (;;) {
    const step = days.next();
    if (step.done) return step.value;
    await pause();
  }
}
