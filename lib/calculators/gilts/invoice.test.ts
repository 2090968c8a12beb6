import { describe, expect, it } from "vitest";
import { calcGiltInvoice } from "./calc";

const BASE = {
  deliveryMonth: "2011-06",
  noticeDay: "2011-05-27",
  edsp: "120.00",
  priceFactor: "0.8543210",
  lots: 7,
};
const LISTED = { ...BASE, initialAccrued: "866.175", dailyAccrued: "10.190" };
const invoice = (change) => calcGiltInvoice({ ...LISTED, ...change });

describe("the invoicing amount", () => {
  it.each([
    [{}, "2011-06-01", "103394.88", "723764.16"],
    [{ initialAccrued: "866.1751" }, "2011-06-01", "103394.89", "723764.23"],
    [{ initialAccrued: "-153.85" }, "2011-06-01", "102374.86", "716624.02"],
    [{ noticeTime: "11:01" }, "2011-06-02", "103405.07", "723835.49"],
    [{ noticeDay: "2011-06-28" }, "2011-06-30", "103690.39", "725832.73"],
    [{ noticeDay: "2011-06-29" }, "2011-06-30", "103690.39", "725832.73"],
  ])("with %j is rounded per lot, a half penny going down", (change, settlementDay, perLot, total) => {
    expect(invoice(change)).toMatchObject({ settlementDay, perLot, total, accruedSource: "list" });
  });

  it("derives accrued interest for the Settlement Day when the exchange's figures are not given", () => {
    const gilt = { coupon: "8", maturity: "2021-06-07", issueDate: "1996-02-29" };
    // 4,000 × −6/182 while ex-dividend, then 4,000 × 23/183.
    expect(calcGiltInvoice({ ...BASE, gilt })).toMatchObject({
      accruedSource: "derived",
      accrued: "-131.868132",
      perLot: "102386.65",
    });
    expect(calcGiltInvoice({ ...BASE, gilt, noticeDay: "2011-06-29" }).accrued).toBe("502.732240");
  });

  it.each([
    [{ dailyAccrued: undefined }, "dailyAccrued: is required"],
    [{ dailyAccrued: undefined, initialAccrued: undefined }, /initialAccrued: is required.*\ndailyAccrued/],
    [{ lots: 0 }, "lots: must be from 1"],
    [{ edsp: null }, "edsp: must be a number"],
    [{ movedSettlementDay: "2011-05-31" }, "movedSettlementDay: must not be before"],
    [{ movedSettlementDay: "2011-07-01" }, "gilt: is required"],
    [{ transferDay: "2011-05-31" }, "transferDay: must be from the Settlement Day"],
    [
      { transferDay: "2011-06-03", baseRates: [{ from: "2011-06-02", rate: "1" }] },
      "baseRates: must include",
    ],
  ])("refuses %j", (change, message) => {
    expect(() => invoice(change)).toThrow(message);
  });
});

describe("settlement that slips out of the delivery month (13.02)", () => {
  // Ex-dividend date: Thursday 30 June 2011.
  const gilt = { coupon: "4", maturity: "2021-07-11", issueDate: "2001-07-11" };
  const slipped = { noticeDay: "2011-06-29", movedSettlementDay: "2011-07-01", gilt };

  it("loses the gross dividend if the gilt has gone ex-dividend", () => {
    expect(invoice(slipped)).toMatchObject({ dividendDeducted: "2000.00", perLot: "101700.58" });
  });

  it("loses it only once when accrued interest is derived", () => {
    // 102,518.52 + 2,000 × −10/181
    expect(calcGiltInvoice({ ...BASE, ...slipped })).toMatchObject({
      dividendDeducted: "2000.00",
      perLot: "102408.02",
    });
  });

  it.each(["2021-07-22", "2021-07-07"])(
    "loses nothing if a gilt of %s is cum or ex on both days",
    (maturity) => {
      expect(invoice({ ...slipped, gilt: { ...gilt, maturity } })).toMatchObject({
        dividendDeducted: "0.00",
        perLot: "103700.58",
      });
    },
  );
});

describe("other payments", () => {
  it.each([
    ["119.37", "seller", "630.00", "4410.00"],
    ["120.000019", "buyer", "0.01", "0.07"],
    ["120", null, "0.00", "0.00"],
  ])("a Contract price of %s is settled by the %s, rounded down", (contractPrice, payer, perLot, total) => {
    expect(invoice({ contractPrice }).settlementPayment).toMatchObject({ payer, perLot, total });
  });

  it("late interest averages the rate over calendar days, leaving out the day of transfer", () => {
    const baseRates = [
      { from: "2011-06-06", rate: "9" },
      { from: "2009-03-05", rate: "0.5" },
      { from: "2011-06-03", rate: "0.75" },
    ];
    // (2 × 0.5 + 3 × 0.75) ÷ 36,500 × 103,394.88 = 9.2064
    expect(invoice({ transferDay: "2011-06-06", baseRates }).lateInterest).toMatchObject({
      days: 5,
      perLot: "9.21",
      total: "64.47",
    });
  });

  it("a transfer on the Settlement Day costs no interest", () => {
    expect(invoice({ transferDay: "2011-06-01" }).lateInterest).toMatchObject({ days: 0, total: "0.00" });
  });
});
