import { irishDate } from "@/lib/exact/irish-time";
import { db, transaction } from "@/lib/platform/db";
import { electionTimes } from "@/lib/rules/calendar";
import type { Context } from "../base/context";
import { announcePool } from "../decisions/announce-pool";
import { earlierOpenDate, loadDay } from "../rounds/load-day";
import { lockRound, toLoadedRound } from "../rounds/load-round";
import { areTimelyElectionsIn } from "../rounds/timely-elections";
import { dueTask } from "./day-schedule";

/**
 * Does whatever has fallen due, oldest first. It works from the stored state and the clock alone, so any
 * number of processes may run it, and one run after downtime catches up. `runningSince` is when this
 * process last began to run without a break.
 */
export async function runSchedule(context: Context, runningSince: Date): Promise<void> {
  const now = context.clock.now();
  const days = await db().tradingDay.findMany({
    where: {
      date: { lte: irishDate(now) },
      OR: [{ status: "open" }, { status: "closed", reportedAt: null }],
    },
    include: { round: true },
    orderBy: { date: "asc" },
  });
  for (const { round: stored, ...day } of days) {
    const { roundId, date } = day;
    const round = toLoadedRound(stored);
    // Suppliers cannot elect from a pool that they have not been told, so this does not wait for the desk.
    if (
      date === round.terms.supplementalWindow.first &&
      !round.poolPublishedAt &&
      !(await earlierOpenDate(db(), roundId, date))
    ) {
      await transaction(async (tx) => announcePool(tx, context, await lockRound(tx, roundId)));
    }
    if (!dueTask(round, day, now)) continue;
    const { closesAt } = electionTimes(round.terms, date);
    if (day.status === "open" && now >= closesAt && !(await areTimelyElectionsIn(context.clock, closesAt)))
      return;
    await transaction(async (tx) => {
      const locked = await lockRound(tx, roundId);
      const current = await loadDay(tx, roundId, date);
      await dueTask(locked, current, now)?.(tx, context, locked, current, runningSince);
    });
  }
}
