import type { IsoDate } from "@/lib/exact/dates";
import type { Db } from "@/lib/platform/db";
import type { Pricing } from "@/lib/platform/generated/client";
import { fingerprintOf } from "@/lib/platform/hash";
import { strikesEur } from "@/lib/reports/daily-figures";
import type { Grid } from "@/lib/rules/cells";
import type { Market } from "@/lib/rules/fuel-prices";
import { quoteWarnings, rangeWarnings } from "@/lib/rules/quote-warnings";
import { instrumentsFor, toMarket } from "@/lib/rules/quotes";
import { priceCells, type DayStrikes } from "@/lib/rules/strike";
import { strikeWarnings } from "@/lib/rules/strike-warnings";
import { baselinePricesOn, quartersOf } from "@/lib/rules/terms";
import { fromJson } from "../json/from-json";
import type { LoadedRound } from "../rounds/load-round";
import { formulaeOn, type FormulaSet } from "./formulae";
import { loadEarlierQuotes, loadQuotes, type StoredQuote } from "./load-quotes";

export interface DayPrices extends DayStrikes {
  quotes: StoredQuote[];
  /** The last quote of each instrument before the day. */
  earlierQuotes: StoredQuote[];
  market: Market;
  formulaVersion: number;
  /** Stands for these strikes and their working, so that only what was reviewed is approved or confirmed. */
  fingerprint: string;
  /** Of the last day confirmed before this one. */
  last: { date: IsoDate; strikesEur: Grid } | null;
  warnings: string[];
}

/** A day's strikes from the quotes as they now stand, by the formulae given or else those in force that day. */
export async function priceDay(
  tx: Db,
  round: LoadedRound,
  date: IsoDate,
  using?: Partial<FormulaSet>,
): Promise<DayPrices> {
  const {
    formulae = {},
    ranges = {},
    version: formulaVersion = 0,
  } = using ?? (await formulaeOn(tx, round.id, date)) ?? {};
  const quotes = await loadQuotes(tx, [date]);
  const earlierQuotes = await loadEarlierQuotes(tx, instrumentsFor(quartersOf(round.cells)), date);
  const market = toMarket(date, [...quotes, ...earlierQuotes]);
  const { strikes, missing } = priceCells(round.cells, formulae, {
    tradingDate: date,
    market,
    places: round.terms.quotePlaces,
  });
  const pricing = await tx.pricing.findFirst({
    where: { roundId: round.id, date: { lt: date } },
    orderBy: [{ date: "desc" }, { version: "desc" }],
  });
  const last = pricing && { date: pricing.date, strikesEur: strikesEur(fromJson.strikes(pricing.strikes)) };
  const warnings = [
    ...quoteWarnings(quotes, earlierQuotes, round.terms.quotePlaces),
    ...rangeWarnings(strikes, ranges),
    ...strikeWarnings(strikesEur(strikes), last?.strikesEur ?? null, baselinePricesOn(round.terms, date)),
  ];
  return {
    quotes,
    earlierQuotes,
    market,
    formulaVersion,
    strikes,
    missing,
    last,
    warnings,
    fingerprint: fingerprintOf({ formulaVersion, strikes }),
  };
}

/** The prices last confirmed for a day. */
export function currentPricing(tx: Db, roundId: string, date: IsoDate): Promise<Pricing | null> {
  return tx.pricing.findFirst({ where: { roundId, date }, orderBy: { version: "desc" } });
}
