import { groupBy, present } from "@/lib/exact/collections";
import { dec, fixed, isZero, sum, ZERO, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { cellKey, valueAt, type Cell } from "@/lib/rules/cells";
import { offeredMw, type Pool } from "@/lib/rules/pool";
import type { Supplier } from "@/lib/rules/supplier";
import { cellsOnOffer, type RoundTerms, type WindowName } from "@/lib/rules/terms";
import type { Volume } from "./volumes";

export interface SummaryTrade extends Volume {
  window: WindowName;
  /** Null until the trade is priced. */
  notionalEur: DecimalText | null;
}

export interface TakeUp extends Cell {
  supplierId: string;
  newEntrant: boolean;
  /** For a new entrant, its entitlement. */
  eligibilityMw: DecimalText;
  initialPercent: DecimalText;
  initialMw: DecimalText;
  /** The MW traded in the initial window, less the exact share of eligibility that its percentage is. */
  residueMw: DecimalText;
  supplementalMw: DecimalText;
  mwh: DecimalText;
  /** Null while any of its trades is not priced. */
  notionalEur: DecimalText | null;
}

export interface CellOutcome extends Cell {
  offeredMw: DecimalText;
  initialMw: DecimalText;
  poolMw: DecimalText;
  supplementalPercent: DecimalText;
  supplementalMw: DecimalText;
  /** Offered less sold. Rounding can make it negative. */
  leftMw: DecimalText;
  /** Once a pool is sold out, the percentage of it that was sold less 100. Null before. */
  residuePercent: DecimalText | null;
  /** The part of `leftMw` that amendments freed after the pool was fixed, and so is unsold. Only where there is any. */
  freedMw?: DecimalText;
}

export interface SummaryFigures {
  kind: "summary";
  cells: CellOutcome[];
  takeUp: TakeUp[];
}

interface RoundFacts {
  terms: RoundTerms;
  suppliers: Pick<Supplier, "id" | "newEntrant" | "eligibilityMw" | "pooledMw" | "amendments">[];
  trades: SummaryTrade[];
  /** As the closed days left it. */
  pool: Pool;
}

/** Three places, or more if a matrix has more: a residue must not be rounded away. */
function mwText(mw: Decimal): DecimalText {
  return fixed(mw, Math.max(3, mw.decimalPlaces()));
}

function totalIn(
  window: WindowName,
  trades: Pick<SummaryTrade, "window" | "mw" | "percent">[],
  figure: "mw" | "percent",
): Decimal {
  return sum(trades.filter((trade) => trade.window === window).map((trade) => trade[figure]));
}

export function totalNotionalEur(items: { notionalEur: DecimalText | null }[]): DecimalText | null {
  const priced = items.flatMap(({ notionalEur }) => notionalEur ?? []);
  return priced.length === items.length ? sum(priced).toFixed(2) : null;
}

function takeUpOf(supplier: RoundFacts["suppliers"][number], cell: Cell, trades: SummaryTrade[]): TakeUp[] {
  const eligibilityMw = dec(valueAt(supplier.eligibilityMw, cell) ?? ZERO);
  if (eligibilityMw.isZero() && trades.length === 0) return [];
  const percent = totalIn("initial", trades, "percent");
  const mw = totalIn("initial", trades, "mw");
  return [
    {
      ...cell,
      supplierId: supplier.id,
      newEntrant: supplier.newEntrant,
      eligibilityMw: mwText(eligibilityMw),
      initialPercent: percent.toFixed(),
      initialMw: mwText(mw),
      residueMw: mwText(mw.minus(percent.times(eligibilityMw).div(100))),
      supplementalMw: mwText(totalIn("supplemental", trades, "mw")),
      mwh: sum(trades.map(({ mwh }) => mwh)).toFixed(),
      notionalEur: totalNotionalEur(trades),
    },
  ];
}

export function summaryFigures({ terms, suppliers, trades, pool }: RoundFacts): SummaryFigures {
  const cells = cellsOnOffer(terms);
  const byCell = groupBy(trades, cellKey);
  const bySupplierCell = groupBy(trades, (trade) => `${trade.supplierId} ${cellKey(trade)}`);

  function outcomeOf(cell: Cell): CellOutcome {
    const traded = byCell.get(cellKey(cell)) ?? [];
    const offered = offeredMw(terms, suppliers, cell);
    const percent = totalIn("supplemental", traded, "percent");
    const { mw: poolMw, leftPercent } = present(valueAt(pool, cell), "a pool for the cell");
    const soldOut = !isZero(poolMw) && isZero(leftPercent);
    const freed = suppliers
      .flatMap(({ amendments = [] }) => amendments)
      .filter((change) => change.afterPool && dec(change.mw).lt(0) && cellKey(change) === cellKey(cell));
    const sharedPercent = percent.minus(totalIn("supplemental", freed, "percent"));
    return {
      ...cell,
      ...(freed.length > 0 && { freedMw: mwText(sum(freed.map(({ mw }) => mw)).negated()) }),
      offeredMw: mwText(offered),
      initialMw: mwText(totalIn("initial", traded, "mw")),
      poolMw,
      supplementalPercent: percent.toFixed(2),
      supplementalMw: mwText(totalIn("supplemental", traded, "mw")),
      leftMw: mwText(offered.minus(sum(traded.map(({ mw }) => mw)))),
      residuePercent: soldOut ? fixed(sharedPercent.minus(100), 2) : null,
    };
  }

  return {
    kind: "summary",
    cells: cells.map(outcomeOf),
    takeUp: suppliers
      .toSorted((a, b) => (a.id < b.id ? -1 : 1))
      .flatMap((supplier) =>
        cells.flatMap((cell) =>
          takeUpOf(supplier, cell, bySupplierCell.get(`${supplier.id} ${cellKey(cell)}`) ?? []),
        ),
      ),
  };
}
