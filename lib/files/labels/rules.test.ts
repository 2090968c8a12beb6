import { expect, it } from "vitest";
import { cellsOf } from "@/test/support/files";
import type { GridLayout } from "../layouts";
import { PERCENT } from "../parse/number";
import { gridsIn } from "../tables/find-grids";
import { isSumLabel } from "../tables/lines";
import { titlesBetween } from "../tables/titles";
import { endsGroup, inheritedLabels, isSetOff, mayStartAnotherDay, recurs, wrappedYears } from "./groups";
import { secondTableAt } from "./label-grids";
import { mayNameSupplier, supplierAfter, supplierOfTitles, supplierStatedIn } from "./supplier-titles";
import { unitsOfTitle, workingColumns } from "./units";

const LAYOUT: GridLayout = {
  unit: PERCENT,
  valueLabel: "%",
  valueHeading: /^%$/,
  wrongUnit: /mw/,
  bySupplier: false,
};
const sheetOf = (...lines: string[]) => cellsOf(...lines).sheet;
const titlesOf = (...lines: string[]) => titlesBetween(cellsOf(...lines), 0, lines.length);

it("inheritedLabels fills blanks, but only dittos where any label is repeated", () => {
  const from = (lines: string[], breakAt = -1) => {
    const rows = [...lines.keys()];
    return [...inheritedLabels(sheetOf(...lines), 0, rows, new Set(rows), (row) => row === breakAt)];
  };
  expect(from(["A,1", ",2", "B,3", ",4"])).toEqual([
    [1, 0],
    [3, 2],
  ]);
  expect(from(["A,1", ",2", "B,3", ",4"], 3)).toEqual([[1, 0]]);
  expect(from(["A,1", "A,2", "ditto,3", ",4"])).toEqual([[2, 1]]);
});

it("mayStartAnotherDay looks for a day in a line", () => {
  const sheet = sheetOf("Prices for Tuesday", "Page 2");
  expect([0, 1].map((row) => mayStartAnotherDay(sheet, row))).toEqual([true, false]);
});

it("wrappedYears stops a year at the quarter that comes round", () => {
  const sheet = sheetOf("2011,Q3", ",Q4", ",Q1", ",Q2");
  expect(wrappedYears(sheet, [0, 1, 2, 3], 1, new Map([1, 2, 3].map((row) => [row, 0])))).toEqual([2, 3]);
});

it("recurs ignores blanks and dittos", () => {
  expect(recurs(sheetOf("A,1", "B,1", "A,1"), [0, 1, 2], 0)).toBe(true);
  expect(recurs(sheetOf("A,1", "ditto,1", "ditto,1", ",1", ",1"), [0, 1, 2, 3, 4], 0)).toBe(false);
});

it("isSetOff sees an empty line, unless a label on its own stands over it", () => {
  const sheet = sheetOf("A,1", "", ",2", "B,", "", ",3");
  expect([isSetOff(sheet, 2, 0, 0), isSetOff(sheet, 3, 2, 0), isSetOff(sheet, 5, 3, 0)]).toEqual([
    true,
    false,
    false,
  ]);
});

it("endsGroup is an outer total or a heading of totals", () => {
  const sheet = sheetOf("Total,,,5", ",,Total,5", ",,Totals,");
  expect([0, 1, 2].map((row) => endsGroup(sheet, row, 1, isSumLabel))).toEqual([true, false, true]);
});

it("secondTableAt finds a label among the figures that is not the row's own", () => {
  const cells = cellsOf("Product,Q4 11,,Q1 12", "Peak,1,Baseload,2", "Peak,1,Peak,2");
  expect([1, 2].map((row) => secondTableAt(cells.sheet, row, gridsIn(cells, LAYOUT)[0]))).toEqual([
    2,
    undefined,
  ]);
});

it("workingColumns leaves out MW only where a percentage stands beside each", () => {
  const working = (row: string) => {
    const cells = cellsOf("Quarter,Peak %,Peak MW", row);
    return workingColumns(cells.sheet, gridsIn(cells, LAYOUT)[0], LAYOUT).map(({ column }) => column);
  };
  expect([working("Q4 11,5,6"), working("Q4 11,,6")]).toEqual([[2], []]);
});

it("unitsOfTitle heeds MW near the headings or over quantities, and kW or a declared unit anywhere", () => {
  const units = [
    unitsOfTitle("Matrix (MW)", true),
    unitsOfTitle("Matrix (MW)", false),
    unitsOfTitle("Matrix (MW)", false, true),
    unitsOfTitle("All in kW.", false),
    unitsOfTitle("Units: megawatt hours", false),
    unitsOfTitle("At least 5 MW", true),
    unitsOfTitle("Prices are in €/MWh", false, true),
  ];
  expect(units.map((found) => found[0])).toEqual(["mw", undefined, "mw", "kw", "mwh", undefined, undefined]);
});

it("supplierStatedIn knows three forms", () => {
  const titles = titlesOf(
    "Supplier: Nore",
    "Suir's eligibility for Directed Contracts",
    "Liffey Teo",
    "Barrow",
  );
  expect(titles.map(supplierStatedIn)).toEqual(["Nore", "Suir", "Liffey Teo", null]);
});

it("mayNameSupplier passes over notes, labels and plain words", () => {
  const lines = ["To: Nore", "Matrix for Nore", "From: Generator", "Baseload", "Eligibility matrix 2011"];
  expect(lines.filter((text) => mayNameSupplier({ text }))).toEqual(lines.slice(0, 2));
});

it("supplierOfTitles doubts a letterhead, and not a statement", () => {
  const of = (...lines: string[]) => supplierOfTitles(cellsOf(...lines), titlesOf(...lines));
  expect(of("Generator Ltd", "To: Nore")).toMatchObject({ name: null, doubt: { text: "To: Nore" } });
  expect(of("Generator Ltd", "Supplier: Nore").name).toBe("Nore");
});

it("supplierAfter follows a statement, and doubts a bare name", () => {
  const after = titlesOf("Supplier: Suir", "Suir", "Page 2").map((title) =>
    supplierAfter(title, { name: "Nore" }),
  );
  expect(after.map((next) => next?.name)).toEqual(["Suir", null, undefined]);
});
