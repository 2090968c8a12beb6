import fc from "fast-check";
import { expect, test } from "vitest";
import { dec, sum } from "@/lib/exact/decimal";
import { cellKey, makeGrid, valueAt } from "./cells";
import { decideLines, maximumElection } from "./decide-lines";
import { positionOf } from "./position";
import { runRound } from "./subscription";
import { termsSchema } from "./terms-schema";

const RUNS = { seed: 2011, numRuns: 120 };
const CELLS = [
  { product: "baseload", quarter: "2011-Q4" },
  { product: "mid-merit", quarter: "2012-Q1" },
  { product: "peak", quarter: "2011-Q4" },
];
const INITIAL = ["06-27", "06-28", "06-29", "06-30", "07-01"];
const DAYS = [...INITIAL, "07-18", "07-19", "07-20"];
const TERMS = { nearest: termsSchema.parse({}), down: termsSchema.parse({ proRataRounding: "down" }) };

const decimal = (max, places) =>
  fc.integer({ min: 0, max: max * 10 ** places }).map((whole) =>
    dec(whole)
      .div(10 ** places)
      .toFixed(),
  );
const gridOf = (value) =>
  fc.tuple(value, value, value).map((values) => makeGrid(CELLS, (cell) => values[CELLS.indexOf(cell)]));

const suppliers = fc.record({
  newEntrant: fc.integer({ min: 0, max: 4 }).map((n) => n === 0),
  eligibilityMw: gridOf(fc.oneof(decimal(30, 3), decimal(300, 1))),
  amount: fc.oneof(decimal(3_000_000, 2), fc.constant("900000000")),
  percents: fc.array(gridOf(fc.oneof(decimal(130, 1), fc.constant("100"))), {
    minLength: DAYS.length,
    maxLength: DAYS.length,
  }),
});

const rounds = fc.array(suppliers, { minLength: 2, maxLength: 5 }).map((field) => ({
  suppliers: [
    ...field.map(({ amount, ...supplier }, index) => ({
      ...supplier,
      id: `s${index}`,
      cover: [{ at: "2011-06-01T00:00:00Z", amount }],
    })),
    { id: "idle", newEntrant: false, eligibilityMw: makeGrid(CELLS, () => "40"), cover: [] },
  ],
  elections: field.flatMap(({ percents }, index) =>
    percents.map((percent, day) => ({
      id: `s${index} ${DAYS[day]}`,
      supplier: `s${index}`,
      receivedAt: `2011-${DAYS[day]}T09:0${index}:00Z`,
      percent,
    })),
  ),
}));

test("no supplier ever gets more than its eligibility, its entitlement, its cover or the daily maximum", () => {
  fc.assert(
    fc.property(rounds, ({ suppliers, elections }) => {
      const { holdings } = runRound(TERMS.nearest, suppliers, elections);
      for (const { id, newEntrant, eligibilityMw, cover } of suppliers) {
        const held = holdings.get(id);
        expect(sum(held.map((line) => line.cover)).lte(cover[0]?.amount ?? 0)).toBe(true);
        // Half a percent of the base is the most that rounding the 25 MW to a percent can add.
        for (const { percent, mw, baseMw } of held)
          expect(dec(percent).lte(25) || dec(mw).lte(dec(baseMw).div(200).plus("25.001"))).toBe(true);
        for (const cell of CELLS) {
          const inCell = held.filter((line) => cellKey(line) === cellKey(cell));
          expect(
            sum(inCell.filter(({ window }) => window === "initial").map(({ percent }) => percent)).lte(
              newEntrant ? 0 : 100,
            ),
          ).toBe(true);
          if (newEntrant)
            expect(sum(inCell.map(({ mw }) => mw)).lte(valueAt(eligibilityMw, cell))).toBe(true);
        }
      }
    }),
    RUNS,
  );
});

test("the order in which suppliers arrive never changes a share", () => {
  let proRated = 0;
  fc.assert(
    fc.property(rounds, ({ suppliers, elections }) => {
      const reversed = elections.toReversed().map((election) => ({
        ...election,
        receivedAt: election.receivedAt.replace(/:0(\d):/, (_, minute) => `:0${9 - minute}:`),
      }));
      const { decisions } = runRound(TERMS.nearest, suppliers, elections);
      expect(runRound(TERMS.nearest, suppliers.toReversed(), reversed).decisions).toEqual(decisions);
      proRated += [...decisions.values()].filter(({ lines }) =>
        lines.some(({ adjustments }) => adjustments.includes("pro-rata")),
      ).length;
    }),
    RUNS,
  );
  expect(proRated).toBeGreaterThan(20);
});

test("rounding shares down never sells more than the pool", () => {
  fc.assert(
    fc.property(rounds, ({ suppliers, elections }) => {
      const sold = [...runRound(TERMS.down, suppliers, elections).holdings.values()]
        .flat()
        .filter(({ window }) => window === "supplemental");
      for (const cell of CELLS)
        expect(
          sum(sold.filter((line) => cellKey(line) === cellKey(cell)).map(({ percent }) => percent)).lte(100),
        ).toBe(true);
    }),
    RUNS,
  );
});

test("today's maximum is never cut", () => {
  fc.assert(
    fc.property(rounds, ({ suppliers: [supplier] }) => {
      const position = positionOf(TERMS.nearest, supplier, [], {
        date: "2011-06-27",
        at: new Date("2011-06-27T09:00:00Z"),
        pool: null,
      });
      expect(decideLines(position, maximumElection(position)).flatMap(({ steps }) => steps)).toEqual([]);
    }),
    RUNS,
  );
});
