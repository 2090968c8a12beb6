import { groupBy } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, Decimal, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { cellKey, gridEntries, makeGrid, valueAt, type Cell, type Grid } from "./cells";
import { mwhPerMw } from "./delivery-hours";
import type { Finding, LineBasis } from "./line";
import type { Pool } from "./pool";
import { baselinePricesOn, type Limits, type RoundTerms, type WindowName } from "./terms";

export interface CoverEntry {
  /** When it starts to count. */
  at: IsoInstant;
  /** In euro. Negative for a reversal. */
  amount: DecimalText;
}

export interface Supplier {
  id: string;
  newEntrant: boolean;
  /** For a new entrant, its entitlement in the supplemental window. */
  eligibilityMw: Grid;
  cover: CoverEntry[];
}

/** Volume that a supplier holds in a cell: one trade, or the sum of several in one window. */
export interface Holding extends Cell {
  window: WindowName;
  percent: DecimalText;
  mw: DecimalText;
  cover: DecimalText;
}

export interface CellPosition {
  basis: LineBasis;
  /** Why the supplier can have nothing here today, if that is so. */
  closed: Finding | null;
  /** Of its eligibility, in the initial window. */
  takenPercent: DecimalText;
  /** New entrants only. */
  entitlementLeftMw: DecimalText | null;
}

/** All that is needed to decide one supplier's election. It holds nothing of any other supplier's. */
export interface Position {
  date: IsoDate;
  window: WindowName;
  limits: Limits;
  cells: Grid<CellPosition>;
  coverRemainingEur: DecimalText;
}

export function coverLodgedEur(cover: CoverEntry[], at: Date): Decimal {
  return sum(cover.filter((entry) => new Date(entry.at) <= at).map((entry) => entry.amount));
}

function closedBy(supplier: Supplier, cell: Cell, takenPercent: Decimal, pool: Pool | null): Finding | null {
  if (dec(valueAt(supplier.eligibilityMw, cell) ?? 0).isZero()) return { rule: "not-eligible" };
  if (pool === null) return supplier.newEntrant ? { rule: "not-eligible" } : null;
  if (!supplier.newEntrant && takenPercent.lt(100))
    return { rule: "not-eligible", takenPercent: takenPercent.toFixed() };
  return dec(valueAt(pool, cell)?.leftPercent ?? 0).isZero() ? { rule: "sold-out" } : null;
}

export interface Moment {
  date: IsoDate;
  at: Date;
  /** As the day began. Null in the initial window. */
  pool: Pool | null;
}

/** `holdings` are the supplier's own, from earlier days. */
export function positionOf(
  terms: RoundTerms,
  supplier: Supplier,
  holdings: Holding[],
  { date, at, pool }: Moment,
): Position {
  const { minimumPercent, dailyMaximumPercent, dailyMaximumMw, coverPercent } = terms;
  const heldByCell = groupBy(holdings, cellKey);
  const prices = gridEntries(baselinePricesOn(terms, date)).map(([cell, baselinePrice]) => ({
    ...cell,
    baselinePrice,
  }));

  const cells = makeGrid(prices, (cell): CellPosition => {
    const held = heldByCell.get(cellKey(cell)) ?? [];
    const taken = sum(held.filter(({ window }) => window === "initial").map(({ percent }) => percent));
    const eligibilityMw = valueAt(supplier.eligibilityMw, cell) ?? "0";
    const baseMw = pool ? (valueAt(pool, cell)?.mw ?? "0") : eligibilityMw;
    return {
      basis: { ...cell, baseMw, mwhPerMw: mwhPerMw(terms, cell), coverPercent },
      closed: closedBy(supplier, cell, taken, pool),
      takenPercent: taken.toFixed(),
      entitlementLeftMw: supplier.newEntrant
        ? Decimal.max(0, dec(eligibilityMw).minus(sum(held.map(({ mw }) => mw)))).toFixed()
        : null,
    };
  });

  const remaining = coverLodgedEur(supplier.cover, at).minus(sum(holdings.map(({ cover }) => cover)));
  return {
    date,
    window: pool ? "supplemental" : "initial",
    limits: { minimumPercent, dailyMaximumPercent, dailyMaximumMw, coverPercent },
    cells,
    coverRemainingEur: remaining.isNegative()
      ? "0.00"
      : fixed(remaining, Math.max(2, remaining.decimalPlaces())),
  };
}
