import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, isZero, sum, type DecimalText } from "@/lib/exact/decimal";
import { formatDay, formatEur, formatMw, formatPercent } from "@/lib/exact/format";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { cellKey, cellName, gridEntries, hasCell, valueAt, type Cell, type Grid } from "./cells";
import { dailyMaximum } from "./decide-lines";
import { cellsNotOnOffer } from "./election";
import { withChanges, type EligibilityChange, type MatrixVersion } from "./eligibility";
import { toLine, type Line } from "./line";
import type { Pool } from "./pool";
import { positionOf, type CellPosition, type Position } from "./position";
import { withAmendments, type Amended, type Holding, type Supplier } from "./supplier";
import { cellsOnOffer, type RoundTerms } from "./terms";

/** Where a supplier and its round stand as an amendment takes effect. */
export interface AmendmentFacts extends Pick<Amended, "amendmentId" | "at" | "afterPool" | "finalThrough"> {
  date: IsoDate;
  confirmedDays: IsoDate[];
  /** Its trades of every day, as they now are. */
  trades: (Holding & { date: IsoDate })[];
  /** All its trades and standing elections, as they were decided. */
  holdings: Holding[];
  /** What is left of the pool. Null for a day of the initial window. */
  pool: Pool | null;
}

/** What is asked for: one day's percentages, or in their place the right eligibility. */
export interface Wanted {
  percent: Grid;
  eligibility?: EligibilityChange[] | null;
}

/** A trade as its new line, and as the difference that this makes. */
export interface Restated {
  line: Line;
  change: Amended;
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

function limitProblem(
  { afterPool }: AmendmentFacts,
  { window, limits }: Position,
  line: Line,
): string | null {
  if (window === "initial" && afterPool) return "can only be lowered, now that the pool is published";
  const { percent: maximum } = dailyMaximum(limits, line.baseMw);
  return maximum.lt(line.percent) ? `is above the daily maximum of ${formatPercent(maximum)}` : null;
}

function increaseProblem(
  facts: AmendmentFacts,
  position: Position,
  cell: CellPosition,
  line: Line,
  added: Holding,
): string | null {
  const limit = limitProblem(facts, position, line);
  if (limit) return limit;
  const left = facts.pool ? (valueAt(facts.pool, line)?.leftPercent ?? 0) : dec(100).minus(cell.takenPercent);
  if (dec(added.percent).gt(left))
    return `adds ${formatPercent(added.percent)}, and ${formatPercent(left)} of the ${facts.pool ? "pool" : "eligibility"} is left`;
  if (cell.entitlementLeftMw !== null && dec(added.mw).gt(cell.entitlementLeftMw))
    return `adds ${formatMw(added.mw)}, and ${formatMw(cell.entitlementLeftMw)} of the entitlement is left`;
  return null;
}

/** As the amendment takes effect, with the baseline prices of a trade's own day. */
function positionOn(terms: RoundTerms, supplier: Supplier, facts: AmendmentFacts, date: IsoDate): Position {
  const live = withAmendments(facts.holdings, supplier.amendments ?? []);
  const pool = date === facts.date ? facts.pool : null;
  return positionOf(terms, { ...supplier, amendments: [] }, live, { date, at: new Date(facts.at), pool });
}

function restateAt(
  facts: AmendmentFacts,
  { date, window, cells }: Position,
  cell: Cell,
  askedPercent: DecimalText,
): Restated {
  const { amendmentId, at, afterPool, finalThrough } = facts;
  const { product, quarter } = cell;
  const before = facts.trades.find((trade) => trade.date === date && hasCell([trade], cell));
  const { basis } = present(valueAt(cells, cell), "a cell on offer");
  const line = toLine({ basis, askedPercent, percent: dec(askedPercent), steps: [] });
  const added = (figure: "percent" | "mw" | "cover"): DecimalText =>
    dec(line[figure])
      .minus(before?.[figure] ?? 0)
      .toFixed();
  const figures = { percent: added("percent"), mw: added("mw"), cover: added("cover") };
  return {
    line,
    change: { amendmentId, at, afterPool, finalThrough, date, window, product, quarter, ...figures },
  };
}

function coverProblems({ coverRemainingEur }: Position, restated: Restated[]): Problem[] {
  const needed = sum(restated.map(({ change }) => change.cover));
  const message = `It needs ${formatEur(needed)} more cover, and ${formatEur(coverRemainingEur)} remains (section 8).`;
  return needed.gt(coverRemainingEur) ? [{ field: "", message }] : [];
}

function restatePercent(
  terms: RoundTerms,
  supplier: Supplier,
  facts: AmendmentFacts,
  percent: Grid,
): Restated[] {
  throwIfAny(cellsNotOnOffer(cellsOnOffer(terms), percent, "percent"));
  const position = positionOn(terms, supplier, facts, facts.date);
  const problems: Problem[] = [];
  const restated = gridEntries(percent).flatMap(([cell, askedPercent]) => {
    const before = facts.trades.find((trade) => trade.date === facts.date && hasCell([trade], cell));
    if (dec(askedPercent).eq(before?.percent ?? 0)) return [];
    const held = present(valueAt(position.cells, cell), "a cell on offer");
    const { line, change } = restateAt(facts, position, cell, askedPercent);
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
  if (restated.length === 0)
    problems.push({ field: "", message: "No percentage differs from the day's trades." });
  throwIfAny([...problems, ...coverProblems(position, restated)]);
  return restated;
}

/** The percentage prevails (section 6.2), so each confirmed trade keeps it. A supplemental trade is of the pool, and stands. */
function restateEligibility(
  terms: RoundTerms,
  corrected: Supplier,
  facts: AmendmentFacts,
  cells: Cell[],
): Restated[] {
  const { confirmedDays } = facts;
  const problems: Problem[] = [];
  const restated = facts.trades
    .filter(
      (trade) => trade.window === "initial" && confirmedDays.includes(trade.date) && hasCell(cells, trade),
    )
    .sort((a, b) => (`${a.date} ${cellKey(a)}` < `${b.date} ${cellKey(b)}` ? -1 : 1))
    .flatMap((trade) => {
      const position = positionOn(terms, corrected, facts, trade.date);
      const { line, change } = restateAt(facts, position, trade, dec(trade.percent).toFixed());
      const problem = dec(change.mw).gt(0) && limitProblem(facts, position, line);
      const advice = facts.afterPool ? "" : ". Amend that trade to the maximum first";
      const field = `mw.${cellKey(trade)}`;
      if (problem && !problems.some((earlier) => earlier.field === field))
        problems.push({
          field,
          message: `${cellName(trade)} would raise the trade of ${formatDay(trade.date)}, which ${problem}${advice}`,
        });
      return isZero(change.mw) ? [] : { line, change: { ...change, confirmedDays } };
    });
  throwIfAny([...problems, ...coverProblems(positionOn(terms, corrected, facts, facts.date), restated)]);
  return restated;
}

/**
 * What an amendment does: each trade that changes, and the supplier's new matrix if it corrects one. It throws an
 * InputError for an increase that does not fit.
 */
export function amend(
  terms: RoundTerms,
  supplier: Supplier,
  facts: AmendmentFacts,
  { percent, eligibility }: Wanted,
): { restated: Restated[]; matrix?: MatrixVersion } {
  if (!eligibility) return { restated: restatePercent(terms, supplier, facts, percent) };
  const mw = withChanges(supplier.eligibilityMw, eligibility);
  return {
    restated: restateEligibility(terms, { ...supplier, eligibilityMw: mw }, facts, eligibility),
    matrix: { mw, isCorrection: true, confirmedDays: facts.confirmedDays, afterPool: facts.afterPool },
  };
}
