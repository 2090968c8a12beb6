import fc from "fast-check";
import { expect, test } from "vitest";
import { calcDecrements } from "./calc";
import { calcInverseDecrements } from "./inverse";

const NORTH = { name: "North", trancheTarget: 25, loadCap: 12, goingPrice: "10.500", nextPrice: "10.185" };
const infer = (change = {}, edc = {}) =>
  calcInverseDecrements({
    registeredBidders: 20,
    round: 1,
    excessSupplyUpperBound: 50,
    edcs: [{ ...NORTH, ...edc }],
    ...change,
  });
const prices = ({ edcs }) => edcs.North.possibleNextPrices.map(({ price }) => price);

test("a fall of 3% means a ratio above 0.29 and up to 0.41", () => {
  expect(infer().edcs.North).toMatchObject({
    excessSupply: { least: 15, most: 20 },
    tranchesBid: { least: 40, most: 45 },
  });
});

test("a price that stays means any bid up to the target", () => {
  expect(infer({}, { nextPrice: "10.5" }).edcs.North.tranchesBid).toEqual({ least: 0, most: 25 });
});

test("the reported range narrows the bids, or warns where the prices cannot add up to it", () => {
  const edcs = [NORTH, { ...NORTH, name: "South" }];
  expect(infer({ edcs, excessSupplyLowerBound: 39 }).edcs.North.tranchesBidIfSummed).toEqual({
    least: 44,
    most: 45,
  });
  expect(infer({ edcs, excessSupplyLowerBound: 41 })).toMatchObject({
    edcs: { North: { tranchesBid: { least: 40, most: 45 }, tranchesBidIfSummed: null } },
    warnings: [expect.stringContaining("30 to 40 tranches in all")],
  });
});

test("the next prices are those of each regime that the next round can be in", () => {
  expect(prices(infer())).toEqual(["10.185", "10.134", "10.032", "9.879", "9.752", "9.676"]);
  const third = { round: 3, roundOneUpperBound: 50 };
  expect(prices(infer(third))).toEqual(expect.arrayContaining(["10.134", "10.147", "10.160"]));
  expect(prices(infer({ ...third, nextUpperBound: 4 }))).toEqual(["10.185", "10.160"]);
});

test.each([
  [
    {},
    { nextPrice: "10.2" },
    "edcs.0.nextPrice: cannot follow 10.500 in Regime 1. The nearest possible prices are 10.185 and 10.342",
  ],
  [{}, { nextPrice: "10.6" }, "The nearest possible price is 10.500"],
  [{ excessSupplyUpperBound: 8 }, {}, "The nearest possible price is 10.342"],
  [{ round: 3 }, {}, "roundOneUpperBound: is required"],
  [{ excessSupplyLowerBound: 51 }, {}, "excessSupplyLowerBound: must not be above"],
])("refuses %j %j", (change, edc, message) => {
  expect(() => infer(change, edc)).toThrow(message);
});

test("in any auction, the true bids lie in the ranges and the true next price is among those possible", () => {
  const edc = fc.record({
    trancheTarget: fc.integer({ min: 1, max: 30 }),
    loadCap: fc.integer({ min: 1, max: 14 }),
    price: fc.oneof(fc.integer({ min: 20, max: 200 }), fc.integer({ min: 5000, max: 20_000 })),
    bids: fc.array(fc.integer({ min: 0, max: 55 }), { minLength: 6, maxLength: 6 }),
  });
  const auctions = fc.tuple(
    fc.integer({ min: 2, max: 20 }),
    fc.array(edc, { minLength: 1, maxLength: 3 }),
    fc.integer({ min: 1, max: 10 }),
  );
  fc.assert(
    fc.property(auctions, ([registeredBidders, drawn, width]) => {
      const edcs = drawn.map((each, index) => ({
        ...each,
        name: `E${index}`,
        startingPrice: (each.price / 1000).toFixed(3),
      }));
      const rounds = edcs[0].bids
        .map((_, round) => {
          const bids = edcs.map(({ bids, loadCap }) => Math.min(bids[round], registeredBidders * loadCap));
          const excess = bids.reduce(
            (total, bid, index) => total + Math.max(bid - edcs[index].trancheTarget, 0),
            0,
          );
          const excessSupplyUpperBound = Math.ceil(excess / width) * width;
          return {
            excessSupplyUpperBound,
            tranchesBid: Object.fromEntries(bids.map((bid, index) => [`E${index}`, bid])),
          };
        })
        .sort((a, b) => b.excessSupplyUpperBound - a.excessSupplyUpperBound);
      const truth = calcDecrements({ registeredBidders, edcs, rounds }).rounds;

      truth.slice(0, -1).forEach(({ round, excessSupplyUpperBound, edcs: priced }, index) => {
        const inferred = calcInverseDecrements({
          registeredBidders,
          round,
          excessSupplyLowerBound: Math.max(excessSupplyUpperBound - width + 1, 0),
          excessSupplyUpperBound,
          startingRegime: truth[index - 1]?.regime,
          roundOneUpperBound: rounds[0].excessSupplyUpperBound,
          edcs: edcs.map((each) => ({ ...each, ...priced[each.name] })),
        });
        for (const [name, { tranchesBid, tranchesBidIfSummed, possibleNextPrices }] of Object.entries(
          inferred.edcs,
        )) {
          for (const { least, most } of [tranchesBid, tranchesBidIfSummed]) {
            expect(priced[name].tranchesBid).toBeGreaterThanOrEqual(least);
            expect(priced[name].tranchesBid).toBeLessThanOrEqual(most);
          }
          expect(possibleNextPrices.map(({ price }) => price)).toContain(
            truth[index + 1].edcs[name].nextPrice,
          );
        }
      });
    }),
    { seed: 14, numRuns: 60 },
  );
});

test("a range is no wider than the prices allow: its ends give the price, and their neighbours do not", () => {
  const { least, most } = infer().edcs.North.tranchesBid;
  const priceFrom = (North) =>
    calcDecrements({
      registeredBidders: 20,
      edcs: [{ ...NORTH, startingPrice: NORTH.goingPrice }],
      rounds: [{ excessSupplyUpperBound: 50, tranchesBid: { North } }],
    }).rounds[0].edcs.North.nextPrice;
  expect([least - 1, least, most, most + 1].map(priceFrom)).toEqual(["10.342", "10.185", "10.185", "10.054"]);
});
