import { expect, test } from "vitest";
import { closeDay } from "@/lib/operations/days/close-day";
import { reopenDay } from "@/lib/operations/days/reopen-day";
import { listDuties } from "@/lib/operations/duties/duties";
import { listTasks } from "@/lib/operations/duties/list-tasks";
import { db } from "@/lib/platform/db";
import { at, baseload, openTestRound } from "@/test/support/scenario";
import { SYSTEM } from "../base/actor";
import { runSchedule } from "./run-schedule";

/** Two at once, as two app processes would. */
const tick = (when, since = "2011-06-01 00:00") =>
  Promise.all([1, 2].map(() => runSchedule(at(when, SYSTEM), at(since).arrivedAt)));
const statusOf = async (roundId, date) =>
  (await db().tradingDay.findFirstOrThrow({ where: { roundId, date } })).status;

async function told(roundId, kind) {
  const notices = await db().notice.findMany({
    where: { kind, subject: { startsWith: `Round ${roundId.slice(1)}:` } },
  });
  return notices.map(({ audience }) => audience).sort();
}

test("those who could elect and have not are reminded once, half an hour before the close", async () => {
  const { roundId, elect } = await openTestRound({
    A: {},
    B: {},
    NEW: { newEntrant: true },
    UNSIGNED: { papersOn: null },
  });
  await elect("A", "2011-06-27 09:00", baseload("5"));
  await tick("2011-06-27 10:29");
  expect(await told(roundId, "reminder")).toEqual([]);
  await tick("2011-06-27 10:30");
  await tick("2011-06-27 10:45");
  expect(await told(roundId, "reminder")).toEqual(["B"]);
});

test("a day becomes final by itself at 12:30, and its totals go out though nobody traded", async () => {
  const { roundId } = await openTestRound({ A: {} });
  await tick("2011-06-27 12:29:59");
  expect(await statusOf(roundId, "2011-06-27")).toBe("open");
  await tick("2011-06-27 12:30");
  expect(await statusOf(roundId, "2011-06-27")).toBe("closed");
  expect(await told(roundId, "totals")).toEqual(["A", "regulators"]);
  expect(await told(roundId, "reminder")).toEqual([]);
});

test("a reopened day stays open for the desk", async () => {
  const { roundId, closeThrough } = await openTestRound({ A: {} });
  await closeThrough("2011-06-27");
  await reopenDay(at("2011-06-27 12:00"), { roundId, date: "2011-06-27", reason: "A fax" });
  await tick("2011-06-27 12:31");
  expect(await statusOf(roundId, "2011-06-27")).toBe("open");
});

test("after an outage the close waits for the desk, and missed rejections go out once", async () => {
  const { roundId, elect } = await openTestRound({ A: {} });
  await elect("A", "2011-06-27 09:00", baseload("0.5"));
  await tick("2011-06-27 14:00", "2011-06-27 14:00");
  await tick("2011-06-27 14:01", "2011-06-27 14:00");
  expect(await statusOf(roundId, "2011-06-27")).toBe("open");
  expect(await told(roundId, "overdue")).toEqual(["desk"]);
  const { tasks, mailWarning } = await listTasks(at("2011-06-27 14:02"), {});
  expect(tasks).toContainEqual(
    expect.objectContaining({
      title: "Close Mon 27 Jun 2011",
      href: `/desk/rounds/${roundId}/days/2011-06-27`,
      late: true,
    }),
  );
  expect(mailWarning).toContain("notices appear in the app only");

  await closeDay(at("2011-06-27 14:10"), { roundId, date: "2011-06-27" });
  expect(await told(roundId, "outcome")).toEqual(["A"]);
  const duties = await listDuties(at("2011-06-28 14:01"), { roundId });
  expect(duties.filter(({ date }) => date === "2011-06-27").map(({ status }) => status)).toEqual([
    "Late",
    "Due",
    "Done late",
    "Done",
  ]);
});

test("the regulators get an unpriced day's volumes before 14:00 on the next business day", async () => {
  const { roundId, closeThrough } = await openTestRound({ A: {} });
  await closeThrough("2011-07-11");
  const reportedAt = async () =>
    (await db().tradingDay.findFirstOrThrow({ where: { roundId, date: "2011-07-11" } })).reportedAt;
  // The 12th is a holiday in Northern Ireland.
  await tick("2011-07-13 13:29");
  expect(await reportedAt()).toBeNull();
  await tick("2011-07-13 13:30");
  expect(await reportedAt()).toEqual(new Date("2011-07-13T12:30:00Z"));
});

test("a pool that the desk has not published goes out on the supplemental window's first day", async () => {
  const { roundId, closeThrough } = await openTestRound({ A: {}, NEW: { newEntrant: true } });
  await closeThrough("2011-07-11");
  await tick("2011-07-17 23:59");
  expect(await told(roundId, "pool")).toEqual([]);
  await tick("2011-07-18 00:00");
  expect(await told(roundId, "pool")).toEqual(["NEW", "regulators"]);
});
