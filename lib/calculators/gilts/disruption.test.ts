import { describe, expect, it } from "vitest";
import { calcGiltCalendar } from "./calendar";
import { calcGiltDefault } from "./default";
import { calcGiltEdsp } from "./edsp";
import { calcGiltInvoice } from "./invoice";
import { calcGiltNotice, noticeDeadlines } from "./notice";

// Its coupon of 11 July 2011 goes ex-dividend after 30 June.
const GILT = { coupon: "4", maturity: "2021-07-11", issueDate: "2001-01-10" };
const invoice = (change) =>
  calcGiltInvoice({
    deliveryMonth: "2011-06",
    noticeDay: "2011-06-29",
    edsp: "120.00",
    priceFactor: "0.85",
    initialAccrued: "1500",
    dailyAccrued: "11",
    lots: 3,
    gilt: GILT,
    baseRates: [{ from: "2011-01-04", rate: "0.5" }],
    ...change,
  });

describe("when the Last Trading Day, 28 June 2011, ceases to be a business day (13.01)", () => {
  const month = (closedLastTradingDay) => ({ deliveryMonth: "2011-06", closedLastTradingDay });

  it.each([
    ["kept", "2011-06-28", "2011-06-29", "2011-06-30"],
    ["moved", "2011-06-29", "2011-06-30", "2011-07-01"],
  ])("and it is %s, the last days follow it", (choice, lastTradingDay, lastNoticeDay, lastSettlementDay) => {
    expect(calcGiltCalendar(month(choice))).toMatchObject({
      lastTradingDay,
      lastNoticeDay,
      lastSettlementDay,
    });
  });

  it.each([
    ["kept", "2011-06-24", "09:00", "2011-06-24", "2011-06-29"],
    ["kept", "2011-06-27", "11:01", "2011-06-28", "2011-06-30"],
    ["moved", "2011-06-27", "09:00", "2011-06-27", "2011-06-30"],
    ["moved", "2011-06-27", "11:01", "2011-06-29", "2011-07-01"],
    ["moved", "2011-06-30", "09:00", "2011-06-29", "2011-07-01"],
  ])(
    "and it is %s, a notice of %s at %s skips it",
    (choice, noticeDay, noticeTime, edspDay, settlementDay) => {
      const notice = calcGiltNotice({ ...month(choice), noticeDay, noticeTime });
      expect(notice).toMatchObject({ edspDay, settlementDay });
      expect(
        noticeDeadlines(notice).filter(({ day, party }) => day === "2011-06-28" && party !== "Exchange"),
      ).toEqual([]);
    },
  );

  it("no notice is given on it", () => {
    expect(() => calcGiltNotice({ ...month("kept"), noticeDay: "2011-06-28" })).toThrow(
      "no longer a business day",
    );
  });

  it("a dividend that the Buyer loses by settling in July comes off the invoice (13.02)", () => {
    expect(invoice(month("moved"))).toMatchObject({ dividendDeducted: "2000.00", perLot: "101841.00" });
    expect(invoice(month("kept"))).toMatchObject({ dividendDeducted: "0.00", perLot: "103830.00" });
  });
});

describe("a dividend after late delivery (12.07)", () => {
  it("is passed on when the gilt goes ex-dividend during the delay, and the invoice stands", () => {
    expect(invoice({ transferDay: "2011-07-01" })).toMatchObject({
      perLot: "103830.00",
      lateDividend: { payer: "seller", perLot: "2000.00", total: "6000.00" },
    });
  });

  it("is not due if the transfer is still cum-dividend, or the dividend has come off already", () => {
    expect(invoice({ noticeDay: "2011-06-20", transferDay: "2011-06-30" }).lateDividend).toBeNull();
    expect(invoice({ movedSettlementDay: "2011-07-01", transferDay: "2011-07-05" }).lateDividend).toBeNull();
  });

  it("is the net amount that the clearing house received", () => {
    const late = { transferDay: "2011-07-01", dividendReceivedBy: "clearing-house" };
    expect(invoice({ ...late, dividendReceived: "1600" }).lateDividend).toMatchObject({
      payer: "clearing-house",
      total: "4800.00",
    });
    expect(() => invoice({ ...late, dividendReceived: "2000.01" })).toThrow("is more than the 2000.00");
    expect(() => invoice({ dividendReceived: "5" })).toThrow("only after a late transfer");
  });
});

describe("a delivery default (16.05, 16.06)", () => {
  const fail = (change) =>
    calcGiltDefault({
      party: "seller",
      settlementDay: "2011-12-20",
      invoicingAmount: "103830.00",
      lots: 3,
      ...change,
    });

  it("counts six and seven business days, over Christmas and New Year", () => {
    expect(fail({})).toMatchObject({
      readyUntil: "2011-12-30",
      cashSettlementPricedOn: "2012-01-03",
      priceDifference: null,
    });
  });

  it.each([
    ["seller", "104", "100", "610.00", "0.00"],
    ["seller", "103.8", "100", "10.00", "0.00"],
    ["seller", "103", "100", "0.00", "2390.00"],
    ["buyer", "103", "100", "2590.00", "0.00"],
    ["buyer", "104", "100", "0.00", "410.00"],
  ])(
    "by the %s at %s with costs of %s costs it %s, and the Board keeps %s",
    (party, dirtyPrice, costs, defaulterPays, retainedForBoard) => {
      expect(fail({ party, dirtyPrice, costs }).priceDifference).toMatchObject({
        defaulterPays,
        retainedForBoard,
      });
    },
  );

  it("adds to a clean price the interest accrued on the day of the deal", () => {
    // 164 of 184 days.
    const deal = { cleanPrice: "102", dealSettlesOn: "2011-12-22" };
    expect(fail({ ...deal, gilt: GILT }).priceDifference.obtainedPerLot).toBe("103782.61");
    expect(() => fail(deal)).toThrow("gilt: is required");
  });
});

it("a price off the tick is used, with a warning that gives its neighbours", () => {
  expect(invoice({ edsp: "120.005", contractPrice: "119.640" })).toMatchObject({
    principal: "102004.25",
    warnings: [expect.stringMatching(/EDSP, 120.005, is off the tick.*120.00 and 120.01/)],
  });
  expect(calcGiltEdsp({ trades: [{ price: "120.1", lots: 1 }], bids: ["120", "119.999"] }).warnings).toEqual([
    expect.stringContaining("bid 2"),
  ]);
});
