import { formatDay } from "@/lib/exact/format";
import type { Db } from "@/lib/platform/db";
import type { TradingDay } from "@/lib/platform/generated/client";
import { dayDeadlines, electionTimes, isWindowOpen } from "@/lib/rules/calendar";
import { gridCells } from "@/lib/rules/cells";
import { limitPercents } from "@/lib/rules/decide-lines";
import { barAt } from "@/lib/rules/papers";
import { positionOf } from "@/lib/rules/position";
import type { Context } from "../base/context";
import { notifyOutcomes } from "../decisions/election-notices";
import { finaliseDay } from "../decisions/finalise-day";
import { fromJson } from "../json/from-json";
import { DESK_AUDIENCE, notify } from "../notices/notify";
import { loadDayStart } from "../positions/day-start";
import { issueDailyReports } from "../reports/issue-daily-reports";
import { dayKey, earlierOpenDate } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipants } from "../suppliers/load-participants";

/** How long before a deadline the reminder, or a report without prices, goes out. */
const LEAD_MS = 30 * 60_000;

type Task = (
  tx: Db,
  context: Context,
  round: LoadedRound,
  day: TradingDay,
  runningSince: Date,
) => Promise<void>;

/** To those who could elect something today and have not. */
const remind: Task = async (tx, context, round, { roundId, date }) => {
  const at = context.clock.now();
  const elected = await tx.election.findMany({
    where: { roundId, date, refusal: null },
    select: { supplierId: true },
  });
  const waiting = (await loadParticipants(tx, roundId)).filter(
    (participant) =>
      !barAt(round.terms, participant, at) &&
      !elected.some(({ supplierId }) => supplierId === participant.id),
  );
  const { holdings, pool } = await loadDayStart(
    tx,
    round,
    date,
    waiting.map(({ id }) => id),
  );
  const able = waiting.filter(
    (supplier) =>
      gridCells(
        limitPercents(positionOf(round.terms, supplier, holdings.get(supplier.id) ?? [], { date, at, pool })),
      ).length > 0,
  );
  await notify(
    tx,
    context,
    able.map(({ id }) => ({
      kind: "reminder",
      key: `${roundId}:${date}`,
      audience: id,
      subject: `${round.name}: today's window closes at ${round.terms.electionHours.closes}`,
      body: [
        `No election has been received from you for ${formatDay(date)}. You need do nothing if you do not wish to elect today.`,
      ],
      link: `/supplier/elect?round=${roundId}`,
    })),
  );
  await tx.tradingDay.update({ where: dayKey(roundId, date), data: { remindedAt: at } });
};

/** After an outage the close waits for the desk, who may have timely faxes to key in. The rejections do not wait. */
const closeOrHandOver: Task = async (tx, context, round, day, runningSince) => {
  const { roundId, date } = day;
  if (runningSince <= dayDeadlines(round.terms, date).final && !(await earlierOpenDate(tx, roundId, date))) {
    return finaliseDay(tx, context, round, day);
  }
  const rows = await tx.election.findMany({
    where: { roundId, date, refusal: null },
    select: { reference: true, supplierId: true, lines: true },
  });
  await notifyOutcomes(
    tx,
    context,
    round,
    { date, withShares: false },
    rows.map((row) => ({ ...row, lines: fromJson.lines(row.lines) })),
  );
  await notify(tx, context, [
    {
      kind: "overdue",
      key: `${roundId}:${date}`,
      audience: DESK_AUDIENCE,
      subject: `${round.name}: ${formatDay(date)} is waiting to be closed`,
      body: [
        "It did not close by itself, because DC Desk was not running or an earlier day is still open. Key in any form that came in time, then close the day.",
      ],
      link: `/desk/rounds/${roundId}/days/${date}`,
    },
  ]);
  const now = context.clock.now();
  await tx.tradingDay.update({
    where: dayKey(roundId, date),
    data: { overdueNoticeAt: now, rejectionsSentAt: now },
  });
};

/** The volumes go to the regulators on time, even if the prices have to follow. */
const reportUnpriced: Task = (tx, context, round, { date }) => issueDailyReports(tx, context, round, date);

/** What the clock calls for on a day now, if anything. Each task records itself on the day, so it runs once. */
export function dueTask({ terms }: LoadedRound, day: TradingDay, now: Date): Task | null {
  const deadlines = dayDeadlines(terms, day.date);
  const isNear = (deadline: Date): boolean => now.getTime() >= deadline.getTime() - LEAD_MS;
  if (day.status !== "open") return !day.reportedAt && isNear(deadlines.report) ? reportUnpriced : null;
  // A reopened day is in the desk's hands.
  if (day.closings > 0) return null;
  if (now >= deadlines.final) return day.overdueNoticeAt ? null : closeOrHandOver;
  const { closesAt } = electionTimes(terms, day.date);
  return !day.remindedAt && isNear(closesAt) && isWindowOpen(terms, now) ? remind : null;
}
