import { z } from "zod";
import { irishDate } from "@/lib/exact/irish-time";
import { isoDate } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { loadEarlierQuotes, loadQuotes } from "@/lib/ledger/prices/load-quotes";
import { toLoadedRound } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import { quoteWarnings } from "@/lib/rules/quote-warnings";
import { instrumentsFor } from "@/lib/rules/quotes";
import { DEFAULT_TERMS, quartersOf } from "@/lib/rules/terms";
import { operation } from "../operation";

/** One day's quotes, for the quarters of every round that had not ended by then. Without a date, today's. */
export const getQuotes = operation({
  roles: DESK,
  input: z.object({ date: isoDate.optional() }),
  run: async ({ clock }, input) => {
    const today = irishDate(clock.now());
    const date = input.date ?? today;
    const rounds = (await db().round.findMany({ where: { discardedAt: null } }))
      .map(toLoadedRound)
      .filter(({ terms }) => terms.supplementalWindow.last >= date);
    const quarters = quartersOf(rounds.flatMap(({ cells }) => cells));
    const quotes = await loadQuotes(db(), [date]);
    const earlierQuotes = await loadEarlierQuotes(db(), instrumentsFor(quarters), date);
    const places = (rounds[0]?.terms ?? DEFAULT_TERMS).quotePlaces;
    return {
      date,
      today,
      quarters,
      quotes,
      earlierQuotes,
      places,
      warnings: quoteWarnings(quotes, earlierQuotes, places),
      staleDays: await db().tradingDay.findMany({
        where: { stale: true },
        select: { roundId: true, date: true },
        orderBy: { date: "asc" },
      }),
    };
  },
});
