import { z } from "zod";
import { formatDay } from "@/lib/exact/format";
import { irishDate, type IsoInstant } from "@/lib/exact/irish-time";
import { DESK } from "@/lib/ledger/base/actor";
import { mailWarning } from "@/lib/ledger/mail/warning";
import { earlierOpenDate } from "@/lib/ledger/rounds/load-day";
import { toLoadedRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import type { TradingDay } from "@/lib/platform/generated/client";
import { dayDeadlines, electionTimes } from "@/lib/rules/calendar";
import { operation } from "../operation";
import { correctionTasks } from "./correction-tasks";
import { deliveryTasks } from "./delivery-tasks";
import type { Task } from "./task";

function dayTask({ id, name, terms }: LoadedRound, day: TradingDay, now: Date): Task {
  const due = dayDeadlines(terms, day.date);
  const when = formatDay(day.date);
  const task = (title: string, detail: string, action: string, dueAt: Date | null): Task => ({
    title,
    detail: `${name}. ${detail}`,
    action,
    href: `/desk/rounds/${id}/days/${day.date}`,
    dueAt: dueAt?.toISOString() ?? null,
  });
  if (day.stale)
    return task(
      `Reprice ${when}`,
      "A quote was corrected after the day was confirmed.",
      "Review the changes",
      null,
    );
  if (day.status === "closed")
    return task(
      `Price and confirm ${when}`,
      "Confirming issues the letters and the regulators' report.",
      "Price the day",
      due.report,
    );
  if (now < electionTimes(terms, day.date).closesAt) {
    return task(
      `Watch elections for ${when}`,
      `They are taken from ${terms.electionHours.opens} until ${terms.electionHours.closes}.`,
      "See elections",
      null,
    );
  }
  const waits = day.closings > 0 || now >= due.final;
  const detail = waits
    ? "It waits for you: key in any form that came in time first."
    : `It closes by itself at ${terms.deadlines.final}.`;
  return task(`Close ${when}`, detail, "Review the day", due.rejections);
}

async function roundTasks(round: LoadedRound): Promise<Task[]> {
  const { id, name, terms } = round;
  const href = `/desk/rounds/${id}`;
  const opensAt = (date: string): IsoInstant => electionTimes(terms, date).opensAt.toISOString();
  if (!round.openedAt) {
    return [
      {
        title: `Finish setting up ${name}`,
        detail: "It is a draft, which suppliers cannot see.",
        action: "See the checklist",
        href,
        dueAt: opensAt(terms.window.first),
      },
    ];
  }
  if (await earlierOpenDate(db(), id, terms.supplementalWindow.first)) return [];
  const dueAt = opensAt(terms.supplementalWindow.first);
  return [
    {
      title: "Publish the supplemental quantities",
      detail: `${name}. The initial window is over.`,
      action: "Review the quantities",
      href,
      dueAt,
    },
  ];
}

/** Across all rounds. It reads only what is outstanding, so it does not slow as history grows. */
export const listTasks = operation({
  roles: DESK,
  input: z.object({}),
  run: async ({ clock }) => {
    const now = clock.now();
    const days = await db().tradingDay.findMany({
      where: { date: { lte: irishDate(now) }, OR: [{ status: { not: "confirmed" } }, { stale: true }] },
      include: { round: true },
      orderBy: { date: "asc" },
    });
    const rounds = await db().round.findMany({ where: { poolPublishedAt: null, discardedAt: null } });
    const requests = await db().correctionRequest.findMany({
      where: { answeredAt: null },
      orderBy: { askedAt: "asc" },
    });
    const tasks: Task[] = [
      ...days.map(({ round, ...day }) => dayTask(toLoadedRound(round), day, now)),
      ...requests.map(({ letterNumber, message }) => ({
        title: `Answer a correction request on ${letterNumber}`,
        detail: message,
        action: "Open the letter",
        href: `/letters/${letterNumber}`,
        dueAt: null,
      })),
      ...(await Promise.all(rounds.map((round) => roundTasks(toLoadedRound(round))))).flat(),
      ...(await correctionTasks(now)),
      ...(await deliveryTasks(now)),
    ];
    return {
      tasks: tasks.map((task) => ({ ...task, late: task.dueAt !== null && new Date(task.dueAt) < now })),
      mailWarning: await mailWarning(),
    };
  },
});
