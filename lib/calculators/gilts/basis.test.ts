import { describe, expect, it } from "vitest";
import { calcGiltBasis } from "./basis";
import { calcGiltShifts } from "./shifts";

const row = (name, coupon, maturity, cleanPrice) => ({
  name,
  gilt: { coupon, maturity, issueDate: "2001-01-10" },
  priceFactor: "0.9",
  cleanPrice,
});
const basis = (gilts, change = {}) =>
  calcGiltBasis({
    deliveryMonth: "2011-06",
    futuresPrice: "120",
    purchaseDay: "2011-05-16",
    deliveryDay: "2011-06-30",
    gilts,
    ...change,
  });

describe("the basis", () => {
  it("annualises the gain on the dirty price", () => {
    // Cost 108.5 + 2.5 × 70/184; proceeds 108 + 2.5 × 115/184; 45 days.
    expect(basis([row("A", "5", "2021-09-07", "108.5")], { repoRate: "0.5" })[0]).toMatchObject({
      grossBasis: "0.5000",
      impliedRepo: "0.826",
      netBasis: "-0.0439",
    });
  });

  it("counts a coupon kept, which repays part of the loan", () => {
    // Cost 108.5 + 4 × 160/182; proceeds 108 + 4 × 23/183; the coupon of 4 comes 23 days before delivery.
    expect(basis([row("A", "8", "2021-06-07", "108.5")])[0]).toMatchObject({
      impliedRepo: "3.586",
      netBasis: null,
    });
  });

  it("picks the cheapest to deliver by implied repo, not by gross basis", () => {
    const result = basis([
      row("Low coupon", "1", "2021-09-07", "108.2"),
      row("High coupon", "8", "2021-09-07", "108.6"),
    ]);
    expect(result.map(({ cheapest }) => cheapest)).toEqual([false, true]);
  });

  it("refuses a purchase on the day of delivery, a delivery in another month and a price that finances nothing", () => {
    expect(() => basis([], { purchaseDay: "2011-06-30" })).toThrow("purchaseDay: must be before delivery");
    expect(() => basis([], { deliveryDay: "2011-07-01" })).toThrow(
      "deliveryDay: must be in the delivery month",
    );
    expect(() => basis([row("A", "8", "2021-06-07", "0.01")], { purchaseDay: "2011-06-01" })).toThrow(
      "gilts.0.cleanPrice",
    );
  });
});

describe("the better delivery day", () => {
  const gilt = row("A", "5", "2021-09-07", "108.5");
  const betterDay = (change, one = gilt) => basis([one], change)[0].better.deliveryDay;

  it("is the last while the coupon earns more than finance costs, and otherwise the first", () => {
    expect([betterDay({ repoRate: "4" }), betterDay({ repoRate: "5" })]).toEqual([
      "2011-06-30",
      "2011-06-01",
    ]);
  });

  it("is after the purchase, and among the gilt's own days", () => {
    expect(betterDay({ repoRate: "9", purchaseDay: "2011-06-03" })).toBe("2011-06-06");
    const limited = { ...gilt, deliveryDays: { first: "2011-06-13", last: "2011-06-20" } };
    expect(basis([limited], { repoRate: "9" })[0]).toMatchObject({
      deliveryDay: "2011-06-20",
      better: { deliveryDay: "2011-06-13" },
    });
  });
});

it("as yields rise the longer gilt becomes cheapest, and with no shift it is today's", () => {
  const gilts = [row("Short", "5", "2020-09-07", "108.5"), row("Long", "5", "2023-09-07", "109.5")];
  const { shifts, ranges } = calcGiltShifts({
    deliveryMonth: "2011-06",
    futuresPrice: "120",
    purchaseDay: "2011-05-16",
    deliveryDay: "2011-06-30",
    gilts,
  });
  expect(shifts.find(({ basisPoints }) => basisPoints === 0)).toMatchObject({
    cheapest: "Short",
    futuresPrice: "120.00",
  });
  expect(ranges).toMatchObject([
    { from: -200, cheapest: "Short" },
    { from: ranges[0].to + 1, to: 200, cheapest: "Long" },
  ]);
  // A point of price over a gap of about 0.02 a basis point.
  expect(ranges[1].from).toBeGreaterThan(45);
  expect(ranges[1].from).toBeLessThan(60);
});
