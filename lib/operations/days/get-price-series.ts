import type { IsoDate } from "@/lib/exact/dates";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { fromJson } from "@/lib/ledger/json/from-json";
import { loadVisibleRound } from "@/lib/ledger/positions/own-round";
import { cumulativeMw, loadDayTotals } from "@/lib/ledger/positions/totals";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { snapshot } from "@/lib/platform/db";
import { strikesEur } from "@/lib/reports/daily-figures";
import type { Grid } from "@/lib/rules/cells";
import type { WindowName } from "@/lib/rules/terms";
import { operation } from "../operation";

export interface MarketDay {
  date: IsoDate;
  window: WindowName;
  /** As last confirmed. Null until the day is. */
  strikesEur: Grid | null;
  cumulativeMw: Grid;
}

/** Each final day in order. A day that is still open is left out, so nothing here depends on a sealed election. */
export const getPriceSeries = operation({
  roles: EVERYONE,
  input: roundInput,
  run: (context, { roundId }) =>
    snapshot(async (tx): Promise<MarketDay[]> => {
      const round = await loadVisibleRound(tx, context, roundId);
      const totals = await loadDayTotals(tx, roundId);
      const days = await tx.tradingDay.findMany({
        where: { roundId, status: { not: "open" } },
        orderBy: { date: "asc" },
        select: {
          date: true,
          window: true,
          pricings: { orderBy: { version: "desc" }, take: 1, select: { strikes: true } },
        },
      });
      return days.map(({ date, window, pricings: [pricing] }) => ({
        date,
        window,
        strikesEur: pricing ? strikesEur(fromJson.strikes(pricing.strikes)) : null,
        cumulativeMw: cumulativeMw(round.cells, totals, date),
      }));
    }),
});
