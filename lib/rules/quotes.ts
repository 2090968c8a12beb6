import type { IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { formatMonthName } from "@/lib/exact/format";
import { quarterName, quarterYear, type Quarter } from "./cells";
import type { Market } from "./fuel-prices";

export const SERIES = ["gas", "coal", "carbon", "gbp", "usd"] as const;
export type Series = (typeof SERIES)[number];

export const SERIES_UNITS: Record<Series, string> = {
  gas: "p/therm",
  coal: "$/t",
  carbon: "€/t",
  gbp: "£ per €",
  usd: "$ per €",
};

export interface Instrument {
  series: Series;
  /** 2011-Q4 for gas and coal, 2011-12 for carbon, empty for an exchange rate. */
  contract: string;
}

/** Coal has a bid and an ask. Everything else has `settle`. */
export interface Quote extends Instrument {
  date: IsoDate;
  settle?: DecimalText;
  bid?: DecimalText;
  ask?: DecimalText;
}

export const QUOTE_SIDES = ["settle", "bid", "ask"] as const;

export function instrumentName({ series, contract }: Instrument): string {
  if (series === "gbp") return "Sterling rate";
  if (series === "usd") return "Dollar rate";
  if (series === "carbon")
    return `Carbon ${formatMonthName(Number(contract.slice(5)))} ${contract.slice(0, 4)}`;
  return `${series === "gas" ? "Gas" : "Coal"} ${quarterName(contract)}`;
}

export function instrumentKey({ series, contract }: Instrument): string {
  return contract ? `${series}-${contract}` : series;
}

/** Appendix 2: what a day's prices need for these delivery quarters. */
export function instrumentsFor(quarters: Quarter[]): Instrument[] {
  const decembers = [...new Set(quarters.map((quarter) => `${quarterYear(quarter)}-12`))];
  return [
    ...quarters.map((contract): Instrument => ({ series: "gas", contract })),
    ...quarters.map((contract): Instrument => ({ series: "coal", contract })),
    ...decembers.map((contract): Instrument => ({ series: "carbon", contract })),
    { series: "gbp", contract: "" },
    { series: "usd", contract: "" },
  ];
}

/** Equal in value, however many trailing zeros each was written with. */
export function isSameQuote(a: Quote | undefined, b: Quote | undefined): boolean {
  return QUOTE_SIDES.every((side) => {
    const [left, right] = [a?.[side], b?.[side]];
    return left === undefined || right === undefined ? left === right : dec(left).eq(right);
  });
}

/** Only carbon may come from another day (section 5.1.3). */
export function toMarket(date: IsoDate, quotes: Quote[]): Market {
  const of = (series: Series): Quote[] =>
    quotes.filter((quote) => quote.series === series && quote.date === date);
  return {
    gbpPerEur: of("gbp")[0]?.settle,
    usdPerEur: of("usd")[0]?.settle,
    gasPencePerTherm: Object.fromEntries(of("gas").map(({ contract, settle }) => [contract, settle])),
    coalUsdPerTonne: Object.fromEntries(of("coal").map(({ contract, bid, ask }) => [contract, { bid, ask }])),
    carbonEurPerTonne: quotes
      .filter(({ series, contract }) => series === "carbon" && contract.endsWith("-12"))
      .map(({ date, contract, settle }) => ({ date, year: Number(contract.slice(0, 4)), settle })),
  };
}
