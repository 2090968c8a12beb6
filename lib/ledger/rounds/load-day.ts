import type { IsoDate } from "@/lib/exact/dates";
import { selectRows, sql } from "@/lib/platform/bulk";
import type { Db } from "@/lib/platform/db";
import type { TradingDay } from "@/lib/platform/generated/client";
import { found } from "../base/errors";

export function dayKey(roundId: string, date: IsoDate): { roundId_date: { roundId: string; date: IsoDate } } {
  return { roundId_date: { roundId, date } };
}

export async function findDay(tx: Db, roundId: string, date: IsoDate): Promise<TradingDay | undefined> {
  return (
    await selectRows<TradingDay>(
      tx,
      sql`SELECT * FROM "TradingDay" WHERE "roundId" = ${roundId} AND "date" = ${date}`,
    )
  )[0];
}

export async function loadDay(tx: Db, roundId: string, date: IsoDate): Promise<TradingDay> {
  return found(await findDay(tx, roundId, date), "trading day");
}

/** The first day before this one whose quantities are not final. */
export async function earlierOpenDate(tx: Db, roundId: string, date: IsoDate): Promise<IsoDate | undefined> {
  const [day] = await selectRows<{ date: IsoDate }>(
    tx,
    sql`
    SELECT "date" FROM "TradingDay" WHERE "roundId" = ${roundId} AND "status" = 'open' AND "date" < ${date} ORDER BY "date" LIMIT 1`,
  );
  return day?.date;
}

export async function hasLaterElection(tx: Db, roundId: string, date: IsoDate): Promise<boolean> {
  return (await tx.election.count({ where: { roundId, refusal: null, date: { gt: date } }, take: 1 })) > 0;
}

export async function loadConfirmedDays(tx: Db, roundId: string): Promise<IsoDate[]> {
  const days = await tx.tradingDay.findMany({
    where: { roundId, status: "confirmed" },
    select: { date: true },
    orderBy: { date: "asc" },
  });
  return days.map(({ date }) => date);
}
