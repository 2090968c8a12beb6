import { describe, expect, it } from "vitest";
import { CONTRACTS } from "./contract";
import { calcGiltList } from "./deliverables";

const GILT = {
  name: "A",
  kind: "conventional",
  coupon: "4",
  maturity: "2021-09-07",
  issueDate: "2005-01-10",
  amountMillions: "9000",
};
const list = (change, terms = CONTRACTS[0]) =>
  calcGiltList({ deliveryMonth: "2011-06", ...terms, gilts: [{ ...GILT, ...change }] });

describe("the List of Deliverable Gilts", () => {
  it.each([
    [0, "2020-03-01", "2024-06-01"],
    [1, "2015-06-01", "2017-06-01"],
    [2, "2012-12-01", "2014-09-01"],
  ])("contract %i of Table I takes maturities from %s to %s", (index, earliestMaturity, latestMaturity) => {
    expect(list({}, CONTRACTS[index])).toMatchObject({ earliestMaturity, latestMaturity });
  });

  it.each([
    { maturity: "2020-03-01" },
    { maturity: "2024-06-01" },
    { amountMillions: "1500" },
    { issueDate: "2011-05-13" },
  ])("admits a gilt on the boundary %j", (change) => {
    expect(list(change).entries[0].deliverable).toBe(true);
  });

  it.each([
    [{ maturity: "2020-02-29" }, ["3.02(a)"]],
    [{ maturity: "2024-06-02" }, ["3.02(a)"]],
    [{ maturity: "2010-06-07" }, ["3.02(a)"]],
    [{ amountMillions: "1499.99" }, ["3.02(i)"]],
    [{ issueDate: "2011-05-14" }, ["3.01"]],
    [{ kind: "undated", maturity: "" }, ["3.02(a)"]],
    [
      { kind: "index-linked", maturity: "2035-01-26", amountMillions: "10" },
      ["3.02(c)", "3.02(a)", "3.02(i)"],
    ],
  ])("gives every reason for leaving out %j", (change, clauses) => {
    const [entry] = list(change).entries;
    expect([entry.deliverable, entry.reasons.map(({ clause }) => clause)]).toEqual([false, clauses]);
  });

  it("says when it could not check the size", () => {
    expect(list({ amountMillions: "" }).entries[0].reasons[0].text).toContain("not checked");
  });

  it("asks for the first coupon date of a gilt that may be in its first period", () => {
    expect(list({ issueDate: "2011-03-18" }).entries[0].firstCouponChoices).toEqual([
      "2011-09-07",
      "2012-03-07",
    ]);
    expect(list({}).entries[0].firstCouponChoices).toEqual([]);
  });

  it("refuses two gilts with one name", () => {
    expect(() => calcGiltList({ deliveryMonth: "2011-06", ...CONTRACTS[0], gilts: [GILT, GILT] })).toThrow(
      "gilts.1.name: is the name of an earlier gilt",
    );
  });

  it("names the row and field at fault", () => {
    expect(() => list({ coupon: "" })).toThrow("gilts.0.coupon: is required");
    expect(() => list({}, { ...CONTRACTS[0], longestMonths: 12 })).toThrow("longestMonths: must not be less");
    expect(() => list({}, { ...CONTRACTS[0], shortestMonths: "x" })).toThrow(
      /^shortestMonths: must be a number, such as 12.5$/,
    );
  });
});

describe("the days on which a gilt may be delivered (3.02(e), 3.03)", () => {
  const NEW = { kind: "partly-paid", issueDate: "2011-04-01" };

  it.each([
    [{}, "2011-06-01", "2011-06-30"],
    [{ ...NEW, fullyPaidOn: "2011-06-10" }, "2011-06-13", "2011-06-30"],
    [{ ...NEW, fullyPaidOn: "2011-06-29" }, "2011-06-30", "2011-06-30"],
    [{ amountMillions: "900", largeEnoughFrom: "2011-06-10" }, "2011-06-10", "2011-06-30"],
    [{ largeEnoughUntil: "2011-06-12" }, "2011-06-01", "2011-06-10"],
  ])("with %j are %s to %s", (change, first, last) => {
    expect(list(change).entries[0].deliveryDays).toEqual({ first, last });
  });

  it.each([
    [{ ...NEW, fullyPaidOn: "2011-06-30" }, "3.02(e)"],
    [{ fullyPaidOn: "2011-06-10" }, "3.02(e)"],
    [{ largeEnoughFrom: "2011-07-01" }, "3.02(i)"],
    [{ ...NEW, fullyPaidOn: "2011-06-10", largeEnoughUntil: "2011-06-10" }, "3.03"],
  ])("with %j are none", (change, clause) => {
    const [{ deliverable, reasons }] = list(change).entries;
    expect([deliverable, reasons.at(-1).clause]).toEqual([false, clause]);
  });

  it("leave the Price Factor to the exchange's Notice, unless the gilt is paid for before the list", () => {
    expect(list({ ...NEW, fullyPaidOn: "2011-05-16" }).entries[0]).toMatchObject({
      deliverable: true,
      factor: null,
    });
    expect(list({ ...NEW, fullyPaidOn: "2011-05-13" }).entries[0].factor).not.toBeNull();
  });
});

it("the later Long Gilt terms take coupons from 1% to 7%, both included", () => {
  const isIn = (coupon) => list({ coupon }, CONTRACTS[3]).entries[0].deliverable;
  expect(["0.875", "1", "7", "7.25"].map(isIn)).toEqual([false, true, true, false]);
  expect(() => list({}, { ...CONTRACTS[3], lowestCoupon: "8" })).toThrow("highestCoupon: must not be less");
  expect(() => list({}, { ...CONTRACTS[3], lowestCoupon: "x" })).toThrow("lowestCoupon: must be a number");
});
