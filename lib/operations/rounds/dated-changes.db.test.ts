import { describe, expect, it } from "vitest";
import { db } from "@/lib/platform/db";
import { DEFAULT_TERMS } from "@/lib/rules/terms";
import { at, baseload, openTestRound } from "@/test/support/scenario";
import { publishPool } from "../days/publish-pool";
import { addTradingDay } from "./add-trading-day";
import { getTerms } from "./get-terms";
import { rebaseline } from "./rebaseline";
import { createRound } from "./save-round";
import { resumeWindow, suspendWindow } from "./suspend-window";

const reason = "The line is down";

async function told(roundId: string, words: string) {
  const where = { key: { startsWith: `round:${roundId}:` }, subject: { contains: words } };
  return (await db().notice.findMany({ where, orderBy: { audience: "asc" } })).map(
    ({ audience }) => audience,
  );
}

describe("suspending a window", () => {
  it("refuses elections until it resumes, without using up the day, and tells everyone why", async () => {
    const { roundId, elect } = await openTestRound({ A: {}, B: {} });
    await elect("A", "2011-06-27 08:45", baseload("10"));
    await suspendWindow(at("2011-06-27 09:00"), { roundId, reason });
    await expect(suspendWindow(at("2011-06-27 09:01"), { roundId, reason })).rejects.toThrow(
      "already suspended",
    );
    expect((await elect("B", "2011-06-27 09:30", baseload("10"))).refusal).toBe("window-closed");
    await resumeWindow(at("2011-06-27 10:00"), { roundId, reason: "It is back" });
    expect((await elect("B", "2011-06-27 10:00", baseload("10"))).refusal).toBeNull();
    await expect(resumeWindow(at("2011-06-27 10:01"), { roundId, reason })).rejects.toThrow("not suspended");

    expect(await told(roundId, "suspended")).toEqual(["A", "B", "regulators"]);
    expect((await getTerms(at("2011-06-27 10:05"), { roundId })).changes).toEqual([
      {
        at: "2011-06-27T09:00:00.000Z",
        by: "First operator",
        subject: "the window has resumed",
        reason: "It is back",
      },
      { at: "2011-06-27T08:00:00.000Z", by: "First operator", subject: "the window is suspended", reason },
    ]);
  });

  it("needs a reason, and a round that is open and has hours left", async () => {
    const { roundId } = await openTestRound({ A: {} });
    await createRound(at("2011-06-20 09:00"), { id: "DRAFT", name: "Next year" });
    await expect(suspendWindow(at("2011-06-27 09:00"), { roundId, reason: " " })).rejects.toThrow(
      "reason: is required",
    );
    await expect(suspendWindow(at("2011-06-27 09:00"), { roundId: "DRAFT", reason })).rejects.toThrow(
      "still a draft",
    );
    await expect(suspendWindow(at("2011-07-22 11:00"), { roundId, reason })).rejects.toThrow(
      "no election hours left",
    );
  });
});

describe("adding a day", () => {
  it("opens that day alone, and not the business days before it", async () => {
    const { roundId, elect } = await openTestRound({ A: {} });
    await addTradingDay(at("2011-06-27 12:00"), { roundId, date: "2011-07-14", window: "initial", reason });
    expect((await elect("A", "2011-07-13 09:00", baseload("10"))).refusal).toBe("window-closed");
    expect((await elect("A", "2011-07-14 09:00", baseload("10"))).refusal).toBeNull();
    expect(await told(roundId, "Thu 14 Jul 2011 is added")).toEqual(["A", "regulators"]);
  });

  it("refuses a day that cannot trade, with the cause", async () => {
    const { roundId } = await openTestRound({ A: {} });
    const cases = [
      ["2011-07-12", "initial", "is not a business day"],
      ["2011-07-16", "initial", "is not a business day"],
      ["2011-06-28", "initial", "is already a trading day"],
      ["2011-06-22", "initial", "is past its election hours"],
      ["2011-06-24", "initial", "is before the round's first day"],
      ["2011-07-25", "initial", "is not before the supplemental window"],
      ["2011-10-03", "supplemental", "is after delivery has begun"],
      ["2012-07-03", "supplemental", "is more than a year after the round's first day"],
    ] as const;
    for (const [date, window, cause] of cases) {
      await expect(
        addTradingDay(at("2011-06-23 09:00"), { roundId, date, window, reason }),
      ).rejects.toMatchObject({
        problems: [{ field: "date", message: expect.stringContaining(cause) }],
      });
    }
    expect(await db().tradingDay.count({ where: { roundId } })).toBe(16);
  });

  it("leaves the initial window alone once the supplemental quantities are published", async () => {
    const { roundId, closeThrough } = await openTestRound({ A: {} });
    await closeThrough("2011-07-11");
    const desk = at("2011-07-11 15:00");
    await publishPool(desk, { roundId });
    const day = { roundId, date: "2011-07-14", reason };
    await expect(addTradingDay(desk, { ...day, window: "initial" })).rejects.toThrow("already fixed");
    await addTradingDay(desk, { ...day, window: "supplemental" });
    expect((await getTerms(desk, { roundId })).round.terms.supplementalWindow.first).toBe("2011-07-14");
  });
});

describe("re-baselining (section 8)", () => {
  const baselinePrices = {
    ...DEFAULT_TERMS.baselinePrices,
    baseload: { ...DEFAULT_TERMS.baselinePrices.baseload, "2011-Q4": "100" },
  };

  it("changes the cover of later days only, and a retry tells nobody twice", async () => {
    const { roundId, elect, closeThrough } = await openTestRound({ A: {} });
    await elect("A", "2011-06-27 09:00", baseload("10"));
    const change = { roundId, from: "2011-06-28", baselinePrices, reason };
    await rebaseline(at("2011-06-27 09:30"), change);
    await rebaseline(at("2011-06-27 09:31"), change);
    await closeThrough("2011-06-27");
    await elect("A", "2011-06-28 09:00", baseload("10"));
    await closeThrough("2011-06-28");

    // 20 MW × 2,209 h × 15%, at €76.15 and then at €100.
    const trades = await db().trade.findMany({ where: { roundId }, orderBy: { date: "asc" } });
    expect(trades.map(({ coverEur }) => coverEur.toFixed(2))).toEqual(["504646.05", "662700.00"]);
    expect(await told(roundId, "new baseline prices")).toEqual(["A", "regulators"]);
  });

  it("needs a day whose elections have not opened, and a price for exactly the cells on offer", async () => {
    const { roundId } = await openTestRound({ A: {} });
    const desk = at("2011-06-27 08:31");
    const prices = { ...baselinePrices, peak: { "2011-Q4": "110", "2012-Q2": "90" } };
    await expect(
      rebaseline(desk, { roundId, from: "2011-06-27", baselinePrices: prices, reason }),
    ).rejects.toMatchObject({
      problems: [
        { field: "from", message: expect.stringContaining("have already opened") },
        { field: "baselinePrices.peak.2012-Q2", message: "Peak Q2 2012 is not on offer" },
        { field: "baselinePrices.peak.2012-Q1", message: "needs a price" },
      ],
    });
    expect((await getTerms(desk, { roundId })).daysAhead[0]).toBe("2011-06-28");
  });
});
