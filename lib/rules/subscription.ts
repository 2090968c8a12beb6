import { groupBy } from "@/lib/exact/collections";
import { irishDate } from "@/lib/exact/irish-time";
import { windowOn } from "./calendar";
import type { Election } from "./election";
import { addHoldings, playDay, type FinalDecision } from "./play-day";
import { openingPool, type Pool } from "./pool";
import type { Holding } from "./position";
import type { Supplier } from "./supplier";
import type { RoundTerms } from "./terms";

export interface RoundResult {
  /** By election id. */
  decisions: Map<string, FinalDecision>;
  /** By supplier id. */
  holdings: Map<string, Holding[]>;
  /** The supplemental pool after the last election given. */
  pool: Pool;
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
  let pool: Pool | null = null;

  function currentPool(): Pool {
    return pool ?? openingPool(terms, suppliers, [...holdings.values()].flat());
  }

  for (const [date, received] of days) {
    const dayPool = windowOn(terms, date) === "supplemental" ? currentPool() : null;
    const outcome = playDay(terms, suppliers, { holdings, pool: dayPool }, received);
    for (const decision of outcome.decisions) decisions.set(decision.id, decision);
    addHoldings(holdings, terms, date, outcome.decisions);
    pool = outcome.poolAfter ?? pool;
    yield;
  }
  return { decisions, holdings, pool: currentPool() };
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
