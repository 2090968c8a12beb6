import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dec } from "@/lib/exact/decimal";
import { calcDecrements } from "./calc";
import { TABLES_2019 } from "./tables";

function auction(rounds, edc = {}, more = {}) {
  return {
    registeredBidders: 20,
    edcs: [{ name: "North", trancheTarget: 25, loadCap: 12, startingPrice: "10.000", ...edc }],
    rounds: rounds.map(([excessSupplyUpperBound, North]) => ({
      excessSupplyUpperBound,
      tranchesBid: { North },
    })),
    ...more,
  };
}

const north = (...args) => calcDecrements(auction(...args)).rounds.at(-1).edcs.North;
const roundsFor = (bounds, more) =>
  calcDecrements(
    auction(
      bounds.map((bound) => [bound, 25]),
      {},
      more,
    ),
  ).rounds;
const regimes = (bounds, more) =>
  roundsFor(bounds, more)
    .map(({ regime }) => regime)
    .join("");

// Written again from the published formulas: regime, both ends of the band, limits and decrements in percent.
const PUBLISHED = [
  [1, [25, 90], [15, 29, 41, 53], [0.5, 1.5, 3, 4.25, 5]],
  [1, [10, 24], [12, 24, 36, 47], [0.5, 1.5, 3, 4.25, 5]],
  [1, [5, 9], [15, 27, 40], [1.5, 3, 4.25, 5]],
  [1, [1, 4], [10], [3, 5]],
  [2, [25, 90], [15, 29, 41, 53], [0.375, 1.125, 2.25, 3.1875, 3.75]],
  [2, [10, 24], [12, 24, 36, 47], [0.375, 1.125, 2.25, 3.1875, 3.75]],
  [2, [5, 9], [15, 27, 41], [1.125, 2.25, 3.1875, 3.75]],
  [2, [1, 4], [10], [2.25, 3.75]],
  [3, [25, 90], [15, 31, 47, 62], [0.25, 0.75, 1.5, 2.125, 2.5]],
  [3, [10, 24], [12, 22, 36, 48], [0.25, 0.75, 1.5, 2.125, 2.5]],
  [3, [5, 9], [11, 21, 31], [0.75, 1.5, 2.125, 2.5]],
  [3, [1, 4], [10], [1.5, 2.5]],
];

test.each(PUBLISHED)(
  "Regime %i, targets %j: a ratio on a limit takes the lower step, and just above it the next",
  (regime, targets, limits, percents) => {
    for (const trancheTarget of targets) {
      const start = { firstRound: 9, startingRegime: regime, roundOneUpperBound: 10_000 };
      const percentAt = (excess) =>
        dec(north([[10_000, trancheTarget + excess]], { trancheTarget, loadCap: 1000 }, start).decrement)
          .times(100)
          .toNumber();
      expect([0, 1, 10_000].map(percentAt)).toEqual([0, percents[0], percents.at(-1)]);
      expect(limits.map((limit) => percentAt(limit * 100))).toEqual(percents.slice(0, -1));
      expect(limits.map((limit) => percentAt(limit * 100 + 1))).toEqual(percents.slice(1));
    }
  },
);

describe("the oversupply ratio", () => {
  test("takes a reported bound below 30 as 30", () => {
    expect(north([[15, 31]]).oversupplyRatio).toBe("0.200000");
  });

  test("uses bidders × load cap − target where that is smaller", () => {
    expect(north([[60, 4]], { trancheTarget: 2, loadCap: 1 }).oversupplyRatio).toBe("0.111111");
  });

  test("is zero when the bidders could not even fill the target", () => {
    expect(north([[60, 20]], { loadCap: 1 })).toMatchObject({
      oversupplyRatio: "0.000000",
      nextPrice: "10.000",
      stepUp: null,
    });
  });
});

test("the decrease is rounded, half away from zero, and then taken off", () => {
  expect(north([[100, 26]], { startingPrice: "10.1" })).toMatchObject({
    decrease: "0.051",
    nextPrice: "10.049",
  });
});

test("each round starts from the price that the last one gave", () => {
  expect(
    north([
      [100, 100],
      [100, 20],
      [100, 100],
    ]),
  ).toMatchObject({ goingPrice: "9.500", nextPrice: "9.025" });
});

test("the distance to the next step is in whole tranches", () => {
  expect(north([[50, 35]])).toMatchObject({
    stepDown: { tranches: 3, decrement: "0.005000" },
    stepUp: { tranches: 5, decrement: "0.030000" },
  });
  expect(north([[50, 22]])).toMatchObject({ stepDown: null, stepUp: { tranches: 4, decrement: "0.005000" } });
  expect(north([[50, 75]]).stepUp).toBeNull();
});

describe("the regime", () => {
  test.each([
    ["does not change before round 4's bids", [80, 20, 20, 75], "1111"],
    ["becomes 2 on a fall of ten from round 1, not nine", [80, 80, 80, 71, 70], "11112"],
    ["becomes 3 at 30, not 31", [80, 80, 80, 31, 30], "11123"],
    ["can go straight from 1 to 3", [80, 80, 80, 30], "1113"],
    ["stays when the bound rises again", [80, 80, 80, 60, 90, 30, 90], "1112233"],
  ])("%s", (_, bounds, expected) => {
    expect(regimes(bounds)).toBe(expected);
  });

  test("says when our reading decides, which is when the auction opened below 40", () => {
    const decided = (opening) =>
      roundsFor([opening, 35, 35, 20, 20]).map((round) => round.decidedByOurReading);
    expect(decided(39)).toEqual([false, false, false, true, false]);
    expect(decided(40)).not.toContain(true);
  });

  test("can be picked up part of the way through an auction", () => {
    expect(regimes([55, 50], { firstRound: 6, roundOneUpperBound: 60 })).toBe("12");
    expect(() => regimes([55], { firstRound: 6 })).toThrow("roundOneUpperBound: is required");
    expect(() => regimes([55], { startingRegime: 2 })).toThrow("startingRegime: must be 1 before round 4");
  });

  test("never goes back, and no price ever rises", () => {
    const round = fc
      .tuple(fc.integer({ min: 0, max: 90 }), fc.nat(115))
      .map(([bound, bid]) => [bound, Math.min(bid, 25 + bound)]);
    fc.assert(
      fc.property(fc.array(round, { maxLength: 25, size: "max" }), (bids) => {
        const { rounds } = calcDecrements(auction(bids));
        expect(rounds.map(({ regime }) => regime)).toEqual(rounds.map(({ regime }) => regime).toSorted());
        expect(rounds.filter(({ edcs }) => dec(edcs.North.nextPrice).gt(edcs.North.goingPrice))).toEqual([]);
      }),
      { seed: 2019 },
    );
  });
});

describe("another year's formulas", () => {
  const withFirstSteps = (steps) => ({ tables: TABLES_2019.with(0, { ...TABLES_2019[0], steps }) });

  test("replace the tables and the terms", () => {
    expect(north([[50, 26]], {}, withFirstSteps([{ decrement: "0.2" }])).nextPrice).toBe("8.000");
    expect(regimes([80, 75], { terms: { firstChangeRound: 2, regime2DropTranches: 5 } })).toBe("12");
  });

  test("must have rising limits, an open last step and a table for every target", () => {
    const steps = ["0.3", "0.2", "0.9"].map((ratioUpTo) => ({ ratioUpTo, decrement: "0.01" }));
    expect(() => north([], {}, withFirstSteps(steps))).toThrow(
      /steps.1.ratioUpTo: must be above.*\n.*steps.2.ratioUpTo: must be left out/,
    );
    expect(() => north([], {}, { tables: TABLES_2019.slice(0, 11) })).toThrow(
      "Regime 3 needs a table for tranche targets from 1",
    );
  });
});

describe("impossible input", () => {
  test.each([
    [
      [[500, 241]],
      {},
      "rounds.0.tranchesBid.North: 241 tranches is more than 20 bidders × a load cap of 12 = 240",
    ],
    [
      [[20, 46]],
      {},
      "rounds.0.tranchesBid.North: an excess supply of 21 tranches is more than the reported upper bound of 20",
    ],
    [[[20, 2.5]], {}, "rounds.0.tranchesBid.North: must be a whole number"],
    [
      [[20, 25]],
      { name: "constructor" },
      "tranchesBid.constructor: is required\nrounds.0.tranchesBid.North: is not one of the EDCs",
    ],
    [[], { startingPrice: "9.1234" }, "edcs.0.startingPrice: must be in cents per kWh"],
    [[], { trancheTarget: 0 }, "edcs.0.trancheTarget: must be a whole number from 1"],
  ])("%j with %j is named", (rounds, edc, message) => {
    expect(() => calcDecrements(auction(rounds, edc))).toThrow(message);
  });

  test("excess supply that passes the bound only in total gets a warning", () => {
    const input = auction([[20, 40]]);
    input.edcs.push({ ...input.edcs[0], name: "South" });
    input.rounds[0].tranchesBid.South = 31;
    expect(calcDecrements(input).rounds[0].warnings).toEqual([
      expect.stringContaining("adds up to 21 tranches"),
    ]);
  });
});
