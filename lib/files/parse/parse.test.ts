import { describe, expect, it } from "vitest";
import { parseDate } from "./date";
import { parseCellLabel, parseMonth, parseProduct, parseQuarter } from "./labels";
import { parseNumber, PERCENT } from "./number";
import { isBlank } from "./text";

const EURO = { name: "euros", pattern: /^€$/ };

describe("numbers", () => {
  it.each([
    ["66.50", "66.50"],
    ["12,5", "12.5"],
    ["0,905", "0.905"],
    ["1.426", "1.426"],
    ["€1,234.50", "1234.50"],
    ["1.234,50 €", "1234.50"],
    ["1\u00a0234,5", "1234.5"],
    ["1'234.5", "1234.5"],
    ["1,234,567", "1234567"],
    [".5", "0.5"],
    ["5.", "5"],
    ["007", "7"],
    ["−9.40", "-9.40"],
    ["(9.40)", "-9.40"],
    ["9.40-", "-9.40"],
    ["-€5", "-5"],
    ["-0.0", "0.0"],
    ["6.650E+01", "66.5"],
    ["１２.５", "12.5"],
    ["'25", "25"],
  ])("%s is %s", (text, value) => expect(parseNumber(text, { unit: EURO })).toEqual({ value }));

  it.each([
    "",
    "abc",
    "1.2.3",
    "12,34,5",
    "1 2",
    "25¹",
    "0x10",
    "NaN",
    "Infinity",
    "--5",
    "5-6",
    "about 5",
    "$5",
    "5k",
    "<5",
    "1/2",
    ".",
    "1e999",
  ])("%j is refused", (text) => expect(parseNumber(text, { unit: EURO })).toHaveProperty("problem"));

  it("asks about 1,234 unless the decimal mark is known", () => {
    expect(parseNumber("1,234")).toMatchObject({ ambiguous: true });
    expect(parseNumber("1,234", { decimalMark: "point" })).toEqual({ value: "1234" });
    expect(parseNumber("1,234", { decimalMark: "comma" })).toEqual({ value: "1.234" });
  });

  it("takes a percent sign only where a percentage is expected", () => {
    expect(parseNumber("25 %", { unit: PERCENT })).toEqual({ value: "25" });
    expect(parseNumber("25%")).toHaveProperty("problem");
  });

  it("refuses more than 24 digits", () => {
    expect(parseNumber("1".repeat(25))).toEqual({ problem: expect.stringContaining("more than 24 digits") });
    expect(parseNumber("1".repeat(5000))).toEqual({
      problem: expect.stringContaining("more than 24 digits"),
    });
  });
});

describe("labels", () => {
  it.each([
    "Q4 2011",
    "q4 11",
    "Q4-11",
    "2011Q4",
    "2011-Q4",
    "4Q11",
    "Q4'11",
    "Q411",
    "Quarter 4 2011",
    "Oct-Dec 2011",
    "Q4 2011 (%)",
  ])("%s is the fourth quarter of 2011", (text) => expect(parseQuarter(text)).toBe("2011-Q4"));
  it.each([
    "Q5 2011",
    "Q4",
    "2011",
    "Q4 201",
    "Q1 2011/12",
    "Nov-Jan 2012",
    "Sep-Nov 2011",
    "Q4 2011 - Q1 2012",
  ])("%s is no quarter", (text) => expect(parseQuarter(text)).toBeNull());
  it.each([
    "Mid Merit",
    "MID-MERIT",
    "mid-merit (0700-2300)",
    "Mid–Merit 07:00-23:00",
    "Mid-Merit Quantity (MW)",
    "mid_merit_mw",
  ])("%s is mid-merit", (text) => expect(parseProduct(text)).toBe("mid-merit"));
  it.each(["Off-peak", "Mid-Merit 2", "Peak total"])("%s is no product", (text) =>
    expect(parseProduct(text)).toBeNull(),
  );
  it.each(["Dec11", "Dec-11", "DEC 2011", "December 2011", "2011-12", "12/2011"])(
    "%s is December 2011",
    (text) => expect(parseMonth(text)).toBe("2011-12"),
  );
  it("reads a product and a quarter from one label", () =>
    expect(parseCellLabel("Mid Merit Q1 2012")).toEqual({ product: "mid-merit", quarter: "2012-Q1" }));
  it.each(["", " ", "n/a", "N.A.", "NA", "-", "–"])("%j is blank", (text) =>
    expect(isBlank(text)).toBe(true),
  );
  it.each(["0", "#N/A", "NaN"])("%s is not blank", (text) => expect(isBlank(text)).toBe(false));
});

describe("dates", () => {
  it.each([
    "2011-07-01",
    "2011/7/1",
    "20110701",
    "01.07.2011",
    "1 July 2011",
    "01-Jul-11",
    "Fri 1st Jul 2011",
    "July 1, 2011",
    "2011-07-01 00:00:00",
    "2011-07-01T00:00:00Z",
    "40725",
  ])("%s is 1 July 2011 in any order", (text) =>
    expect(parseDate(text)).toEqual({ "day-first": "2011-07-01", "month-first": "2011-07-01" }),
  );
  it.each(["2011-02-30", "31/31/2011", "June 2011", "2011", "2011-06-30T23:00:00Z"])(
    "%s is no one day",
    (text) => expect(parseDate(text)).toEqual({ "day-first": null, "month-first": null }),
  );
});
