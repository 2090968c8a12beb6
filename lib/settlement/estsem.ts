import type { IsoDate } from "@/lib/exact/dates";
import { dec, fixed, percentOf, type DecimalText } from "@/lib/exact/decimal";
import { makeGrid, quarterDates, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import type { Formula } from "@/lib/rules/formula";
import type { Market } from "@/lib/rules/fuel-prices";
import { priceCells } from "@/lib/rules/strike";
import { cellsOnOffer, type RoundTerms } from "@/lib/rules/terms";

/** A day's quotes, and the formulae in force on it. */
export interface Quoted {
  date: IsoDate;
  formulae: Grid<Formula>;
  market: Market;
}

/** The cells that have a day of delivery on or after `from`. */
export function cellsLeft(terms: RoundTerms, from: IsoDate): Cell[] {
  return cellsOnOffer(terms).filter(({ quarter }) => quarterDates(quarter).last >= from);
}

/** A typed price stands. Any other cell takes its formula's price, and `missing` says why one has none. */
export function estsemFrom(
  terms: RoundTerms,
  cells: Cell[],
  typed: Grid,
  quoted: Quoted | null,
): { estsem: Grid; missing: string[] } {
  const untyped = cells.filter((cell) => valueAt(typed, cell) === undefined);
  const { strikes, missing } = quoted
    ? priceCells(untyped, quoted.formulae, {
        tradingDate: quoted.date,
        market: quoted.market,
        places: terms.quotePlaces,
      })
    : { strikes: {}, missing: [] };
  return {
    estsem: makeGrid(cells, (cell) => valueAt(typed, cell) ?? valueAt(strikes, cell)?.strike),
    missing,
  };
}

/**
 * ESTSEM after every gas price moves by a percentage. The formulae give the change, so that typed prices move
 * too. Null if the quotes do not price every cell.
 */
export function afterGasMove(
  terms: RoundTerms,
  cells: Cell[],
  estsem: Grid,
  quoted: Quoted,
  percent: DecimalText,
): Grid | null {
  const gasPencePerTherm = Object.fromEntries(
    Object.entries(quoted.market.gasPencePerTherm).map(([quarter, price]) => [
      quarter,
      price && fixed(percentOf(dec(percent).plus(100), price), terms.quotePlaces.gas),
    ]),
  );
  const before = estsemFrom(terms, cells, {}, quoted);
  if (before.missing.length > 0) return null;
  const after = estsemFrom(terms, cells, {}, { ...quoted, market: { ...quoted.market, gasPencePerTherm } });
  return makeGrid(cells, (cell) => {
    const [price, was, is] = [estsem, before.estsem, after.estsem].map((grid) => valueAt(grid, cell));
    return price && was && is && dec(price).plus(is).minus(was).toFixed();
  });
}
