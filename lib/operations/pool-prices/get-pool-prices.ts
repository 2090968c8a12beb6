import { z } from "zod";
import { eachDay, type IsoDate } from "@/lib/exact/dates";
import { Decimal, fixed, type DecimalText } from "@/lib/exact/decimal";
import { irishDate } from "@/lib/exact/irish-time";
import { isoDate } from "@/lib/exact/schemas";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { loadMeanStrikes } from "@/lib/ledger/delivery/contracts";
import { loadPoolDays, toPoolDayVersion } from "@/lib/ledger/delivery/pool-prices";
import { db } from "@/lib/platform/db";
import { monthSchema } from "@/lib/rules/delivery-terms";
import { monthDates, monthOf, quarterOfMonth } from "@/lib/settlement/months";
import { toPeriod, utcStamp } from "@/lib/settlement/periods";
import { gapsOf, isComplete, meanPrice, spansOf } from "@/lib/settlement/pool-days";
import { operation } from "../operation";

export type DayPriceStatus = "complete" | "partial" | "missing" | "ahead";

export interface CalendarDay {
  date: IsoDate;
  status: DayPriceStatus;
  version: number;
  mean: DecimalText | null;
}

/** One month: by default the latest that has prices, up to today's. */
export const getPoolPriceMonth = operation({
  roles: DESK_AND_REGULATORS,
  input: z.object({ month: monthSchema.optional() }),
  run: async ({ clock }, { month: asked }) => {
    const today = irishDate(clock.now());
    const latest = await db().poolPriceDay.findFirst({
      where: { date: { lte: today }, supersededAt: null, complete: true },
      select: { date: true },
      orderBy: { date: "desc" },
    });
    const month = asked ?? monthOf(latest?.date ?? today);
    const span = monthDates(month);
    const held = await loadPoolDays(db(), span);
    const byDate = new Map(held.map((day) => [day.date, day]));
    const days = eachDay(span.first, span.last).map((date): CalendarDay => {
      const day = byDate.get(date) ?? { date, version: 0, periods: [] };
      const unpriced = date > today ? "ahead" : "missing";
      const status = day.periods.length === 0 ? unpriced : isComplete(day) ? "complete" : "partial";
      return { date, status, version: day.version, mean: meanPrice(day) };
    });
    const periods = held.flatMap((day) => day.periods);
    const prices = periods.map(([, , price]) => price);
    return {
      month,
      days,
      mean: meanPrice({ periods }),
      range:
        prices.length > 0
          ? { low: fixed(Decimal.min(...prices), 2), high: fixed(Decimal.max(...prices), 2) }
          : null,
      periods: spansOf(held).map(toPeriod),
      strikes: await loadMeanStrikes(db(), quarterOfMonth(month)),
      staleMonths: await db().deliveryMonth.findMany({
        where: { stale: true },
        select: { roundId: true, month: true },
      }),
    };
  },
});

/** A day's prices in force, what it lacks, and every version that it has had, the latest first. */
export const getPoolPriceDay = operation({
  roles: DESK_AND_REGULATORS,
  input: z.object({ date: isoDate }),
  run: async (_context, { date }) => {
    const rows = await db().poolPriceDay.findMany({ where: { date }, orderBy: { version: "desc" } });
    const day = rows[0] ? toPoolDayVersion(rows[0]) : { date, version: 0, periods: [] };
    return {
      date,
      version: day.version,
      complete: isComplete(day),
      periods: spansOf([day]).map(toPeriod),
      gaps: gapsOf(day).map(({ from, to }) => ({ from: utcStamp(from), to: utcStamp(to) })),
      versions: rows.map((row) => ({
        version: row.version,
        source: row.source,
        recordedBy: row.recordedBy,
        recordedAt: row.recordedAt.toISOString(),
        periods: spansOf([toPoolDayVersion(row)]).map(toPeriod),
      })),
    };
  },
});
