import { expect, it } from "vitest";
import type { Cell } from "@/lib/rules/cells";
import type { Formula } from "@/lib/rules/formula";
import { columnName, columnsOf, freeColumn, readSheet, toSheet } from "./formula-sheet";

const CELLS: Cell[] = [
  { product: "baseload", quarter: "2027-Q3" },
  { product: "peak", quarter: "2027-Q4" },
];
const FORMULA: Formula = {
  constant: "8.10",
  terms: [
    { coefficient: "0.5", fuels: ["coal", "gas"] },
    { coefficient: "-9.40", fuels: ["gas"] },
    { coefficient: "2", fuels: ["gas"] },
  ],
};
const BEFORE = { baseload: { "2027-Q3": FORMULA } };

it("gives like terms a column each, since each is rounded by itself", () => {
  expect(columnsOf(BEFORE).map(columnName)).toEqual(["Gas × Coal", "Gas", "Gas (2)"]);
  expect(freeColumn("gas", columnsOf(BEFORE))).toBe("gas_3");
});

it("gives an untouched row back as it was, and no formula for a blank row", () => {
  expect(readSheet(CELLS, columnsOf(BEFORE), toSheet(CELLS, BEFORE), BEFORE).formulae).toEqual(BEFORE);
});

it("leaves out blank terms, and puts a problem back in the column where it was typed", () => {
  const sheet = { peak: { "2027-Q4": { constant: "1", gas: " ", coal: "x" } } };
  const { formulae, place } = readSheet(CELLS, ["gas", "coal"], sheet, {});
  expect(formulae).toEqual({
    peak: { "2027-Q4": { constant: "1", terms: [{ coefficient: "x", fuels: ["coal"] }] } },
  });
  expect(place({ field: "formulae.peak.2027-Q4.terms.0.coefficient", message: "" }).field).toBe(
    "formulae.peak.2027-Q4.coal",
  );
});
