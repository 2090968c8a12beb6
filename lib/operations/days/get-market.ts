import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { fromJson } from "@/lib/ledger/json/from-json";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { cumulativeMw, loadDayTotals } from "@/lib/ledger/positions/totals";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

/** What every supplier is told: the terms, the last prices and the totals of final days. */
export const getMarket = operation({
  roles: SUPPLIERS,
  input: roundInput,
  run: async (context, { roundId }) => {
    const { round } = await loadOwnRound(db(), context, roundId);
    const totals = await loadDayTotals(db(), roundId);
    const days = await db().tradingDay.findMany({
      where: { roundId, status: { not: "open" } },
      orderBy: { date: "desc" },
      select: { date: true },
    });
    const pricing = await db().pricing.findFirst({
      where: { roundId },
      orderBy: [{ date: "desc" }, { version: "desc" }],
    });
    return {
      round: roundSummary(round, context.arrivedAt),
      totals: days.map(({ date }) => ({ date, mw: cumulativeMw(round.cells, totals, date) })),
      prices: pricing && { date: pricing.date, strikes: fromJson.strikes(pricing.strikes) },
    };
  },
});

export type MarketView = Awaited<ReturnType<typeof getMarket>>;
