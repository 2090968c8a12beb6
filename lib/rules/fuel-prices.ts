import type { IsoDate } from "@/lib/exact/dates";
import { dec, fixed, isZero, type DecimalText } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import type { Problem } from "@/lib/exact/input-error";
import { quarterName, quarterYear, type Quarter } from "./cells";
import type { Fuel } from "./formula";
import type { QuotePlaces } from "./terms";

/** A trading day's quotes, with earlier carbon settlements for the fallback. Rates are per euro. */
export interface Market {
  gbpPerEur?: DecimalText;
  usdPerEur?: DecimalText;
  gasPencePerTherm: Record<Quarter, DecimalText | undefined>;
  coalUsdPerTonne: Record<Quarter, { bid?: DecimalText; ask?: DecimalText } | undefined>;
  carbonEurPerTonne: { date: IsoDate; year: number; settle?: DecimalText }[];
}

export interface FuelPrice {
  fuel: Fuel;
  /** In the formula's units. */
  priceEur: DecimalText;
  clause: string;
  /** Each conversion, a sentence each. */
  working: string[];
  /** Says which quote stood in for a missing one. */
  fallback: string | null;
}

export interface PriceRequest {
  tradingDate: IsoDate;
  quarter: Quarter;
  market: Market;
  places: QuotePlaces;
}

/** A quote has its publisher's places however it was typed, and more only if further digits are not zero. */
export function quoted(value: DecimalText, publishedPlaces: number): { text: DecimalText; places: number } {
  const places = Math.max(publishedPlaces, dec(value).decimalPlaces());
  return { text: fixed(value, places), places };
}

function missing(field: string, message: string): Problem {
  return { field: `market.${field}`, message };
}

function gasPrice({ quarter, market, places }: PriceRequest): FuelPrice | Problem[] {
  const settle = market.gasPencePerTherm[quarter];
  if (settle === undefined || market.gbpPerEur === undefined) {
    return [
      ...(settle
        ? []
        : [missing(`gasPencePerTherm.${quarter}`, `The gas price for ${quarterName(quarter)} is missing`)]),
      ...(market.gbpPerEur ? [] : [missing("gbpPerEur", "The sterling exchange rate is missing")]),
    ];
  }
  const pence = quoted(settle, places.gas);
  const rate = quoted(market.gbpPerEur, places.gbp);
  const centPlaces = Math.min(pence.places, rate.places);
  const cents = fixed(dec(pence.text).div(rate.text), centPlaces);
  const priceEur = fixed(dec(cents).div(100), centPlaces + 2);
  const working = [
    `${pence.text} p/therm ÷ ${rate.text} £/€ = ${cents} c/therm, to ${centPlaces} places.`,
    `${cents} ÷ 100 = ${priceEur} €/therm, not rounded.`,
  ];
  return { fuel: "gas", priceEur, clause: "5.1.1", working, fallback: null };
}

function coalPrice({ quarter, market, places }: PriceRequest): FuelPrice | Problem[] {
  const [quote] = Object.entries(market.coalUsdPerTonne)
    .flatMap(([used, { bid, ask } = {}]) => (used <= quarter && bid && ask ? { used, bid, ask } : []))
    .sort((a, b) => (a.used < b.used ? 1 : -1));
  if (quote === undefined || market.usdPerEur === undefined) {
    const noCoal = `The coal bid and ask are missing for ${quarterName(quarter)} and every earlier quarter`;
    return [
      ...(quote ? [] : [missing(`coalUsdPerTonne.${quarter}`, noCoal)]),
      ...(market.usdPerEur ? [] : [missing("usdPerEur", "The dollar exchange rate is missing")]),
    ];
  }
  const bid = quoted(quote.bid, places.coal);
  const ask = quoted(quote.ask, places.coal);
  const rate = quoted(market.usdPerEur, places.usd);
  const meanPlaces = Math.min(bid.places, ask.places);
  const mean = fixed(dec(bid.text).plus(ask.text).div(2), meanPlaces);
  const euroPlaces = Math.min(meanPlaces, rate.places);
  const priceEur = fixed(dec(mean).div(rate.text), euroPlaces);
  const working = [
    `(${bid.text} bid + ${ask.text} ask) ÷ 2 = ${mean} $/t, to ${meanPlaces} places.`,
    `${mean} ÷ ${rate.text} $/€ = ${priceEur} €/t, to ${euroPlaces} places.`,
  ];
  const fallback =
    quote.used === quarter
      ? null
      : `Coal lacks a bid or an ask for ${quarterName(quarter)}, so ${quarterName(quote.used)} is used.`;
  return { fuel: "coal", priceEur, clause: "5.1.2", working, fallback };
}

function carbonPrice({ tradingDate, quarter, market, places }: PriceRequest): FuelPrice | Problem[] {
  const year = quarterYear(quarter);
  const [quote] = market.carbonEurPerTonne
    .flatMap(({ date, settle = "0", ...contract }) =>
      contract.year === year && date <= tradingDate && !isZero(settle) ? { date, settle } : [],
    )
    .sort((a, b) => (a.date < b.date ? 1 : -1));
  if (quote === undefined) {
    return [
      missing(
        "carbonEurPerTonne",
        `The December ${year} carbon price is missing, on this day and every earlier one`,
      ),
    ];
  }
  const priceEur = quoted(quote.settle, places.carbon).text;
  const working = [`December ${year} settled at ${priceEur} €/t on ${formatDate(quote.date)}.`];
  const fallback =
    quote.date === tradingDate
      ? null
      : `December ${year} carbon has no settlement for the day, so that of ${formatDate(quote.date)} is used.`;
  return { fuel: "carbon", priceEur, clause: "5.1.3", working, fallback };
}

const PRICERS = { gas: gasPrice, coal: coalPrice, carbon: carbonPrice };

/** A fuel's price in euro for one delivery quarter, or what is missing for it. */
export function fuelPrice(fuel: Fuel, request: PriceRequest): FuelPrice | Problem[] {
  return PRICERS[fuel](request);
}
