import { describe, expect, it } from "vitest";
import { refusal, textFile } from "@/test/support/files";
import { readEligibility } from "../readers/eligibility";
import { readFuel } from "../readers/fuel";

const read = (...lines: string[]) =>
  readEligibility(textFile(...lines)).rows.map((row) => `${row.supplier} ${row.quarter} ${row.mw}`);
const START = ["Supplier,Quarter,Peak", "Liffey,Q1 2012,6", ",Q2 2012,7", "Nore,Q1 2012,4"];
const READ = ["Liffey 2012-Q1 6", "Liffey 2012-Q2 7", "Nore 2012-Q1 4"];

describe("a label written once for a group", () => {
  it.each(["Total", "All suppliers", "Market total"])("leaves out every row of the group %s", (label) => {
    const bytes = textFile(...START, `${label},Q1 2012,10`, ",Q2 2012,7");
    expect(readEligibility(bytes).notices).toHaveLength(2);
    expect(read(...START, `${label},Q1 2012,10`, ",Q2 2012,7")).toEqual(READ);
  });

  it("may stand on the group's own total", () => {
    expect(read(...START, "Suir,Total,5", ",Q3 2012,5")).toEqual([...READ, "Suir 2012-Q3 5"]);
  });

  it("may be a quarter, with suppliers inside it", () => {
    expect(
      read("Quarter,Supplier,Peak", "Q1 2012,Liffey,6", ",Nore,4", ",Total,10", "Q2 2012,Liffey,7").sort(),
    ).toEqual(READ);
  });

  it.each(['""""', "〃", "Ditto", "-do-"])("is repeated by the ditto mark %s", (mark) => {
    expect(read(...START, `${mark},Q2 2012,1`)).toEqual([...READ, "Nore 2012-Q2 1"]);
    expect(read(`Supplier,Nore,${mark}`, "Quarter,Q1 2012,Q2 2012", "Peak,4,1")).toEqual([
      "Nore 2012-Q1 4",
      "Nore 2012-Q2 1",
    ]);
    expect(refusal(() => read(START[0], `${mark},Q2 2012,1`))).toMatch(/Row 2, column A: .* not a supplier/);
  });

  it.each([
    ["an empty line", ""],
    ["a subtotal", "Nore Total,,4"],
    ["a note", "Page 2"],
    ["a heading of totals", ",Totals"],
  ])("does not run on past %s", (_, line) => {
    expect(refusal(() => read(...START, line, ",Q2 2012,7"))).toMatch(
      /Row 6, column A: the supplier is missing/,
    );
  });

  it("does not take in a last row that adds up the others", () => {
    const lines = ["Supplier,Quarter,Peak", "Liffey,Q2 2012,7", "Suir,Q2 2012,1.5", "Nore,Q1 2012,4"];
    expect(refusal(() => read(...lines, ",Q2 2012,8.5"))).toMatch(
      /^Row 5, column A: .*adds up the rows above/,
    );
    expect(read(...START, ",Q2 2012,7")).toEqual([...READ, "Nore 2012-Q2 7"]);
  });

  it("does not run on into the next supplier's group", () => {
    const lines = ["Supplier,Product,Quarter,MW", "Liffey,Peak,Q1 2012,6", ",,Q2 2012,7", "Nore,,Q1 2012,4"];
    expect(refusal(() => read(...lines))).toBe("Row 4, column B: the product is missing");
  });

  it("is not a quarter that was forgotten in one row", () => {
    const lines = ["Quarter,Supplier,Peak", "Q1 2012,Nore,4", "Q2 2012,Nore,1", ",Suir,6", "Q1 2012,Suir,7"];
    expect(refusal(() => read(...lines))).toBe("Row 4, column A: the quarter is missing");
  });

  it.each(["Average,Gas,Q1 2012,61", "Prices for 29 June", ",Trading date: 29/06/2011"])(
    "is no date for the prices after %s",
    (line) => {
      const bytes = textFile(
        "Date,Fuel,Contract,Settle",
        "2011-06-28,Gas,Q1 2012,61",
        line,
        ",Gas,Q2 2012,58",
      );
      expect(refusal(() => readFuel(bytes))).toBe("Row 4, column A: the date is missing");
    },
  );
});
