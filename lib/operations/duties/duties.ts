import type { IsoDate } from "@/lib/exact/dates";
import { type IsoInstant, irishDate } from "@/lib/exact/irish-time";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { loadRound, roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import type { TradingDay } from "@/lib/platform/generated/client";
import { dayDeadlines, electionTimes } from "@/lib/rules/calendar";
import { operation } from "../operation";
import { deliveryDuties } from "./delivery-duties";

export type DutyStatus = "Due" | "Late" | "Done" | "Done late";

/** Something that the Subscription Rules require of the seller by a deadline. */
export interface Duty {
  date: IsoDate;
  name: string;
  clause: string;
  dueAt: IsoInstant;
  metAt: IsoInstant | null;
  status: DutyStatus;
}

function duty(date: IsoDate, name: string, clause: string, dueAt: Date, metAt: Date | null, now: Date): Duty {
  const late = (metAt ?? now) > dueAt;
  const status = metAt ? (late ? "Done late" : "Done") : late ? "Late" : "Due";
  return { date, name, clause, dueAt: dueAt.toISOString(), metAt: metAt?.toISOString() ?? null, status };
}

function dayDuties({ terms }: LoadedRound, day: TradingDay, now: Date): Duty[] {
  const { date } = day;
  const due = dayDeadlines(terms, date);
  return [
    duty(date, "Notify rejections", "6.1", due.rejections, day.rejectionsSentAt, now),
    duty(date, "Send cumulative totals", "6.3", due.totals, day.closedAt, now),
    // A report issued without prices does not meet the duty. Confirming the day issues it with them.
    duty(date, "Report volumes and prices", "6.3", due.report, day.confirmedAt, now),
    duty(date, "Confirm trades", "6.2", due.confirmations, day.confirmedAt, now),
  ];
}

/** The duties of every trading day and of delivery so far: those not yet met, and then the rest, latest day first. */
export const listDuties = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: async ({ clock }, { roundId }): Promise<Duty[]> => {
    const now = clock.now();
    const round = await loadRound(db(), roundId);
    const { window, supplementalWindow } = round.terms;
    const days = await db().tradingDay.findMany({
      where: { roundId, date: { lte: irishDate(now) } },
      orderBy: { date: "desc" },
    });
    const poolDue = electionTimes(round.terms, supplementalWindow.first).opensAt;
    const duties = days.flatMap((day) => [
      ...(day.date === window.last
        ? [duty(day.date, "Publish the supplemental quantities", "7", poolDue, round.poolPublishedAt, now)]
        : []),
      ...dayDuties(round, day, now),
    ]);
    const afterwards = (await deliveryDuties(round, now)).map(({ date, name, dueAt, metAt }) =>
      duty(date, name, "8", dueAt, metAt, now),
    );
    return [...afterwards, ...duties].sort((a, b) => Number(a.metAt !== null) - Number(b.metAt !== null));
  },
});
