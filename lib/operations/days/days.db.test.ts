import { describe, expect, test } from "vitest";
import { db } from "@/lib/platform/db";
import { at, baseload, openTestRound } from "@/test/support/scenario";
import { keyElection } from "../elections/key-election";
import { closeDay } from "./close-day";
import { getDay } from "./get-day";
import { publishPool } from "./publish-pool";
import { reopenDay } from "./reopen-day";

async function tradedMw(roundId, date) {
  const trades = await db().trade.findMany({ where: { roundId, date }, orderBy: { id: "asc" } });
  return trades.map(({ supplierId, mw }) => `${supplierId} ${mw.toFixed(3)}`);
}

/** A and B qualify for a pool of 10 MW. */
async function supplementalRound() {
  const round = await openTestRound({
    A: { mw: baseload("20") },
    B: { mw: baseload("20") },
    IDLE: { mw: baseload("10") },
    NEW: { mw: baseload("3"), newEntrant: true },
  });
  await Promise.all(["A", "B"].map((id) => round.elect(id, "2011-06-27 09:00", baseload("100"))));
  await round.closeThrough("2011-07-11");
  return round;
}

describe("closing a day", () => {
  test("waits for 11:00, and for earlier days", async () => {
    const { roundId } = await openTestRound({ A: {} });
    await expect(closeDay(at("2011-06-27 10:59:59.999"), { roundId, date: "2011-06-27" })).rejects.toThrow(
      "takes elections until 11:00",
    );
    await expect(closeDay(at("2011-06-28 11:00"), { roundId, date: "2011-06-28" })).rejects.toThrow(
      "Close Mon 27 Jun 2011 first",
    );
  });

  test("twice makes each trade and notice once", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    await elect("A", "2011-06-27 09:00", { ...baseload("10"), peak: { "2011-Q4": "5" } });
    await Promise.all([1, 2].map(() => closeDay(at("2011-06-27 11:00"), { roundId, date: "2011-06-27" })));
    expect(await tradedMw(roundId, "2011-06-27")).toEqual(["A 20.000"]);
    const notices = await db().notice.findMany({
      where: { subject: { startsWith: `Round ${roundId.slice(1)}:` }, kind: { in: ["outcome", "totals"] } },
      orderBy: { id: "asc" },
    });
    expect(notices.map(({ kind, audience }) => `${kind} ${audience}`)).toEqual([
      "outcome A",
      "totals A",
      "totals regulators",
    ]);
    expect(notices[0].body).toContain("Peak Q4 2011: rejected. You asked for 5%. There is no eligibility");
    expect(notices[1].body).toContain("Baseload Q4 2011: 20.000 MW");
  });

  test("gives way to an election stamped in time, and shares the pool again", async () => {
    const { roundId, elect } = await supplementalRound();
    await elect("A", "2011-07-18 09:00", baseload("100"));
    await closeDay(at("2011-07-18 11:00"), { roundId, date: "2011-07-18" });
    expect(await tradedMw(roundId, "2011-07-18")).toEqual(["A 10.000"]);
    expect((await elect("B", "2011-07-18 10:59:59.999", baseload("100"))).refusal).toBeNull();
    expect(await tradedMw(roundId, "2011-07-18")).toEqual(["A 5.000", "B 5.000"]);
    expect(await db().tradingDay.findFirst({ where: { roundId, date: "2011-07-18" } })).toMatchObject({
      status: "closed",
    });
  });

  test("never leaves out an election that races it", async () => {
    const ids = Array.from({ length: 8 }, (_, index) => `S${index}`);
    const { roundId, elect } = await openTestRound(Object.fromEntries(ids.map((id) => [id, {}])));
    const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
    await Promise.all([
      ...ids.map((id, index) =>
        pause(index * 10).then(() => elect(id, "2011-06-27 10:59:59.999", baseload("10"))),
      ),
      pause(20).then(() => closeDay(at("2011-06-27 11:00"), { roundId, date: "2011-06-27" })),
    ]);
    expect(await tradedMw(roundId, "2011-06-27")).toEqual(ids.map((id) => `${id} 20.000`));
  });
});

describe("reopening a day", () => {
  const reopen = (roundId, date) =>
    reopenDay(at("2011-06-28 09:30"), { roundId, date, reason: "A fax was overlooked" });

  test("lets a timely fax in", async () => {
    const { roundId, elect, closeThrough } = await openTestRound({ A: {} });
    await elect("A", "2011-06-27 10:00", baseload("10"));
    await closeThrough("2011-06-27");
    await reopen(roundId, "2011-06-27");
    expect(await tradedMw(roundId, "2011-06-27")).toEqual([]);
    await keyElection(at("2011-06-28 09:31"), {
      roundId,
      supplierId: "A",
      channel: "fax",
      judgement: "clear",
      signatory: "S",
      receivedAt: "2011-06-27T09:00",
      percent: baseload("20"),
      idempotencyKey: "fax",
    });
    await closeThrough("2011-06-27");
    expect(await tradedMw(roundId, "2011-06-27")).toEqual(["A 40.000"]);
  });

  test("is refused once it is confirmed, or a later day has an election", async () => {
    const { roundId, elect, closeThrough, confirm } = await openTestRound({ A: {} });
    await closeThrough("2011-06-28");
    await confirm("2011-06-27");
    await expect(reopen(roundId, "2011-06-27")).rejects.toThrow("is confirmed");
    await elect("A", "2011-06-29 09:00", baseload("1"));
    await expect(reopen(roundId, "2011-06-28")).rejects.toThrow("A later day has an election");
  });
});

describe("the supplemental window", () => {
  test("is published only after the initial one, and only to those who qualify", async () => {
    const early = await openTestRound({ A: {} });
    await expect(publishPool(at("2011-06-28 09:00"), early)).rejects.toThrow(
      "The initial window is not over",
    );
    const { roundId } = await supplementalRound();
    await publishPool(at("2011-07-12 09:00"), { roundId });
    await publishPool(at("2011-07-12 09:01"), { roundId });
    const notices = await db().notice.findMany({ where: { key: { startsWith: `pool:${roundId}:` } } });
    expect(notices.map(({ audience }) => audience).sort()).toEqual(["A", "B", "NEW", "regulators"]);
    expect(notices.find(({ audience }) => audience === "A").body).toMatch(/\n\nBaseload Q4 2011: 10\.0 MW$/);
  });

  test("shows the desk provisional shares, and carries what is left to the next day", async () => {
    const { roundId, elect, closeThrough } = await supplementalRound();
    await elect("NEW", "2011-07-18 09:00", baseload("50"));
    await closeThrough("2011-07-19");
    await elect("A", "2011-07-20 09:00", baseload("60"));
    await elect("B", "2011-07-20 09:01", baseload("30"));
    const day = await getDay(at("2011-07-20 09:05"), { roundId, date: "2011-07-20" });
    expect(day.elections.map(({ lines }) => lines[0].percent)).toEqual(["46.67", "23.33"]);
    expect(day.absentees.map(({ id, barredBy }) => [id, barredBy])).toEqual([
      ["IDLE", "does not qualify"],
      ["NEW", null],
    ]);
    await closeThrough("2011-07-20");
    expect((await elect("A", "2011-07-21 09:00", baseload("1"))).lines[0].adjustments).toEqual(["sold-out"]);
  });
});
