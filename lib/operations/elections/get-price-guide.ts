import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { fromJson } from "@/lib/ledger/json/from-json";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { formulaeOn } from "@/lib/ledger/prices/formulae";
import { dayInput } from "@/lib/ledger/rounds/load-round";
import { snapshot } from "@/lib/platform/db";
import { strikesEur } from "@/lib/reports/daily-figures";
import { gridEntries, type Grid } from "@/lib/rules/cells";
import type { PriceGuide } from "@/lib/rules/indicative";
import { quotesOf } from "@/lib/rules/market-quotes";
import { instrumentKey, instrumentsFor, type Quote } from "@/lib/rules/quotes";
import type { Strike } from "@/lib/rules/strike";
import { baselinePricesOn, quartersOf } from "@/lib/rules/terms";
import { operation } from "../operation";

/** The desk's file for a day may hold more than this round was priced from, and the rest is not a supplier's to see. */
function usedQuotes(quotes: Quote[], strikes: Grid<Strike>): Quote[] {
  const quarters = quartersOf(gridEntries(strikes).map(([cell]) => cell));
  const own = new Set(instrumentsFor(quarters).map(instrumentKey));
  const twoSided = quotes.filter(({ bid, ask }) => bid && ask).map(({ contract }) => contract);
  const fallback = twoSided
    .filter((contract) => contract <= (quarters[0] ?? ""))
    .sort()
    .at(-1);
  return quotes.filter(
    (quote) => own.has(instrumentKey(quote)) || (quote.series === "coal" && quote.contract === fallback),
  );
}

/** The last confirmed prices, and the formulae that will price an election of `date`. */
export const getPriceGuide = operation({
  roles: SUPPLIERS,
  input: dayInput,
  run: (context, { roundId, date }) =>
    snapshot(async (tx): Promise<PriceGuide> => {
      const { terms } = (await loadOwnRound(tx, context, roundId)).round;
      const { formulae = {}, ranges = {} } = (await formulaeOn(tx, roundId, date)) ?? {};
      const pricing = await tx.pricing.findFirst({
        where: { roundId },
        orderBy: [{ date: "desc" }, { version: "desc" }],
      });
      const strikes = fromJson.strikes(pricing?.strikes ?? {});
      return {
        date,
        latest: pricing && {
          date: pricing.date,
          strikesEur: strikesEur(strikes),
          quotes: usedQuotes(quotesOf(pricing.date, fromJson.market(pricing.market)), strikes),
        },
        baselinePrices: baselinePricesOn(terms, date),
        formulae,
        ranges,
        places: terms.quotePlaces,
      };
    }),
});
