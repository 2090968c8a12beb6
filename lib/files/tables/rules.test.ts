import { expect, it } from "vitest";
import { cellsOf } from "@/test/support/files";
import type { GridLayout } from "../layouts";
import { MEGAWATTS } from "../parse/number";
import { isLikeGridRow, isLikeListRow } from "./above-headings";
import { cutRows, mayBeSplit, overlongRows } from "./alignment";
import { gridsIn, isEmptyRowOf } from "./find-grids";
import { listColumnsAt } from "./find-lists";
import { findLabelColumns, gatherTurnedRows, takeTitledAxes } from "./grid-axes";
import { areRowLabels, gridAt, isSupplierRow, quartersUnderYears, spanningHeadings } from "./grid-headings";
import { isDataRow, totalTest } from "./grid-rows";
import { isIgnorable, likeliestHeadings } from "./headings";
import { isRemark, isSumLabel, isTotalLabel, isUnitOrBlank } from "./lines";
import { isPlainTitle, statedFact } from "./titles";

const LAYOUT: GridLayout = {
  unit: MEGAWATTS,
  valueLabel: "MW",
  valueHeading: /^mw$/,
  wrongUnit: /%/,
  bySupplier: true,
};
const sheetOf = (...lines: string[]) => cellsOf(...lines).sheet;

function gridOf(...lines: string[]) {
  const cells = cellsOf(...lines);
  return { cells, sheet: cells.sheet, grid: gridsIn(cells, LAYOUT)[0] };
}

it.each([
  [
    "isTotalLabel",
    isTotalLabel,
    ["Total", "Sub-total", "Total for Q4", "All suppliers"],
    ["Total Power Ltd", "Nore total"],
  ],
  ["isSumLabel", isSumLabel, ["Total", "Nore total"], ["Total Power Ltd"]],
  ["isUnitOrBlank", isUnitOrBlank, ["(MW)", "€/tCO2", "dd/mm/yyyy", "n/a"], ["5%", "Peak"]],
  ["isIgnorable", isIgnorable, ["Total", "row_id", "#", "Unnamed: 0", "ignore"], ["Basload", ""]],
  [
    "isPlainTitle",
    (text) => isPlainTitle(text, (word) => word === "gas"),
    ["Gas, 28 June 2011 (v2)"],
    ["Dutch gas"],
  ],
  [
    "isRemark",
    (line) => isRemark(sheetOf(line, "a,b", "c,d"), 0),
    ["Page 2", "Source: ICE,x", "Fax:,none"],
    ["Peak;5;6", "Fax:,5", "12"],
  ],
] as [string, (text: string) => boolean, string[], string[]][])("%s", (_, rule, yes, no) => {
  expect([...yes, ...no].filter((text) => rule(text))).toEqual(yes);
});

it("statedFact finds a value in its label's cell or the next", () => {
  const cells = cellsOf("Date: 1 June,", "Date:,,2 June", "Date:,Signed:");
  const facts = [0, 1, 2].map((row) => statedFact({ cells, row, text: "" }, /^date$/));
  expect(facts).toEqual([{ text: "1 June", column: 0 }, { text: "2 June", column: 2 }, null]);
});

it("likeliestHeadings is the first of the fullest rows of words", () => {
  expect(likeliestHeadings(sheetOf("a,b", "a,b,c", "a,b,c", "a,b,c,4"))?.row).toBe(1);
  expect(likeliestHeadings(sheetOf("a", "b,2011-06-28"))).toBeNull();
});

it("mayBeSplit needs a comma between two halves of a number", () => {
  expect([0, 1].map((column) => mayBeSplit(sheetOf("Gas,65,50"), 0, column))).toEqual([false, true]);
  expect(mayBeSplit(sheetOf("Gas;65;50"), 0, 1)).toBe(false);
});

it("overlongRows spares a separator at the end of a row", () => {
  expect(overlongRows(sheetOf("a,b", "x,1,5", "x,y,", "x,1"), 0, [1, 2, 3])).toEqual([1]);
});

it("cutRows finds a short last row only where the file stops in mid-line", () => {
  const sheet = {
    ...sheetOf("a,b,c"),
    rows: [
      ["a", "b", "c"],
      ["x", "1", "2"],
      ["x", "1"],
    ],
  };
  expect(cutRows(sheet, 0, [1, 2])).toEqual([]);
  expect(cutRows({ ...sheet, text: { ...sheet.text!, endsMidLine: true } }, 0, [1, 2])).toEqual([2]);
});

it("listColumnsAt prefers the surer of two headings, and wants all that is required", () => {
  const layout = {
    fields: { day: { label: "Day", required: true }, price: { label: "Settle", aliases: ["Price"] } },
  };
  const cells = cellsOf("Price,Day,Settle", "Price,Settle");
  expect([0, 1].map((row) => listColumnsAt(cells, row, layout))).toEqual([{ day: 1, price: 2 }, null]);
});

it("isLikeListRow compares a row's labels with the first row's", () => {
  const sheet = sheetOf("2011-06-27,1.4", "Version,3", "2011-06-28,1.5");
  expect([0, 1].map((row) => isLikeListRow(sheet, row, 2, [0, 1]))).toEqual([true, false]);
});

it("isLikeGridRow wants a label, or a name with several figures", () => {
  const { sheet, grid } = gridOf("Peak,1", "Peek,1,2", "Fax:,1,2", "Round,1", "Product,Q4 2011,Q1 2012");
  expect([0, 1, 2, 3].filter((row) => isLikeGridRow(sheet, row, grid))).toEqual([0, 1]);
});

it("quartersUnderYears holds a year only while its quarters rise", () => {
  expect([...quartersUnderYears(sheetOf("2011,,,2012", "Q3,Q4,Q1,Q2"), 1)]).toEqual([
    [0, "2011-Q3"],
    [1, "2011-Q4"],
    [3, "2012-Q2"],
  ]);
});

it("spanningHeadings runs a heading on over blanks and dittos", () => {
  const { sheet, grid } = gridOf(",Nore,,Ditto,Suir", ",Q4 11,Q1 12,Q2 12,Q4 11");
  expect(spanningHeadings(sheet, 0, grid).map(([, column]) => column)).toEqual([1, 1, 1, 4]);
});

it("isSupplierRow wants names over the figures", () => {
  const { sheet, grid } = gridOf(
    "Supplier,Nore,Suir",
    "Supplier,Nore,Date:",
    "Desk,Nore,Suir",
    ",Q4 11,Q1 12",
  );
  expect([0, 1, 2].filter((row) => isSupplierRow(sheet, row, grid))).toEqual([0]);
});

it("areRowLabels tells an empty row from headings", () => {
  expect(areRowLabels([{ column: 0, product: "peak" }])).toBe(true);
  expect(
    areRowLabels([
      { column: 1, product: "peak" },
      { column: 2, quarter: "2011-Q4" },
    ]),
  ).toBe(true);
  expect(areRowLabels([{ column: 1, product: "peak" }])).toBe(false);
});

it("gridAt takes labels, one heading of figures, or companies", () => {
  const at = (line: string) => gridAt(cellsOf(line), 0, 0, LAYOUT)?.values.map(({ column }) => column);
  const lines = [
    "Quarter,Peak",
    "Product,Quarter,MW",
    "Product,Quarter,Nore Ltd,Suir",
    "Product,Quarter,Suir",
    "Quarter,Peak,5",
  ];
  expect(lines.map(at)).toEqual([[1], [2], [2], undefined, undefined]);
});

it("isEmptyRowOf takes a lone label beside the figures as a row", () => {
  const { cells, grid } = gridOf(",,Q4 11,Q1 12", ",Peak,,", ",,Q2 12,");
  expect([1, 2].map((row) => isEmptyRowOf(grid, gridAt(cells, row, row, LAYOUT)!))).toEqual([true, false]);
});

it("findLabelColumns goes by content", () => {
  const { sheet, grid } = gridOf("Product,,Q4 11", "Power,Peak,5");
  expect([findLabelColumns(sheet, grid), grid.labels]).toEqual([true, { product: 1 }]);
  const bare = gridOf(",Q4 11", "Power,5");
  expect(findLabelColumns(bare.sheet, bare.grid)).toBe(false);
});

it("takeTitledAxes takes a title's product unless a line below names another", () => {
  const product = (...more: string[]) => {
    const { cells, grid } = gridOf("Peak", "Supplier,Q4 11", "Nore,1", ...more, "Suir,2");
    takeTitledAxes(cells, grid, true);
    return grid.values[0].product;
  };
  expect([product(), product("Base hours")]).toEqual(["peak", undefined]);
});

it("gatherTurnedRows finds suppliers below the headings, and figures above", () => {
  const { sheet, grid } = gridOf("Peak,1,2", "Quarter,Q4 11,Q4 11", "Supplier,Nore,Suir");
  gatherTurnedRows(sheet, grid, true);
  expect([grid.rows, grid.values[1].supplierAt]).toEqual([[0], [2, 2]]);
});

it("totalTest knows a total of one of the grid's own groups", () => {
  const { sheet, grid } = gridOf("Supplier,Peak Q4 11", "Nore,1");
  expect(["Total Nore", "Total Energy"].map(totalTest(sheet, grid))).toEqual([true, false]);
});

it("isDataRow keeps spoiled rows, and drops totals, units and facts", () => {
  const { sheet, grid } = gridOf(
    "Product,Q4 11,Q1 12",
    ",(MW),(MW)",
    "Peek,ten,five",
    "Peak,,",
    "Total,1,2",
    "Fax:,5,",
  );
  expect(grid.rows.filter((row) => isDataRow(sheet, row, grid, isSumLabel))).toEqual([2, 3]);
});
