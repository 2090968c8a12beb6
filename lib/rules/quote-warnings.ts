import { dec, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { formatDate, formatNumber } from "@/lib/exact/format";
import { gridEntries, quarterName, type Grid } from "./cells";
import { FUEL_NAMES, FUEL_UNITS, type FuelRanges } from "./formula";
import { instrumentKey, instrumentName, QUOTE_SIDES, SERIES_UNITS, type Quote, type Series } from "./quotes";
import type { Strike } from "./strike";
import type { QuotePlaces } from "./terms";

/** A move from the last quote beyond this is more often a slip than a market. */
const JUMP_PERCENT: Record<Series, number> = { gas: 20, coal: 20, carbon: 25, gbp: 5, usd: 5 };

/** Wide enough for any price yet seen. They catch a slip when there is no earlier quote to compare with. */
const USUAL: Record<Series, [low: string, high: string]> = {
  gas: ["8", "1500"],
  coal: ["20", "700"],
  carbon: ["0.01", "500"],
  gbp: ["0.55", "1.02"],
  usd: ["0.82", "1.7"],
};

function likelySlip(series: Series, value: Decimal): string {
  if (series === "gbp" || series === "usd")
    return ` If the rate is inverted, it should be about ${formatNumber(dec(1).div(value), 4)}.`;
  return series === "gas" && value.lt(USUAL.gas[0]) ? " It may be in pounds: gas is quoted in pence." : "";
}

function valueWarning(
  series: Series,
  value: Decimal,
  last: { value: DecimalText; date: string } | null,
): string | null {
  if (last && value.minus(last.value).abs().times(100).gt(dec(last.value).times(JUMP_PERCENT[series]))) {
    return `is more than ${JUMP_PERCENT[series]}% away from ${formatNumber(last.value)} on ${formatDate(last.date)}.${likelySlip(series, value)}`;
  }
  const [low, high] = USUAL[series];
  return value.lt(low) || value.gt(high) ? `is far from any usual price.${likelySlip(series, value)}` : null;
}

/** Quotes that look mistyped. `earlier` holds the last quote of each instrument before these. */
export function quoteWarnings(quotes: Quote[], earlier: Quote[], places: QuotePlaces): string[] {
  const lastQuotes = new Map(earlier.map((quote) => [instrumentKey(quote), quote]));
  return quotes.flatMap((quote) => {
    const { series, bid, ask } = quote;
    const last = lastQuotes.get(instrumentKey(quote));
    const warnings = QUOTE_SIDES.flatMap((side) => {
      const value = dec(quote[side] ?? 0);
      if (value.isZero()) return [];
      const lastValue = last?.[side];
      const faults = [
        valueWarning(series, value, last && lastValue ? { value: lastValue, date: last.date } : null),
        value.decimalPlaces() > places[series]
          ? `has more than its publisher's ${places[series]} decimal places. All of them are used.`
          : null,
      ];
      const name = `${instrumentName(quote)}${side === "settle" ? "" : ` ${side}`}`;
      return faults.flatMap((fault) =>
        fault ? `${name}: ${formatNumber(value)} ${SERIES_UNITS[series]} ${fault}` : [],
      );
    });
    return bid && ask && dec(bid).gt(ask)
      ? [...warnings, `${instrumentName(quote)}: the bid is above the ask.`]
      : warnings;
  });
}

/** Section 5.2: fuel prices outside those for which the formulae were made. */
export function rangeWarnings(strikes: Grid<Strike>, ranges: FuelRanges): string[] {
  const warnings = gridEntries(strikes).flatMap(([{ quarter }, { fuels }]) =>
    fuels.flatMap(({ fuel, priceEur }) => {
      const range = ranges[fuel];
      if (!range || (dec(priceEur).gte(range.low) && dec(priceEur).lte(range.high))) return [];
      return `${FUEL_NAMES[fuel]} for ${quarterName(quarter)} is ${priceEur} ${FUEL_UNITS[fuel]}, outside the ${range.low} to ${range.high} that the formulae were made for (section 5.2).`;
    }),
  );
  return [...new Set(warnings)];
}
