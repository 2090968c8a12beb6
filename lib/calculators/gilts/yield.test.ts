import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { addDays } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { calcGiltHedge } from "./hedge";
import { calcGiltYield, cashFlowsOn, dirtyPriceAt } from "./yield";

const GILT = { coupon: "4", maturity: "2021-09-07", issueDate: "2001-01-10" };
const yieldOf = (change) =>
  calcGiltYield({ ...GILT, settlementDay: "2011-09-07", cleanPrice: "100", ...change });

describe("yield and modified duration", () => {
  // Tradeweb FTSE closing prices for 1 December 2023.
  it.each([
    ["a standard period", "4.25", "2036-03-07", "2003-02-27", "99.310", "1.027473", "4.322503", "9.369073"],
    ["ex-dividend", "0.625", "2025-06-07", "2019-07-03", "94.439", "-0.005123", "4.479296", "1.470446"],
    [
      "a short first period",
      "4.625",
      "2034-01-31",
      "2023-10-12",
      "103.150",
      "0.666101",
      "4.240197",
      "8.030556",
    ],
  ])("match the published figures in %s", (_, coupon, maturity, issueDate, cleanPrice, ...figures) => {
    const result = yieldOf({ coupon, maturity, issueDate, cleanPrice, settlementDay: "2023-12-04" });
    expect([result.accruedInterest, result.yield, result.modifiedDuration]).toEqual(figures);
  });

  it("at par on a coupon date, are the coupon and an annuity's value", () => {
    // (1 − 1.02^−20) ÷ 0.04
    expect(yieldOf({})).toMatchObject({
      yield: "4.000000",
      modifiedDuration: "8.175717",
      basisPointValue: "0.081757",
    });
  });

  it("can be zero or negative", () => {
    expect(yieldOf({ cleanPrice: "140" }).yield).toBe("0.000000");
    expect(yieldOf({ coupon: "0", maturity: "2012-03-07", cleanPrice: "125" }).yield).toBe("-40.000000");
  });

  it("keep the redemption but not the last coupon when ex-dividend, and warn under a year", () => {
    const result = yieldOf({
      settlementDay: "2021-09-06",
      cleanPrice: dec(100).plus(dec(2).div(184)).toFixed(20),
    });
    expect(result).toMatchObject({
      yield: "0.000000",
      exDividend: true,
      warnings: [expect.stringContaining("money-market")],
    });
  });

  it("pay nothing on the quasi-coupon date inside a long first period", () => {
    const gilt = { ...GILT, issueDate: "2011-08-07", firstCouponDate: "2012-03-07" };
    const { amounts } = cashFlowsOn(gilt, "2011-08-10");
    expect(amounts.slice(0, 3).map((amount) => amount.toFixed(6))).toEqual([
      "0.000000",
      "2.336957",
      "2.000000",
    ]);
  });

  it("give back the yield from which a price was made, and a basis point's worth of price", () => {
    const drawn = fc.tuple(fc.integer({ min: 0, max: 7300 }), fc.integer({ min: -300, max: 2500 }));
    fc.assert(
      fc.property(drawn, ([days, basisPoints]) => {
        const settlementDay = addDays("2001-09-01", days);
        const flows = cashFlowsOn(GILT, settlementDay);
        const priceAt = (shift) => dirtyPriceAt(flows, dec(basisPoints + shift).div(100));
        const result = yieldOf({
          settlementDay,
          cleanPrice: priceAt(0).minus(flows.accrual.accrued).toFixed(18),
        });
        expect(Number(result.yield)).toBe(basisPoints / 100);
        expect(Number(result.basisPointValue)).toBeCloseTo(priceAt(-1).minus(priceAt(1)).toNumber() / 2, 5);
      }),
      { seed: 14, numRuns: 40 },
    );
  });

  it.each([
    [{ settlementDay: "2021-09-07" }, "maturity: must be after"],
    [{ settlementDay: "2011-09-01", cleanPrice: "0.01" }, "cleanPrice: is too low"],
    [{ settlementDay: "2021-09-06", cleanPrice: "1" }, "cleanPrice: is too low"],
  ])("refuse %j", (change, message) => {
    expect(() => yieldOf(change)).toThrow(message);
  });
});

it("the cheapest gilt is hedged by its Price Factor in lots, and another in the ratio of their basis points", () => {
  const cheapest = { name: "A", gilt: GILT, cleanPrice: "100", priceFactor: "0.85" };
  const other = { name: "B", gilt: { ...GILT, maturity: "2016-09-07" }, cleanPrice: "100" };
  const hedge = calcGiltHedge({
    settlementDay: "2011-09-07",
    nominal: "10000000",
    cheapest,
    gilts: [cheapest, other],
  });
  expect(hedge).toMatchObject({
    futureBasisPointValue: "96.18",
    gilts: [
      { hedgeLots: "85.00", holdingBasisPointValue: "8175.72" },
      { hedgeLots: "46.69", holdingBasisPointValue: "4491.29" },
    ],
  });
});
