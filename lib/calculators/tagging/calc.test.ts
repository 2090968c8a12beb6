import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dec, fixed, sum, Decimal, ZERO } from "@/lib/exact/decimal";
import { calcTagging } from "./calc";
import { tagStack } from "./stack";
import { actionWorking } from "./working";

const PARTS = ["deMinimis", "arbitrage", "tradeTagged", "untagged"];

/** Actions as "volume@price", or "unit/pair:volume@price". */
function period(text, { dmat = "1", brl = "0" } = {}) {
  const actions = text
    .split(" ")
    .filter(Boolean)
    .map((word, index) => {
      const [, id, bidOfferPairId, volume, price] = /^(?:(\w+)\/(-?\d+):)?(.+)@(.+)$/.exec(word);
      return { id: id ?? `a${index}`, bidOfferPairId, volume, price };
    });
  return { dmat, brl, actions };
}

function splits(text, terms) {
  return calcTagging(period(text, terms)).actions.map((action) =>
    PARTS.map((part) => dec(action[part]).toFixed()).join(" "),
  );
}

describe("de minimis", () => {
  test("only a volume strictly below the threshold is set aside", () => {
    expect(splits("0.999@40 1@40 -0.999@10")).toEqual(["0.999 0 0 0", "0 0 0 1", "-0.999 0 0 0"]);
  });

  test("a de minimis bid makes no arbitrage", () => {
    expect(splits("-0.5@90 8@20")).toEqual(["-0.5 0 0 0", "0 0 0 8"]);
  });

  test("acceptances are summed per unit, pair and side before the test", () => {
    expect(splits("U/1:0.6@40 U/1:0.4@40 U/2:0.6@45 U/1:-0.6@10 V/1:0.6@40")).toEqual([
      "0 0 0 0.6",
      "0 0 0 0.4",
      "0.6 0 0 0",
      "-0.6 0 0 0",
      "0.6 0 0 0",
    ]);
  });
});

describe("arbitrage", () => {
  test("an offer at the bid's own price is arbitrage, however the price is written", () => {
    expect(splits("-6@30.00 4@30", { brl: "100" })).toEqual(["0 -4 0 -2", "0 4 0 0"]);
  });

  test("the dearest bid takes the cheapest offer, negative prices included", () => {
    expect(splits("-5@-2 -5@-20 3@-30 4@-10", { brl: "100" })).toEqual([
      "0 -5 0 0",
      "0 0 0 -5",
      "0 3 0 0",
      "0 2 0 2",
    ]);
  });

  test("equal prices share pro rata", () => {
    expect(splits("-10@50 10@20 20@20.0")).toEqual([
      "0 -10 0 0",
      "0 3.333333 0 6.666667",
      "0 6.666667 0 13.333333",
    ]);
  });
});

describe("trade tagging", () => {
  test("nothing is tagged while a side is within the reserve level", () => {
    expect(splits("70@60 -25@10", { brl: "25" })).toEqual(["0 0 0 70", "0 0 0 -25"]);
  });

  test("the cheapest bids and dearest offers go first, until the smaller side is at the reserve level", () => {
    expect(splits("40@60 12@90 -20@10 -10@-5", { brl: "14" })).toEqual([
      "0 0 4 36",
      "0 0 12 0",
      "0 0 -6 -14",
      "0 0 -10 0",
    ]);
  });

  test("an exact half in the seventh place rounds away from zero", () => {
    expect(splits("0.000001@50 -1@5 -1@5", { dmat: "0" }).slice(1)).toEqual([
      "0 0 -0.000001 -1",
      "0 0 -0.000001 -1",
    ]);
  });
});

test("an empty side, zero volumes and no actions at all are tagged", () => {
  expect(splits("5@20 0@10 -0@99", { dmat: "0" })).toEqual(["0 0 0 5", "0 0 0 0", "0 0 0 0"]);
  expect(calcTagging(period("")).bids).toMatchObject({ volume: "0.000000", untaggedPrice: null });
});

test("volumes and prices beyond 64 bits stay exact", () => {
  expect(splits("900000000000000000.5@1.00000000000000000002 -3@1.00000000000000000001")).toEqual([
    "0 0 3 899999999999999997.5",
    "0 0 -3 0",
  ]);
});

test("each side has its totals and the volume-weighted price of what is left", () => {
  const { bids, offers } = calcTagging(period("10@40 20@55 6@90 0.5@1 -6@10"));
  expect(offers).toEqual({
    volume: "36.500000",
    deMinimis: "0.500000",
    arbitrage: "0.000000",
    tradeTagged: "6.000000",
    untagged: "30.000000",
    untaggedPrice: "50.000000",
  });
  expect(bids).toMatchObject({ volume: "-6.000000", tradeTagged: "-6.000000", untaggedPrice: null });
});

test("the working names each stage's clause and where it stopped", () => {
  const input = period("-10@50 10@20 20@20 5@70 -8@3", { brl: "2" });
  const { working } = calcTagging(input);
  expect(working.map(({ clause }) => clause)).toEqual(["1A.1", "2.2, 2.3", "2.5", "3.1(c), (d)", "3.1(g)"]);
  expect(working[3].formula).toContain(
    "bids from the cheapest up to £3.00, offers from the dearest down to £20.00",
  );
  expect(actionWorking(tagStack(input), 1)[1].formula).toContain("10 MWh × 10 MWh ÷ 30 MWh");
});

test("bad input names every field at fault", () => {
  const input = { dmat: "-1", actions: [{ id: "a", volume: "ten", price: "" }] };
  expect(() => calcTagging(input)).toThrow(
    "dmat: must not be negative\nbrl: is required\nactions.0.volume: must be a number, such as 12.5\nactions.0.price: is required",
  );
});

describe("on any stack", () => {
  const thousandths = (min, max) => fc.integer({ min, max }).map((units) => dec(units).div(1000).toFixed());
  const action = fc.record({
    volume: fc.oneof(thousandths(-50_000, 50_000), fc.integer({ min: -3, max: 3 }).map(String)),
    price: fc.integer({ min: -4, max: 6 }).map((price) => String(price * 2.5)),
  });
  const stacks = fc.record({
    dmat: fc.constantFrom("0", "0.1", "1"),
    brl: fc.constantFrom("0", "2", "17.5", "180"),
    actions: fc
      .array(action, { maxLength: 25, size: "max" })
      .map((actions) => actions.map((each, id) => ({ ...each, id }))),
  });
  const holds = (check) => fc.assert(fc.property(stacks, check), { seed: 72, numRuns: 300 });
  const expectWithin = (value, tolerance) =>
    expect(value.abs().lte(tolerance), `${value} is off zero`).toBe(true);

  /** The annex as it is written: one action at a time, and then ties shared out. */
  function tagOneByOne({ dmat, brl, actions }) {
    const rows = actions.map(({ volume, price }) => ({
      sign: dec(volume).s,
      price: dec(price),
      left: dec(volume).abs(),
      arbitrage: ZERO,
      tradeTagged: ZERO,
    }));
    const side = (sign) =>
      rows
        .filter((row) => row.sign === sign && row.left.gt(0) && row.left.gte(dmat))
        .sort((a, b) => sign * a.price.cmp(b.price));
    const [bids, offers] = [side(-1), side(1)];
    const tag = (row, part, volume) =>
      Object.assign(row, { [part]: row[part].plus(volume), left: row.left.minus(volume) });
    for (const bid of bids) {
      for (const offer of offers.filter(({ price }) => price.lte(bid.price))) {
        const volume = Decimal.min(bid.left, offer.left);
        for (const row of [bid, offer]) tag(row, "arbitrage", volume);
      }
    }
    const toTag = Decimal.min(...[bids, offers].map((ranked) => sum(ranked.map(({ left }) => left)))).minus(
      brl,
    );
    for (const ranked of toTag.gt(0) ? [bids, offers] : []) {
      for (const row of ranked.toReversed()) {
        tag(
          row,
          "tradeTagged",
          Decimal.min(row.left, toTag.minus(sum(ranked.map(({ tradeTagged }) => tradeTagged)))),
        );
      }
    }
    return rows.map((row, index) => {
      const tied = [...bids, ...offers].filter(({ sign, price }) => sign === row.sign && price.eq(row.price));
      const volume = sum(tied.flatMap(({ left, arbitrage, tradeTagged }) => [left, arbitrage, tradeTagged]));
      const share = (part) =>
        fixed(
          tied.includes(row)
            ? sum(tied.map((each) => each[part]))
                .times(actions[index].volume)
                .div(volume)
            : 0,
          6,
        );
      return { arbitrage: share("arbitrage"), tradeTagged: share("tradeTagged"), untagged: share("left") };
    });
  }

  test("the result is that of the annex followed one action at a time", () => {
    holds((input) => void expect(calcTagging(input).actions).toMatchObject(tagOneByOne(input)));
  });

  test("the four parts sum to the volume, but for their rounding", () => {
    holds((input) => {
      calcTagging(input).actions.forEach((tagged, index) => {
        expectWithin(sum(PARTS.map((part) => tagged[part])).minus(input.actions[index].volume), "0.000001");
      });
    });
  });

  test("tagged bids equal tagged offers at each stage", () => {
    holds((input) => {
      const { actions } = calcTagging(input);
      for (const part of ["arbitrage", "tradeTagged"]) {
        expectWithin(sum(actions.map((tagged) => tagged[part])), dec("0.0000005").times(actions.length));
      }
    });
  });

  test("the order of the input is irrelevant", () => {
    holds((input) => {
      const reordered = calcTagging({
        ...input,
        actions: input.actions.toSorted((a, b) => dec(a.volume).cmp(b.volume)),
      });
      expect({ ...reordered, actions: reordered.actions.toSorted((a, b) => a.id - b.id) }).toEqual(
        calcTagging(input),
      );
    });
  });
});
