// Prices to guide an election. None is a strike: that comes from the evening's quotes (section 5.1).
import type { IsoDate } from "@/lib/exact/dates";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import { makeGrid, valueAt, type Cell, type Grid } from "./cells";
import type { Formula, FuelRanges } from "./formula";
import { hasVolume, type Line } from "./line";
import { notionalEur } from "./notional";
import { quoteWarnings, rangeWarnings } from "./quote-warnings";
import { instrumentKey, toMarket, type Instrument, type Quote } from "./quotes";
import { priceCells } from "./strike";
import type { QuotePlaces } from "./terms";

/** What a round has told its suppliers, for one trading day. */
export interface PriceGuide {
  date: IsoDate;
  /** The last confirmed day. */
  latest: { date: IsoDate; strikesEur: Grid; quotes: Quote[] } | null;
  baselinePrices: Grid;
  formulae: Grid<Formula>;
  ranges: FuelRanges;
  places: QuotePlaces;
}

export interface OwnPrices {
  pricesEur: Grid;
  /** What keeps some cells unpriced. */
  missing: string[];
  warnings: string[];
}

/** Every cell by the day's formulae, from a trader's own figures and the last close's for the rest. Coal is a mid price. */
export function priceOwnQuotes(
  guide: PriceGuide,
  cells: Cell[],
  own: (Instrument & { value: DecimalText })[],
): OwnPrices {
  const { date, formulae, ranges, places } = guide;
  const typed = own.map(({ value, ...instrument }): Quote =>
    instrument.series === "coal"
      ? { ...instrument, date, bid: value, ask: value }
      : { ...instrument, date, settle: value },
  );
  const last = guide.latest?.quotes ?? [];
  const given = new Set(own.map(instrumentKey));
  const carried = last
    .filter((quote) => !given.has(instrumentKey(quote)))
    .map((quote) => ({ ...quote, date }));
  const market = toMarket(date, [...typed, ...carried]);
  const { strikes, missing } = priceCells(cells, formulae, { tradingDate: date, market, places });
  // One figure was typed for coal, so it is warned of once.
  const single = typed.map(({ bid, settle, series, contract }) => ({
    series,
    contract,
    date,
    settle: settle ?? bid,
  }));
  const lastSingle = last.map((quote) => ({ ...quote, settle: midOf(quote, places) }));
  return {
    pricesEur: makeGrid(cells, (cell) => valueAt(strikes, cell)?.strike),
    missing,
    warnings: [...quoteWarnings(single, lastSingle, places), ...rangeWarnings(strikes, ranges)],
  };
}

/** A quote as one figure. A one-sided coal quote has none. */
export function midOf({ settle, bid, ask }: Quote, places: QuotePlaces): DecimalText | undefined {
  return settle ?? (bid && ask ? fixed(dec(bid).plus(ask).div(2), places.coal) : undefined);
}

export type PriceSource = "own" | "latest" | "baseline";
export type IndicativePrices = Grid<{ priceEur: DecimalText; source: PriceSource }>;

/** The best that is known of each cell. Until a day is confirmed, that may be only its baseline price. */
export function indicativePrices(guide: PriceGuide, cells: Cell[], own: Grid = {}): IndicativePrices {
  const latest = guide.latest?.strikesEur ?? {};
  const sources: [PriceSource, Grid][] = [
    [
      "own",
      makeGrid(cells, (cell) =>
        valueAt(own, cell) === valueAt(latest, cell) ? undefined : valueAt(own, cell),
      ),
    ],
    ["latest", latest],
    ["baseline", guide.baselinePrices],
  ];
  return makeGrid(cells, (cell) => {
    for (const [source, grid] of sources) {
      const priceEur = valueAt(grid, cell);
      if (priceEur) return { priceEur, source };
    }
    return undefined;
  });
}

export interface IndicativeLine extends Cell {
  priceEur: DecimalText;
  notionalEur: DecimalText;
}

export interface IndicativeValue {
  /** Those with volume. */
  lines: IndicativeLine[];
  totalEur: DecimalText;
}

export function indicativeValue(lines: Line[], prices: IndicativePrices): IndicativeValue {
  const valued = lines.filter(hasVolume).map(({ product, quarter, mwh, baselinePrice }): IndicativeLine => {
    const priceEur = valueAt(prices, { product, quarter })?.priceEur ?? baselinePrice;
    return { product, quarter, priceEur, notionalEur: notionalEur(mwh, priceEur) };
  });
  return { lines: valued, totalEur: sum(valued.map((line) => line.notionalEur)).toFixed(2) };
}
