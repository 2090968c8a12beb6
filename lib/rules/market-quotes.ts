import type { IsoDate } from "@/lib/exact/dates";
import { isZero } from "@/lib/exact/decimal";
import type { Market } from "./fuel-prices";
import { instrumentKey, type Quote } from "./quotes";

/** A day's market as a quote for each instrument. Carbon's is the latest that is not zero, as section 5.1.3 takes it. */
export function quotesOf(date: IsoDate, market: Market): Quote[] {
  const carbon = market.carbonEurPerTonne
    .filter((quote) => quote.date <= date && !isZero(quote.settle ?? "0"))
    .toSorted((a, b) => a.date.localeCompare(b.date, "en"))
    .map(({ year, ...quote }): Quote => ({ ...quote, series: "carbon", contract: `${year}-12` }));
  const quotes: Quote[] = [
    ...Object.entries(market.gasPencePerTherm).map(([contract, settle]): Quote => ({
      series: "gas",
      contract,
      date,
      settle,
    })),
    ...Object.entries(market.coalUsdPerTonne).map(([contract, sides]): Quote => ({
      series: "coal",
      contract,
      date,
      ...sides,
    })),
    ...new Map(carbon.map((quote) => [instrumentKey(quote), quote])).values(),
    { series: "gbp", contract: "", date, settle: market.gbpPerEur },
    { series: "usd", contract: "", date, settle: market.usdPerEur },
  ];
  return quotes.filter(({ settle, bid, ask }) => settle ?? bid ?? ask);
}
