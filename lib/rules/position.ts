import { groupBy } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, Decimal, fixed, isZero, sum, type DecimalText } from "@/lib/exact/decimal";
import {
  comesAfter,
  coverLodgedEur,
  onRecord,
  withAmendments,
  type Holding,
  type Supplier,
} from "./supplier";
import { cellKey, gridEntries, makeGrid, valueAt, type Cell, type Grid } from "./cells";
import { mwhPerMw } from "./delivery-hours";
import type { Finding, LineBasis } from "./line";
import type { Pool } from "./pool";
import { baselinePricesOn, type Limits, type RoundTerms, type WindowName } from "./terms";

export interface CellPosition {
  basis: LineBasis;
  /** Why the supplier can have nothing here today, if that is so. */
  closed: Finding | null;
  /** Of its eligibility, in the initial window. */
  takenPercent: DecimalText;
  /** New entrants only. */
  entitlementLeftMw: DecimalText | null;
  /** In the supplemental window, as the day began. More may be asked for, but no more is given. */
  poolLeftPercent?: DecimalText;
}

/** All that is needed to decide one supplier's election. It holds nothing of any other supplier's. */
export interface Position {
  date: IsoDate;
  window: WindowName;
  limits: Limits;
  cells: Grid<CellPosition>;
  coverRemainingEur: DecimalText;
}

function takenPercent(held: Holding[]): Decimal {
  return sum(held.filter(({ window }) => window === "initial").map(({ percent }) => percent));
}

/** Sections 4 and 7. `taken` is the percentage taken in the initial window. */
function notEligible(supplier: Supplier, cell: Cell, taken: Decimal, window: WindowName): Finding | null {
  if (isZero(valueAt(supplier.eligibilityMw, cell) ?? "0")) return { rule: "not-eligible" };
  if (window === "initial") return supplier.newEntrant ? { rule: "not-eligible" } : null;
  return supplier.newEntrant || taken.gte(100)
    ? null
    : { rule: "not-eligible", takenPercent: taken.toFixed() };
}

/** Section 7: the cells that a supplier took in full, or in which a new entrant has an entitlement. */
export function supplementalCells(cells: Cell[], supplier: Supplier, holdings: Holding[]): Cell[] {
  const heldByCell = groupBy(withAmendments(holdings, supplier.amendments ?? []), cellKey);
  return cells.filter(
    (cell) => !notEligible(supplier, cell, takenPercent(heldByCell.get(cellKey(cell)) ?? []), "supplemental"),
  );
}

export interface Moment {
  date: IsoDate;
  at: Date;
  /** As the day began. Null in the initial window. */
  pool: Pool | null;
  /** What was on record when the election was recorded. Left out, all that is on record now. */
  follows?: string[];
}

/** `decided` are the supplier's own, from earlier days, as they were decided. */
export function positionOf(
  terms: RoundTerms,
  supplier: Supplier,
  decided: Holding[],
  { date, at, pool, follows = onRecord(supplier) }: Moment,
): Position {
  // What an amendment frees counts from when it took effect. What it takes is gone, whatever the time of receipt.
  const amendments = (supplier.amendments ?? []).filter(
    (change) =>
      change.date < date &&
      comesAfter(change, date, follows) &&
      (dec(change.mw).gt(0) || new Date(change.at) <= at),
  );
  const holdings = withAmendments(decided, amendments);
  const { minimumPercent, dailyMaximumPercent, dailyMaximumMw, coverPercent } = terms;
  const window = pool ? "supplemental" : "initial";
  const heldByCell = groupBy(holdings, cellKey);
  const prices = gridEntries(baselinePricesOn(terms, date)).map(([{ product, quarter }, baselinePrice]) => ({
    product,
    quarter,
    baselinePrice,
  }));

  const cells = makeGrid(prices, (cell): CellPosition => {
    const { product, quarter, baselinePrice } = cell;
    const held = heldByCell.get(cellKey(cell)) ?? [];
    const taken = takenPercent(held);
    const eligibilityMw = valueAt(supplier.eligibilityMw, cell) ?? "0";
    // A supplier is told the pool only where it qualifies.
    const barred = notEligible(supplier, cell, taken, window);
    const pooled = pool && !barred ? valueAt(pool, cell) : undefined;
    const baseMw = pool ? (pooled?.mw ?? "0") : eligibilityMw;
    return {
      basis: { product, quarter, baselinePrice, baseMw, mwhPerMw: mwhPerMw(terms, cell), coverPercent },
      closed: pooled && isZero(pooled.leftPercent) ? { rule: "sold-out" } : barred,
      takenPercent: taken.toFixed(),
      poolLeftPercent: pooled?.leftPercent,
      entitlementLeftMw: supplier.newEntrant
        ? Decimal.max(0, dec(eligibilityMw).minus(sum(held.map(({ mw }) => mw)))).toFixed()
        : null,
    };
  });

  const remaining = coverLodgedEur(supplier.cover, at, follows).minus(
    sum(holdings.map(({ cover }) => cover)),
  );
  return {
    date,
    window,
    limits: { minimumPercent, dailyMaximumPercent, dailyMaximumMw, coverPercent },
    cells,
    coverRemainingEur: remaining.isNegative()
      ? "0.00"
      : fixed(remaining, Math.max(2, remaining.decimalPlaces())),
  };
}
