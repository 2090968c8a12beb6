import { addDays, type IsoDate } from "@/lib/exact/dates";
import { formatEur } from "@/lib/exact/format";
import { irishDate, irishInstant } from "@/lib/exact/irish-time";
import { loadCalls } from "@/lib/ledger/delivery/margin-calls";
import type { LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import { marginDays, statementDueOn } from "@/lib/settlement/due-dates";
import { deliveryMonths, monthDates, monthName, monthOf } from "@/lib/settlement/months";

/** A margin run is listed this long before its day. */
export const NOTICE_DAYS = 7;

export interface DatedDuty {
  date: IsoDate;
  name: string;
  dueAt: Date;
  metAt: Date | null;
}

export function endOfDay(date: IsoDate): Date {
  return irishInstant(date, "23:59:59.999");
}

/** Margin runs, calls and statements so far, the latest first. */
export async function deliveryDuties({ id: roundId, terms }: LoadedRound, now: Date): Promise<DatedDuty[]> {
  const today = irishDate(now);
  if (
    today <= terms.supplementalWindow.last ||
    !(await db().trade.findFirst({ where: { roundId }, select: { id: true } }))
  )
    return [];
  const runs = await db().marginRun.findMany({
    where: { roundId },
    select: { runAt: true },
    orderBy: { number: "asc" },
  });
  const months = await db().deliveryMonth.findMany({ where: { roundId } });
  const calls = await loadCalls(db(), now, { roundId, withdrawnAt: null });
  const duty = (date: IsoDate, name: string, metAt: Date | null | undefined): DatedDuty => ({
    date,
    name,
    dueAt: endOfDay(date),
    metAt: metAt ?? null,
  });
  return [
    ...marginDays(terms)
      .filter((date) => date <= addDays(today, NOTICE_DAYS))
      .map((date) =>
        duty(
          date,
          `Work out margin for ${monthName(monthOf(date))}`,
          runs.find(({ runAt }) => irishDate(runAt) >= date)?.runAt,
        ),
      ),
    ...deliveryMonths(terms)
      .filter((month) => monthDates(month).last < today)
      .map((month) =>
        duty(
          statementDueOn(terms, month),
          `Issue statements for ${monthName(month)}`,
          months.find((one) => one.month === month)?.issuedAt,
        ),
      ),
    ...calls.map(({ dueOn, amountEur, supplierName, metAt }) =>
      duty(
        dueOn,
        `Collect the margin call of ${formatEur(amountEur)} from ${supplierName}`,
        metAt ? new Date(metAt) : null,
      ),
    ),
  ].sort((a, b) => b.dueAt.getTime() - a.dueAt.getTime());
}
