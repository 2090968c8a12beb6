import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, afterEach, expect, it } from "vitest";
import { closeDay } from "@/lib/operations/days/close-day";
import { submitElection } from "@/lib/operations/elections/submit-election";
import { suspendWindow } from "@/lib/operations/rounds/suspend-window";
import { closeDb, db } from "@/lib/platform/db";
import { startHeartbeats } from "@/lib/platform/front/heartbeats";
import { at, baseload, DESK_USER, openTestRound, trader } from "@/test/support/scenario";
import { SYSTEM } from "../base/actor";
import { runSchedule } from "../schedule/run-schedule";

const date = "2011-06-27";
const instant = (time) => at(`${date} ${time}`).arrivedAt;
/** As a running desk gives it, not an acted moment. */
function live(time, actor = DESK_USER) {
  const context = at(`${date} ${time}`, actor);
  return { ...context, clock: { ...context.clock, mode: "live", offsetMs: 0 } };
}
const day = (roundId) => db().tradingDay.findFirst({ where: { roundId, date } });
const isPending = (promise) => Promise.race([promise.then(() => false), sleep(300, true)]);

afterEach(() => db().front.deleteMany());
afterAll(closeDb);

it("keeps a day open, and a late retry back, until the timely election at another process is in", async () => {
  const round = await openTestRound({ A: {} });
  const { roundId } = round;
  await startHeartbeats("one", instant("12:30"));
  const other = await startHeartbeats("other", instant("10:59:59.999"));
  const input = { roundId, percent: baseload("10"), idempotencyKey: "k", declarationAccepted: true } as const;
  const close = closeDay(live("11:00"), { roundId, date });
  const retry = submitElection(live("11:00:01", trader("A")), input);
  await runSchedule(live("12:30", SYSTEM), new Date(0));
  expect([await isPending(close), await isPending(retry), (await day(roundId)).status]).toEqual([
    true,
    true,
    "open",
  ]);

  const first = await submitElection(live("10:59:59.999", trader("A")), input);
  await other.report(instant("11:00"));
  await close;
  expect(await retry).toMatchObject({ reference: first.reference, refusal: null });
  expect(await day(roundId)).toMatchObject({ status: "closed", closings: 1 });
  expect(await db().trade.count({ where: { roundId } })).toBe(1);
});

it("stops waiting for a process that crashed once it has started again", async () => {
  const { roundId } = await openTestRound({ A: {} });
  await startHeartbeats("one", instant("10:59"));
  const close = closeDay(live("11:00"), { roundId, date });
  expect(await isPending(close)).toBe(true);
  await startHeartbeats("one", instant("11:00:05"));
  await close;
  expect((await day(roundId)).status).toBe("closed");
});

it("holds back a retry that crosses the start of a suspension in the same way", async () => {
  const { roundId } = await openTestRound({ A: {} });
  const other = await startHeartbeats("other", instant("09:59:59"));
  await suspendWindow(live("10:00"), { roundId, reason: "A price is in doubt." });
  const input = { roundId, percent: baseload("10"), idempotencyKey: "s", declarationAccepted: true } as const;
  const retry = submitElection(live("10:00:01", trader("A")), input);
  expect(await isPending(retry)).toBe(true);
  await submitElection(live("09:59:59", trader("A")), input);
  await other.report(instant("10:00:01"));
  expect(await retry).toMatchObject({ refusal: null });
});
