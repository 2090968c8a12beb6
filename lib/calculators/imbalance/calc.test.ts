import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dec, Decimal, sum, ZERO } from "@/lib/exact/decimal";
import { calcTagging } from "../tagging/calc";
import { calcImbalance } from "./calc";
import { imbalanceInput } from "./input";
import { pricePeriod } from "./price";
import { imbalanceActionWorking } from "./working";

/** Actions as "volume@price", with "?" for no price, then any of "/so", "/cadl", "/stor" and "*multiplier". */
function period(text, terms = {}) {
  const actions = text
    .split(" ")
    .filter(Boolean)
    .map((word, index) => {
      const [, volume, price] = /^(.+)@([-\d.?]+)/.exec(word);
      return {
        id: `a${index}`,
        volume,
        price: price === "?" ? null : price,
        soFlag: word.includes("/so"),
        cadlFlag: word.includes("/cadl"),
        storProviderFlag: word.includes("/stor"),
        transmissionLossMultiplier: word.split("*")[1],
      };
    });
  return { ...terms, actions };
}

const calc = (text, terms) => calcImbalance(period(text, terms));
const column = (result, key) => result.actions.map((action) => Number(action[key]));

describe("the imbalance price", () => {
  test.each([
    ["is the dearest offer left when the system is short", "10@40 10@60 10@90 -12@5", {}, "60"],
    ["is the lowest bid left when it is long", "-10@30 -10@20 -10@-5 12@50", {}, "20"],
    ["is the mean of the dearest PAR", "10@40 1@60", { par: "4" }, "45"],
    ["uses all that is left when PAR is more", "1@40 1@60", { par: "500" }, "50"],
    ["takes a PAR finer than any volume", "10@40 1@60", { par: "1.25" }, "56"],
    ["is weighted by loss multipliers", "0.5@40*0.9 0.5@60*1.1", {}, "51"],
    ["adds the buy adjuster when short", "5@40", { buyPriceAdjustment: "2", sellPriceAdjustment: "7" }, "42"],
    [
      "adds the sell adjuster when long",
      "-5@40",
      { buyPriceAdjustment: "2", sellPriceAdjustment: "-7" },
      "33",
    ],
    [
      "is the bare market price at zero NIV",
      "5@40 -5@9",
      { marketPrice: "31", sellPriceAdjustment: "7" },
      "31",
    ],
    ["is the market price without actions", "", { marketPrice: "0" }, "0"],
    ["leaves de minimis volume out of NIV", "5@40 -5@9 0.09@80", { marketPrice: "31" }, "31"],
    ["keeps a flagged price that is level with an unflagged one", "5@40 5@40/so", {}, "40"],
    ["ignores a flagged price beyond every unflagged one", "5@40 5@900/cadl", {}, "40"],
    [
      "does not count an unflagged offer that arbitrage took",
      "5@10 5@70/so -5@20",
      { marketPrice: "31" },
      "31",
    ],
    [
      "adjusts a market price used for repricing",
      "5@?",
      { marketPrice: "31", buyPriceAdjustment: "2" },
      "33",
    ],
    ["reprices without loss multipliers", "1@40*0.5 1@60*2 9@?", { rpar: "2", par: "10" }, "51.818182"],
    ["raises a STOR offer to the scarcity price", "5@40/stor 5@45", { reserveScarcityPrice: "50" }, "50"],
    ["raises it before arbitrage", "5@10/stor 9@45 -5@20", { reserveScarcityPrice: "50", par: "9" }, "45"],
    ["never raises a STOR bid", "-5@10/stor", { reserveScarcityPrice: "50" }, "10"],
    ["gives an unpriced STOR offer no scarcity price", "5@?/stor 1@45", { reserveScarcityPrice: "50" }, "45"],
    ["rounds a half away from zero", "-1@-0.000001 -1@0", { par: "2" }, "-0.000001"],
  ])("%s", (_, text, terms, price) => {
    expect(calc(text, terms).systemPrice).toBe(dec(price).toFixed(6));
  });

  test("flagged and unpriced actions share NIV tagging pro rata, and PAR with a level at their new price", () => {
    const result = calc("6@40 10@200/so 20@? -12@5", { par: "4" });
    expect(column(result, "nivAdjustedVolume")).toEqual([6, 6, 12, 0]);
    expect(column(result, "parAdjustedVolume")).toEqual([1, 1, 2, 0]);
    expect(result.actions.map(({ repriced }) => repriced)).toEqual([false, true, true, false]);
  });

  test("an unpriced action takes no part in arbitrage, and is not repriced once NIV tagging has taken it", () => {
    expect(calc("4@? 9@50 -4@20").actions[0]).toMatchObject({
      arbitrageAdjustedVolume: "4.000000",
      repriced: false,
      finalPrice: null,
    });
  });

  test.each([
    [
      "5@40 -5@9",
      {},
      "marketPrice: is required: the market price applies, because the net imbalance volume is zero",
    ],
    [
      "5@40/so",
      {},
      "marketPrice: is required: the market price applies, because only unpriced actions remain",
    ],
    ["5@40", { par: "0" }, "par: must be above zero"],
    ["5@40*0", {}, "actions.0.transmissionLossMultiplier: must be above zero"],
  ])("refuses %s with %j", (text, terms, message) => {
    expect(() => calc(text, terms)).toThrow(message);
  });

  test("the annex still refuses an action without a price", () => {
    expect(() => calcTagging(period("5@?", { dmat: "1", brl: "0" }))).toThrow(
      "actions.0.price: must be a number",
    );
  });

  test("an action's working says why it lost its price", () => {
    const steps = imbalanceActionWorking(pricePeriod(imbalanceInput.parse(period("6@40 10@200/so -4@5"))), 1);
    expect(steps.map(({ value }) => value)).toEqual([
      "None",
      "10 MWh",
      "Unpriced",
      "6 MWh",
      "£40.00/MWh",
      "0.5 MWh",
    ]);
    expect(steps[2].formula).toContain("dearest unflagged offer left is at £40.00");
  });
});

/** The eight steps as they read, action by action, with no thought for speed. */
function reference({ actions, dmat, par, rpar, marketPrice, reserveScarcityPrice, ...adjusters }) {
  const rows = actions.map((action) => {
    const sign = dec(action.volume).isNegative() ? -1 : 1;
    const isRaised = action.storProviderFlag && sign > 0 && action.price !== null;
    const price = isRaised ? Decimal.max(action.price, reserveScarcityPrice) : action.price;
    const left = dec(action.volume).abs().lt(dmat) ? ZERO : dec(action.volume).abs();
    return { ...action, sign, left, dearness: price === null ? dec(Infinity) : dec(price).times(sign) };
  });
  const live = (sign) => rows.filter((row) => row.sign === sign && row.left.gt("1e-60"));
  const priced = (sign) => live(sign).filter(({ dearness }) => dearness.isFinite());
  const total = (some) => sum(some.map(({ left }) => left));
  const end = (some, pick) =>
    some.filter((row) => row.dearness.eq(Decimal[pick](...some.map(({ dearness }) => dearness))));
  const scale = (some, keep) => some.forEach((row) => (row.left = row.left.times(keep)));
  const remove = (some, volume) => scale(some, total(some).minus(volume).div(total(some)));
  function removeFrom(pick, some, volume) {
    for (let rest = some, due = dec(volume); due.gt("1e-60") && rest.length > 0;) {
      const level = end(rest, pick);
      const part = Decimal.min(due, total(level));
      remove(level, part);
      [rest, due] = [rest.filter((row) => !level.includes(row)), due.minus(part)];
    }
  }
  const record = (key) => rows.forEach((row) => (row[key] = row.left.times(row.sign)));
  const mean = (some, weight) =>
    sum(some.map((row) => weight(row).times(row.dearness)))
      .div(sum(some.map(weight)))
      .toDecimalPlaces(50);

  record("dmatAdjustedVolume");
  for (;;) {
    const [offers, bids] = [end(priced(1), "min"), end(priced(-1), "min")];
    if (!offers[0] || !bids[0] || offers[0].dearness.plus(bids[0].dearness).gt(0)) break;
    const volume = Decimal.min(total(offers), total(bids));
    for (const level of [offers, bids]) remove(level, volume);
  }
  record("arbitrageAdjustedVolume");
  for (const sign of [1, -1]) {
    const [limit] = end(
      priced(sign).filter((row) => !row.soFlag && !row.cadlFlag),
      "max",
    );
    for (const row of live(sign)) if (!limit || row.dearness.gt(limit.dearness)) row.dearness = dec(Infinity);
  }
  const niv = total(live(1))
    .minus(total(live(-1)))
    .toDecimalPlaces(50);
  const smaller = Decimal.min(total(live(1)), total(live(-1)));
  for (const sign of [1, -1]) removeFrom("max", live(sign), smaller);
  record("nivAdjustedVolume");

  const sign = niv.gt(0) ? 1 : -1;
  const copies = priced(sign).map((row) => ({ ...row }));
  removeFrom("min", copies, total(copies).minus(rpar));
  const replacement = copies.length > 0 ? mean(copies, ({ left }) => left) : dec(marketPrice).times(sign);
  for (const row of live(sign))
    if (!row.dearness.isFinite()) Object.assign(row, { dearness: replacement, repriced: true });
  removeFrom("min", live(sign), total(live(sign)).minus(par));
  record("parAdjustedVolume");
  const price = niv.isZero()
    ? dec(marketPrice)
    : mean(live(sign), (row) => row.left.times(row.transmissionLossMultiplier))
        .times(sign)
        .plus(sign > 0 ? adjusters.buyPriceAdjustment : adjusters.sellPriceAdjustment);
  return { rows, niv, price };
}

test("random stacks, full of ties and flags, agree with the steps taken one action at a time", () => {
  const rarely = fc.integer({ min: 0, max: 3 }).map((number) => number === 0);
  const action = fc.record({
    id: fc.constant("a"),
    volume: fc.constantFrom("0", "0.05", "0.1", "0.3", "1", "2", "7", "-0.05", "-0.3", "-1", "-2", "-7"),
    price: fc.constantFrom(null, "-10", "0", "20", "30", "30.0", "40", "55.5"),
    soFlag: rarely,
    cadlFlag: rarely,
    storProviderFlag: rarely,
    transmissionLossMultiplier: fc.constantFrom("1", "0.98", "1.0166"),
  });
  const input = fc.record({
    actions: fc.array(action, { maxLength: 14, size: "max" }),
    dmat: fc.constantFrom("0", "0.1", "1"),
    par: fc.constantFrom("0.25", "1", "3", "50"),
    rpar: fc.constantFrom("0.125", "1", "4", "50"),
    marketPrice: fc.constant("37.88"),
    reserveScarcityPrice: fc.constantFrom("0", "30", "47.5"),
    buyPriceAdjustment: fc.constant("1.25"),
    sellPriceAdjustment: fc.constant("-0.4"),
  });
  const text = (value) => dec(value.toDecimalPlaces(40).toFixed(6)).toFixed(6);
  const keys = ["dmat", "arbitrage", "niv", "par"].map((stage) => `${stage}AdjustedVolume`);
  fc.assert(
    fc.property(input, (stack) => {
      const { rows, niv, price } = reference(stack);
      expect(calcImbalance(stack)).toMatchObject({
        netImbalanceVolume: text(niv),
        systemPrice: text(price),
        actions: rows.map((row) => ({
          repriced: row.repriced ?? false,
          ...Object.fromEntries(keys.map((key) => [key, text(row[key])])),
        })),
      });
    }),
    { seed: 14, numRuns: 1500 },
  );
});
