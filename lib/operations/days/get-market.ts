import { db, fromJson } from "@/lib/platform/db";
import type { Grid } from "@/lib/rules/cells";
import type { Strike } from "@/lib/rules/strike";
import { SUPPLIERS } from "../actor";
import { loadOwnRound } from "../elections/own-round";
import { operation } from "../operation";
import { toFormulaSet } from "../prices/formulae";
import { roundInput } from "../rounds/load-round";
import { roundSummary } from "../rounds/round-summary";
import { cumulativeMw, loadDayTotals } from "./totals";

/** What every supplier is told: the terms, the formulae, the last prices and the totals of final days. */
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
    const formulae = await db().formulaVersion.findFirst({
      where: { roundId },
      orderBy: { version: "desc" },
    });
    return {
      round: roundSummary(round, context.arrivedAt),
      totals: days.map(({ date }) => ({ date, mw: cumulativeMw(round.cells, totals, date) })),
      prices: pricing && { date: pricing.date, strikes: fromJson<Grid<Strike>>(pricing.strikes) },
      formulae: formulae && toFormulaSet(formulae),
    };
  },
});

export type MarketView = Awaited<ReturnType<typeof getMarket>>;
