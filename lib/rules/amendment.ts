import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, isZero, sum } from "@/lib/exact/decimal";
import { formatEur, formatMw, formatPercent } from "@/lib/exact/format";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { cellKey, cellName, gridEntries, valueAt, type Grid } from "./cells";
import { dailyMaximum } from "./decide-lines";
import { cellsNotOnOffer } from "./election";
import { toLine, type Line } from "./line";
import type { Pool } from "./pool";
import { positionOf, type CellPosition, type Position } from "./position";
import { withAmendments, type Amended, type Holding, type Supplier } from "./supplier";
import { cellsOnOffer, type RoundTerms } from "./terms";

/** Where a supplier and its round stand as an amendment of one confirmed day takes effect. */
export interface AmendmentFacts extends Pick<Amended, "amendmentId" | "at" | "afterPool" | "finalThrough"> {
  date: IsoDate;
  /** Its trades of that day, as they now are. */
  trades: Omit<Holding, "window">[];
  /** All its trades and standing elections, as they were decided. */
  holdings: Holding[];
  /** What is left of the pool. Null for a day of the initial window. */
  pool: Pool | null;
}

function formProblem({ window, limits }: Position, { askedPercent, mw }: Line): string | null {
  const asked = dec(askedPercent);
  if (asked.isZero()) return null;
  // A pro-rated share has two places, and may lie under the minimum.
  if (window === "supplemental" && asked.decimalPlaces() > 2) return "must have at most two decimal places";
  if (window === "initial" && (!asked.isInteger() || asked.lt(limits.minimumPercent)))
    return `must be 0, or a whole percentage of at least ${formatPercent(limits.minimumPercent)}`;
  return isZero(mw) ? "comes to no MW" : null;
}

function increaseProblem(
  facts: AmendmentFacts,
  position: Position,
  cell: CellPosition,
  line: Line,
  added: Holding,
): string | null {
  if (position.window === "initial" && facts.afterPool)
    return "can only be lowered, now that the pool is published";
  const { percent: maximum } = dailyMaximum(position.limits, line.baseMw);
  if (maximum.lt(line.percent)) return `is above the daily maximum of ${formatPercent(maximum)}`;
  const left = facts.pool ? (valueAt(facts.pool, line)?.leftPercent ?? 0) : dec(100).minus(cell.takenPercent);
  if (dec(added.percent).gt(left))
    return `adds ${formatPercent(added.percent)}, and ${formatPercent(left)} of the ${facts.pool ? "pool" : "eligibility"} is left`;
  if (cell.entitlementLeftMw !== null && dec(added.mw).gt(cell.entitlementLeftMw))
    return `adds ${formatMw(added.mw)}, and ${formatMw(cell.entitlementLeftMw)} of the entitlement is left`;
  return null;
}

/**
 * Restates a supplier's percentages for one confirmed day. It gives each cell that changes, as its new line
 * and as the difference, and throws an InputError at `percent` for an increase that does not fit.
 */
export function restate(
  terms: RoundTerms,
  supplier: Supplier,
  facts: AmendmentFacts,
  percent: Grid,
): { line: Line; change: Amended }[] {
  const { trades, holdings, pool, ...stamp } = facts;
  throwIfAny(cellsNotOnOffer(cellsOnOffer(terms), percent, "percent"));
  const live = withAmendments(holdings, supplier.amendments ?? []);
  const moment = { date: facts.date, at: new Date(facts.at), pool };
  const position = positionOf(terms, { ...supplier, amendments: [] }, live, moment);
  const problems: Problem[] = [];

  const restated = gridEntries(percent).flatMap(([cell, askedPercent]) => {
    const before = trades.find((trade) => cellKey(trade) === cellKey(cell));
    if (dec(askedPercent).eq(before?.percent ?? 0)) return [];
    const held = present(valueAt(position.cells, cell), "a cell on offer");
    const line = toLine({ basis: held.basis, askedPercent, percent: dec(askedPercent), steps: [] });
    const [addedPercent, mw, cover] = (["percent", "mw", "cover"] as const).map((figure) =>
      dec(line[figure])
        .minus(before?.[figure] ?? 0)
        .toFixed(),
    ) as [string, string, string];
    const change = { ...stamp, ...cell, window: position.window, percent: addedPercent, mw, cover };
    const isIncrease = dec(askedPercent).gt(before?.percent ?? 0);
    const problem =
      isIncrease && held.closed?.rule === "not-eligible"
        ? "is not open to this supplier"
        : (formProblem(position, line) ??
          (isIncrease ? increaseProblem(facts, position, held, line, change) : null));
    if (problem)
      problems.push({ field: `percent.${cellKey(cell)}`, message: `${cellName(cell)} ${problem}` });
    return { line, change };
  });

  const needed = sum(restated.map(({ change }) => change.cover));
  if (restated.length === 0)
    problems.push({ field: "", message: "No percentage differs from the day's trades." });
  if (needed.gt(position.coverRemainingEur)) {
    const message = `It needs ${formatEur(needed)} more cover, and ${formatEur(position.coverRemainingEur)} remains (section 8).`;
    problems.push({ field: "", message });
  }
  throwIfAny(problems);
  return restated;
}
