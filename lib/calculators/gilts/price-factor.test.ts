import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { addDays, daysBetween, makeDate } from "@/lib/exact/dates";
import { calcGiltFactor } from "./calc";
import { accrualOn, couponsKept, firstCouponChoices } from "./coupons";
import { addMonths } from "./london-days";

const SHORT = {
  coupon: "3.75",
  maturity: "2021-09-07",
  issueDate: "2011-03-18",
  firstCouponDate: "2011-09-07",
};
const LONG = { coupon: "2", maturity: "2016-01-22", issueDate: "2011-05-03", firstCouponDate: "2012-01-22" };
const seasoned = (coupon, maturity) => ({ coupon, maturity, issueDate: "2001-01-10" });
const factor = (gilt, deliveryMonth, notionalCoupon = "6") =>
  calcGiltFactor({ ...gilt, deliveryMonth, notionalCoupon });

describe("the Price Factor", () => {
  // Published figures, as quoted in the tests of OpenGamma's Strata and OG-Platform.
  it.each([
    ["1", "2024-04-22", "2022-09", "3", "0.9682306"],
    ["4.5", "2034-09-07", "2022-12", "4", "1.0465032"],
    ["2.25", "2014-03-07", "2011-12", "3", "0.9836635"],
    ["2.25", "2014-03-07", "2012-03", "3", "0.9854333"],
  ])(
    "of the %s per cent gilt of %s for %s is the published one",
    (coupon, maturity, month, notional, expected) => {
      expect(factor(seasoned(coupon, maturity), month, notional).priceFactor).toBe(expected);
    },
  );

  it.each([
    ["short-first", false, SHORT, "2011-06", "0.8293338"],
    ["short-first", true, SHORT, "2011-09", "0.8324377"],
    ["long-first-early", false, LONG, "2011-06", "0.8399286"],
    ["long-first-late", false, LONG, "2011-09", "0.8475283"],
  ])("handles the %s case with ex-dividend %s", (couponCase, exDividend, gilt, month, priceFactor) => {
    expect(factor(gilt, month)).toMatchObject({ couponCase, exDividend, priceFactor, warnings: [] });
  });

  it("is 1 on a coupon date when the coupon is the notional one", () => {
    expect(factor(seasoned("6", "2021-06-01"), "2011-06")).toMatchObject({
      priceFactor: "1.0000000",
      accruedInterest: "0.000000",
    });
  });

  it("is cum-dividend on the ex-dividend date and ex-dividend the day after", () => {
    expect(factor(seasoned("5", "2021-06-10"), "2011-06")).toMatchObject({
      exDividendDate: "2011-06-01",
      exDividend: false,
    });
    expect(factor(seasoned("5", "2021-06-09"), "2011-06")).toMatchObject({
      exDividendDate: "2011-05-31",
      exDividend: true,
    });
  });

  it("says so when it has to assume a first coupon date, for as long as that matters", () => {
    const gilt = { ...SHORT, firstCouponDate: null };
    expect(factor(gilt, "2011-06")).toMatchObject({
      priceFactor: "0.8293338",
      warnings: [expect.stringContaining("7 Mar 2012")],
    });
    expect(factor(gilt, "2011-12").warnings).toHaveLength(1);
    expect(factor(gilt, "2012-06").warnings).toEqual([]);
  });

  it("equals the gilt's cash flows discounted one by one, less accrued interest", () => {
    const gilts = fc.record({
      eighths: fc.integer({ min: 0, max: 100 }),
      life: fc.integer({ min: 1, max: 5000 }),
      age: fc.integer({ min: 0, max: 450 }),
      quarter: fc.integer({ min: 1, max: 80 }),
      long: fc.boolean(),
    });
    const rule = fc.property(gilts, ({ eighths, life, age, quarter, long }) => {
      const day = makeDate(2008, quarter * 3, 1);
      const terms = {
        coupon: String(eighths / 8),
        maturity: addDays(day, life),
        issueDate: addDays(day, -age),
      };
      const firstCouponDate = firstCouponChoices(terms).at(long ? -1 : 0);
      const result = factor({ ...terms, firstCouponDate }, day.slice(0, 7));

      // Interest accrues day by day from issue. It is paid on each cycle date from the first coupon's.
      const cycle = Array.from({ length: 35 }, (_, i) => addMonths(terms.maturity, 6 * (i - 34)));
      const earned = (to) =>
        cycle.slice(1).reduce((total, end, i) => {
          const days = daysBetween(
            cycle[i] > terms.issueDate ? cycle[i] : terms.issueDate,
            end < to ? end : to,
          );
          return total + ((eighths / 16) * Math.max(0, days)) / daysBetween(cycle[i], end);
        }, 0);
      const paid = (date) => (date >= firstCouponDate ? earned(date) : 0);
      const next = cycle.findIndex((date) => date > day);
      const fraction = daysBetween(day, cycle[next]) / daysBetween(cycle[next - 1], cycle[next]);
      let price = paid(cycle[result.exDividend ? next : next - 1]) - earned(day);
      for (let i = next; i < cycle.length; i++) {
        const coupon = i === next && result.exDividend ? 0 : paid(cycle[i]) - paid(cycle[i - 1]);
        price += (coupon + (i === 34 ? 100 : 0)) / 1.03 ** (fraction + i - next);
      }
      expect(Math.abs(Number(result.priceFactor) - price / 100)).toBeLessThan(0.50001e-7);
    });
    fc.assert(rule, { seed: 144, numRuns: 300 });
  });

  it.each([
    [{ firstCouponDate: "2011-09-08" }, "firstCouponDate: must be 2011-09-07 or 2012-03-07"],
    [{ firstCouponDate: "2012-09-07" }, "firstCouponDate: must be 2011-09-07 or 2012-03-07"],
    [{ issueDate: "2011-06-02" }, "issueDate: must be on or before 2011-06-01"],
    [{ issueDate: "2021-09-07" }, "issueDate: must be before the maturity date"],
    [{ maturity: "2011-06-01", firstCouponDate: undefined }, "maturity: must be after 2011-06-01"],
    [{ maturity: "2021-02-30" }, "maturity: must be a date"],
    [{ maturity: "2300-01-01" }, "maturity: must be in the years 1980 to 2199"],
    [{ coupon: "-1" }, "coupon: must not be negative"],
    [{ coupon: "four" }, "coupon: must be a number"],
    [{ notionalCoupon: "0" }, "notionalCoupon: must be above zero"],
  ])("refuses %j", (change, message) => {
    expect(() =>
      calcGiltFactor({ ...SHORT, deliveryMonth: "2011-06", notionalCoupon: "6", ...change }),
    ).toThrow(message);
  });
});

describe("coupon dates", () => {
  // The UK Debt Management Office's Gilts in Issue of 1 December 2023.
  it.each([
    ["2034-01-31", "2024-01-22"],
    ["2034-09-07", "2024-02-27"],
    ["2032-06-07", "2023-11-28"],
    ["2041-10-22", "2024-04-11"],
  ])("a gilt maturing on %s goes ex-dividend on the published %s", (maturity, expected) => {
    expect(accrualOn(seasoned("4", maturity), "2023-12-01").exDividendDate).toBe(expected);
  });

  it("keeps a 31st through February", () => {
    expect(accrualOn(seasoned("4", "2030-08-31"), "2012-03-01").period).toMatchObject({
      start: "2012-02-29",
      end: "2012-08-31",
    });
  });

  it("accrues negatively in the ex-dividend days of a long first coupon", () => {
    expect(accrualOn(LONG, "2012-01-18").accrued.times(184).toFixed(9)).toBe("-4.000000000");
  });

  it("gives a coupon to whoever holds the gilt at the end of the ex-dividend date", () => {
    const kept = (from, to) => couponsKept(seasoned("5", "2021-06-10"), from, to).map(({ date }) => date);
    expect(kept("2011-06-01", "2011-06-02")).toEqual(["2011-06-10"]);
    expect(kept("2011-05-20", "2011-06-01")).toEqual([]);
    expect(kept("2011-06-02", "2011-12-20")).toEqual(["2011-12-10"]);
    expect(couponsKept(LONG, "2011-06-01", "2011-09-01")).toEqual([]);
  });
});
