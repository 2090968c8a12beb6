import fc from "fast-check";
import { expect, test } from "vitest";
import { sum } from "@/lib/exact/decimal";
import { calcSubscription } from "@/lib/rules/calc";
import { makeGrid } from "@/lib/rules/cells";
import { calcPlan } from "./calc";
import { PACES } from "./plan";

const cell = (value) => ({ baseload: { "2011-Q4": String(value) } });
const percents = (plan) => plan.days.map(({ lines }) => Number(lines[0]?.percent ?? 0));
const REQUEST = {
  eligibilityMw: cell(200),
  takenPercent: cell(30),
  targetPercent: cell(100),
  from: "2011-07-05",
};

test.each([
  ["earliest", [25, 25, 20, 0, 0]],
  ["even", [14, 14, 14, 14, 14]],
  ["latest", [0, 0, 25, 25, 20]],
])("at the %s pace, 70% over five days is %j, and can start as late as 7 July", (pace, expected) => {
  const plan = calcPlan({ ...REQUEST, pace });
  expect(percents(plan)).toEqual(expected);
  expect(plan.lastStart).toBe("2011-07-07");
});

test("cover builds up day by day, and a top-up is what the cover left does not meet", () => {
  const { days } = calcPlan({ ...REQUEST, coverLeftEur: "2000000" });
  expect(days.slice(0, 2)).toMatchObject([
    { coverEur: "1261615.13", topUpEur: "0.00" },
    { cumulativeCoverEur: "2523230.26", topUpEur: "523230.26" },
  ]);
});

test("with too few days left, the plan takes what it can and says what is short", () => {
  const plan = calcPlan({ ...REQUEST, from: "2011-07-08" });
  expect(percents(plan)).toEqual([25, 25]);
  expect(plan).toMatchObject({ lastStart: null, cells: [{ shortPercent: 20, daysNeeded: 3 }] });
});

test("a share of no eligibility, or a fraction of a percent, is bad input", () => {
  expect(() => calcPlan({ ...REQUEST, eligibilityMw: {} })).toThrow(
    "targetPercent.baseload.2011-Q4: there is no eligibility here",
  );
  expect(() => calcPlan({ ...REQUEST, targetPercent: cell(50.5) })).toThrow("must be a whole number");
});

test("following a plan with exactly its cover is never cut, and reaches the target less what is short", () => {
  const requests = fc.record({
    mw: fc.integer({ min: 1, max: 400 }),
    target: fc.integer({ min: 1, max: 100 }),
    minimumPercent: fc.integer({ min: 1, max: 25 }),
    from: fc.constantFrom("2011-06-27", "2011-07-07", "2011-07-11"),
    pace: fc.constantFrom(...PACES),
  });
  fc.assert(
    fc.property(requests, ({ mw, target, minimumPercent, from, pace }) => {
      const round = { minimumPercent };
      const plan = calcPlan({ round, eligibilityMw: cell(mw), targetPercent: cell(target), from, pace });
      const { elections } = calcSubscription({
        round,
        suppliers: [
          {
            id: "s",
            eligibilityMw: cell(mw),
            cover: [{ at: "2011-06-01T00:00:00Z", amount: plan.coverEur }],
          },
        ],
        elections: plan.days.map(({ date, lines }) => ({
          id: date,
          supplier: "s",
          receivedAt: `${date}T09:00:00Z`,
          percent: makeGrid(lines, (line) => line.percent),
        })),
      });
      const lines = elections.flatMap((election) => election.lines);
      expect(lines.flatMap(({ adjustments }) => adjustments)).toEqual([]);
      expect(sum(lines.map(({ percent }) => percent)).toNumber()).toBe(target - plan.cells[0].shortPercent);
    }),
    { seed: 2011, numRuns: 150 },
  );
});
