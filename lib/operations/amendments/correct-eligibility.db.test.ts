import { expect, it } from "vitest";
import type { Actor } from "@/lib/ledger/base/actor";
import { waitingCorrections } from "@/lib/ledger/corrections/proposals";
import { loadTrades } from "@/lib/ledger/positions/trades";
import { loadRound } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import { expectVerified, traded } from "@/test/support/round-file";
import { at, baseload, openTestRound, trader } from "@/test/support/scenario";
import { COMMANDS as run } from "@/lib/web/commands";
import { getSummaryReport } from "../reports/get-summary-report";
import { getAmendment, listWaitingAmendments } from "./read-amendments";

const [MON, TUE, WED, POOL_DAY] = ["2011-06-27", "2011-06-28", "2011-06-29", "2011-07-18"];
const terms = { window: { first: MON, last: WED }, supplementalWindow: { first: POOL_DAY, last: POOL_DAY } };
const reason = "A slip";
const OTHER_CELL = { "mid-merit": { "2011-Q4": "5" } };

/** A has elected these percentages from Monday on, and every day but the last is confirmed. B has taken all of its own. */
async function mistyped(mw: string, percents: string[], coverEur?: string) {
  const round = await openTestRound(
    { A: { mw: { ...baseload(mw), ...OTHER_CELL }, coverEur }, B: { mw: baseload("20") } },
    { terms },
  );
  const { roundId } = round;
  await round.elect("B", `${MON} 09:00`, baseload("100"));
  for (const [index, percent] of percents.entries()) {
    const date = [MON, TUE, WED][index];
    await round.elect("A", `${date} 09:00`, baseload(percent));
    await round.closeThrough(date);
    if (index < percents.length - 1) await round.confirm(date);
  }
  let minute = 10;
  const now = (actor?: Actor) => at(`${POOL_DAY} 10:${minute++}`, actor);
  const input = (right: string) => ({
    roundId,
    supplierId: "A",
    mw: { ...baseload(right), ...OTHER_CELL },
    reason,
  });
  const propose = (right: string): Promise<any> => run.correctEligibility(now(), input(right));
  const agree = (amendment: any) => run.agreeAmendment(now(trader("A")), amendment);
  return {
    ...{ ...round, now, input, propose, agree },
    correct: async (right: string) => agree(await propose(right)),
    amend: async (date: string, percent: string) =>
      agree(
        await run.proposeAmendment(now(), {
          roundId,
          supplierId: "A",
          date,
          percent: baseload(percent),
          reason,
        }),
      ),
    own: async () =>
      (await loadTrades(db(), { roundId, supplierId: "A" })).map(({ percent, mw }) => `${percent} ${mw}`),
  };
}

it("restates each confirmed trade at its percentage by one amendment, and decides the other days again", async () => {
  const { roundId, now, propose, agree, own, confirm } = await mistyped("140", ["25", "10", "20"]);
  const amendment = await propose("104");
  expect(await waitingCorrections(db(), roundId)).toEqual([expect.stringContaining(amendment.amendmentId)]);
  expect(await listWaitingAmendments(now(trader("A")), {})).toMatchObject([{ id: amendment.amendmentId }]);
  expect(await listWaitingAmendments(now(trader("B")), {})).toEqual([]);
  expect(await own()).toEqual(["25.00 35.000", "10.00 14.000", "20.00 28.000"]);
  expect((await getAmendment(now(trader("A")), amendment)).eligibility).toEqual([
    { product: "baseload", quarter: "2011-Q4", beforeMw: "140", afterMw: "104" },
  ]);
  await agree(amendment);
  expect(await own()).toEqual(["25.00 26.000", "10.00 10.400", "20.00 20.800"]);
  const letters = await db().letter.findMany({
    where: { supersededAt: null, trade: { roundId, supplierId: "A" } },
    orderBy: { number: "asc" },
  });
  expect(
    letters.map(
      ({ document }) => /[\d.]+% of the eligibility of [\d.]+ MW/.exec(JSON.stringify(document))?.[0],
    ),
  ).toEqual(["25% of the eligibility of 104.000 MW", "10% of the eligibility of 104.000 MW"]);
  await confirm(WED, "", `${POOL_DAY} 10:50`);
  await run.publishPool(now(), { roundId });
  // 104 MW less the 55% that was taken.
  expect((await loadRound(db(), roundId)).publishedPool).toMatchObject({
    baseload: { "2011-Q4": { mw: "46.8" } },
  });
  await expectVerified(roundId);
});

it("corrects a cell whose trade has been amended, and can itself be corrected", async () => {
  const { roundId, amend, correct, own } = await mistyped("140", ["25", "10"]);
  await amend(MON, "20");
  await correct("100");
  await correct("104");
  await amend(MON, "21");
  expect(await own()).toEqual(["21.00 21.840", "10.00 10.400"]);
  await expectVerified(roundId);
});

it("raises a trade only within the daily maximum, and the advice clears the way", async () => {
  const { roundId, propose, amend, correct, own } = await mistyped("20", ["60", "10"]);
  await expect(propose("200")).rejects.toThrow(
    "above the daily maximum of 25%. Amend that trade to the maximum first",
  );
  await amend(MON, "25");
  await correct("200");
  expect(await own()).toEqual(["25.00 50.000", "10.00 20.000"]);
  await expectVerified(roundId);
});

it("raises a trade only within the cover left, and an unconfirmed day then has only what remains", async () => {
  // Each MW uses €25,232.30. Monday and Tuesday have used 20 MW of the 31.7 that €800,000 covers.
  const { roundId, propose, correct, own } = await mistyped("100", ["10", "10"], "800000");
  await expect(propose("250")).rejects.toThrow("It needs €378,484.53 more cover, and €295,353.94 remains");
  await correct("200");
  expect(await own()).toEqual(["10.00 20.000", "5.00 10.000"]);
  await expectVerified(roundId);
});

it("leaves a published pool as it is, lowers only, and reports what it frees as unsold", async () => {
  const { roundId, now, input, propose, correct, own, confirm, elect, closeThrough } = await mistyped("140", [
    "25",
    "10",
    "20",
  ]);
  await run.publishPool(at(`${WED} 12:00`), { roundId });
  await elect("B", `${POOL_DAY} 09:00`, baseload("10"));
  await expect(propose("104")).rejects.toThrow("Once the desk has confirmed that day");
  const lowersOnly = { problems: [{ message: expect.stringContaining("can only be lowered") }] };
  await expect(propose("150")).rejects.toMatchObject(lowersOnly);
  await confirm(WED);
  await expect(propose("150")).rejects.toMatchObject(lowersOnly);
  expect((await run.correctEligibility.review(now(), input("104"))).warnings).toContainEqual(
    expect.stringContaining("The pool stays"),
  );
  await correct("104");
  await closeThrough(POOL_DAY);
  expect(await own()).toEqual(["25.00 26.000", "10.00 10.400", "20.00 20.800"]);
  expect((await traded(roundId)).at(-1)).toBe(`${POOL_DAY} B 6.300`);
  const { figures } = await getSummaryReport(now(), { roundId });
  expect(figures.cells[0]).toMatchObject({ poolMw: "63.0", freedMw: "19.800" });
  await expectVerified(roundId);
});

it("gives an eligibility that was left out, so that the rejected line can be amended", async () => {
  const { roundId, correct, amend, own } = await mistyped("0", ["10", "5"]);
  await correct("50");
  await amend(MON, "10");
  expect(await own()).toEqual(["10.00 5.000", "5.00 2.500"]);
  await expectVerified(roundId);
});

it("changes nothing if it is declined, and holds the cells of any waiting amendment as they were approved", async () => {
  const { roundId, now, propose, own } = await mistyped("140", ["25", "10"]);
  await run.declineAmendment(now(trader("A")), { ...(await propose("104")), reason });
  expect(await own()).toEqual(["25.00 35.000", "10.00 14.000"]);

  const withPeak = (mw: string) =>
    run.setEligibility(now(), {
      roundId,
      supplierId: "A",
      mw: { ...baseload("140"), ...OTHER_CELL, peak: { "2011-Q4": mw } },
    });
  await withPeak("10");
  await run.proposeAmendment(now(), {
    roundId,
    supplierId: "A",
    date: MON,
    percent: { peak: { "2011-Q4": "10" } },
    reason,
  });
  await expect(withPeak("100")).rejects.toThrow(/stays at 10.000 MW while amendment \S+ waits/);
  await expectVerified(roundId);
});
