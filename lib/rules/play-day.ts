import type { IsoDate } from "@/lib/exact/dates";
import { windowOn } from "./calendar";
import { decideDay, type DayStart, type Decision, type Election } from "./election";
import { hasVolume, type Line } from "./line";
import { openingPool, poolBefore, shareOut, type Pool } from "./pool";
import type { Holding, Supplier } from "./supplier";
import type { RoundTerms } from "./terms";

export interface FinalDecision extends Decision {
  /** `lines` before any pro-rating. */
  validLines: Line[];
}

export interface DayOutcome {
  decisions: FinalDecision[];
  /** Null unless it is a supplemental day on which an election stands. */
  poolAfter: Pool | null;
}

/** One day's elections, decided and then pro-rated. */
export function playDay(
  terms: RoundTerms,
  suppliers: Supplier[],
  start: DayStart,
  elections: Election[],
): DayOutcome {
  const valid = decideDay(terms, suppliers, start, elections);
  const claims = valid.flatMap(({ lines }) => lines);
  const stands = valid.some(({ refusal }) => refusal === null);
  const shares = start.pool && stands ? shareOut(terms, start.pool, claims) : null;
  return {
    decisions: valid.map((decision) => ({
      ...decision,
      validLines: decision.lines,
      lines: shares ? decision.lines.map(shares.share) : decision.lines,
    })),
    poolAfter: shares?.poolAfter ?? null,
  };
}

/** Adds a day's trades to each supplier's holdings. */
export function addHoldings(
  holdings: Map<string, Holding[]>,
  terms: RoundTerms,
  date: IsoDate,
  decisions: Decision[],
): void {
  const window = windowOn(terms, date) ?? "initial";
  for (const { supplier, lines } of decisions)
    holdings.get(supplier)?.push(...lines.filter(hasVolume).map((line) => ({ ...line, window })));
}

/** The pool as a day begins, from the holdings and the pools that the days before it left, in order. */
export function playedPool(
  terms: RoundTerms,
  suppliers: Supplier[],
  holdings: Map<string, Holding[]>,
  poolsAfter: Map<IsoDate, Pool>,
  date: IsoDate,
): Pool {
  const [last, pool] = [...poolsAfter].at(-1) ?? [
    "",
    openingPool(terms, suppliers, [...holdings.values()].flat()),
  ];
  return poolBefore(
    date,
    { date: last, pool },
    suppliers.flatMap(({ amendments = [] }) => amendments),
  );
}
