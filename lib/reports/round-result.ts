import { groupBy } from "@/lib/exact/collections";
import { dec, fixed, isZero, sum, type DecimalText, type DecimalValue } from "@/lib/exact/decimal";
import { cellKey, PRODUCTS, type Cell, type Product } from "@/lib/rules/cells";
import { mwhPerMw } from "@/lib/rules/delivery-hours";
import type { RoundTerms } from "@/lib/rules/terms";
import type { CellOutcome, SummaryFigures, TakeUp } from "./summary-figures";

/** What was sold of some cells. Products deliver in different hours, so shares are of energy and not of MW. */
export interface Sold {
  offeredMwh: DecimalText;
  mwh: DecimalText;
  takenPercent: DecimalText | null;
  /** The part of `mwh` that has a strike, which the notional and the average are of. */
  pricedMwh: DecimalText;
  notionalEur: DecimalText;
  averageStrikeEur: DecimalText | null;
}

export interface SupplierResult {
  supplierId: string;
  mwh: DecimalText;
  /** Of its eligibility in MW, in the initial window. A new entrant has none. */
  takeUpPercent: DecimalText | null;
}

export interface RoundResult {
  total: Sold;
  products: (Sold & { product: Product })[];
  cells: (Sold & Cell)[];
  /** The largest buyer first. */
  suppliers: SupplierResult[];
}

/** A trade, or several in one cell. */
export type Purchase = Cell & { mwh: DecimalText; notionalEur: DecimalText | null };

function percent(part: DecimalValue, whole: DecimalValue): DecimalText | null {
  return dec(whole).isZero() ? null : fixed(dec(part).times(100).div(whole), 1);
}

function supplierResult(supplierId: string, rows: TakeUp[]): SupplierResult {
  const eligible = rows.filter(({ newEntrant }) => !newEntrant);
  return {
    supplierId,
    mwh: sum(rows.map(({ mwh }) => mwh)).toFixed(),
    takeUpPercent: percent(
      sum(eligible.map((row) => row.initialMw)),
      sum(eligible.map((row) => row.eligibilityMw)),
    ),
  };
}

/** `purchases` may be finer than the summary's rows, so that one unpriced trade leaves the others in the average. */
export function roundResult(
  terms: RoundTerms,
  { cells, takeUp }: SummaryFigures,
  purchases: Purchase[] = takeUp,
): RoundResult {
  const byCell = groupBy(purchases, cellKey);
  function sold(among: CellOutcome[]): Sold {
    const bought = among.flatMap((cell) => byCell.get(cellKey(cell)) ?? []);
    const offeredMwh = sum(among.map((cell) => dec(cell.offeredMw).times(mwhPerMw(terms, cell))));
    const mwh = sum(bought.map((purchase) => purchase.mwh));
    const pricedMwh = sum(
      bought.map((purchase) => (purchase.notionalEur === null ? 0 : purchase.mwh)),
    ).toFixed();
    const notionalEur = sum(bought.map((purchase) => purchase.notionalEur ?? 0));
    return {
      offeredMwh: offeredMwh.toFixed(),
      mwh: mwh.toFixed(),
      takenPercent: percent(mwh, offeredMwh),
      pricedMwh,
      notionalEur: notionalEur.toFixed(2),
      averageStrikeEur: isZero(pricedMwh) ? null : fixed(notionalEur.div(pricedMwh), 2),
    };
  }
  return {
    total: sold(cells),
    products: PRODUCTS.filter((product) => cells.some((cell) => cell.product === product)).map((product) => ({
      product,
      ...sold(cells.filter((cell) => cell.product === product)),
    })),
    cells: cells.map((cell) => ({ product: cell.product, quarter: cell.quarter, ...sold([cell]) })),
    suppliers: [...groupBy(takeUp, (row) => row.supplierId)]
      .map(([supplierId, rows]) => supplierResult(supplierId, rows))
      .sort((a, b) => dec(b.mwh).comparedTo(a.mwh)),
  };
}
