import fc from "fast-check";
import { expect, test } from "vitest";
import { describeProblem, isInputError } from "@/lib/exact/input-error";
import { cellKey } from "@/lib/rules/cells";
import { cellsOnOffer, DEFAULT_TERMS } from "@/lib/rules/terms";
import { readPastedGrid } from "./paste-grid";

const CELLS = cellsOnOffer(DEFAULT_TERMS);

function place(text, at = CELLS[0], unit = "% of eligibility") {
  try {
    const { rows } = readPastedGrid(text, { cells: CELLS, at, unit });
    return { values: rows.map((row) => [row, row.value ?? ""]), problems: [] };
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { values: [], problems: error.problems.map(describeProblem) };
  }
}

function paste(...block) {
  const { values, problems } = place(...block);
  return problems.length > 0 ? problems : values.map(([cell, value]) => `${cellKey(cell)}=${value}`);
}

test.each([
  [
    "numbers go from the cell in focus",
    "25%\t12,5\r\n\t3\r\n",
    CELLS[1],
    ["baseload.2012-Q1=25", "baseload.2012-Q2=12.5", "mid-merit.2012-Q1=", "mid-merit.2012-Q2=3"],
  ],
  [
    "headings place a block wherever the focus is",
    "Product\tQ1 2012\tQ2 2012\nPeak (1700-2100)\t5\tn/a",
    CELLS[3],
    ["peak.2012-Q1=5"],
  ],
  [
    "a transposed block is placed by its headings",
    "\tBaseload\tPeak\nQ1 12\t1\t2",
    CELLS[0],
    ["baseload.2012-Q1=1", "peak.2012-Q1=2"],
  ],
  [
    "a heading row alone names the quarters",
    "Q2 2012\tQ3 2012\n7\t8",
    CELLS[4],
    ["mid-merit.2012-Q2=7", "mid-merit.2012-Q3=8"],
  ],
  [
    "products across and a row for every quarter fill the grid, wherever the focus is",
    "Baseload\tMid-Merit\tPeak\n1\t2\t3\n4\t5\t6\n7\t8\t\n9\t10\t0\n",
    CELLS[5],
    [
      "baseload.2011-Q4=1",
      "mid-merit.2011-Q4=2",
      "peak.2011-Q4=3",
      "baseload.2012-Q1=4",
      "mid-merit.2012-Q1=5",
      "peak.2012-Q1=6",
      "baseload.2012-Q2=7",
      "mid-merit.2012-Q2=8",
      "baseload.2012-Q3=9",
      "mid-merit.2012-Q3=10",
    ],
  ],
  ["one headed column runs down the quarters", "Peak\n1\n2", CELLS[0], ["peak.2011-Q4=1", "peak.2012-Q1=2"]],
  [
    "quarters down and no headings run across the products",
    "Q1 2012\t1\t2",
    CELLS[0],
    ["baseload.2012-Q1=1", "mid-merit.2012-Q1=2"],
  ],
  [
    "headings show that commas divide the cells",
    "Baseload, Peak\n10,20",
    CELLS[0],
    ["baseload.2011-Q4=10", "peak.2011-Q4=20"],
  ],
  [
    "a list goes by both of its names",
    "Product\tQuarter\tPercent\nPeak\tQ1 2012\t5",
    CELLS[0],
    ["peak.2012-Q1=5"],
  ],
  [
    "headings without their corner still line up",
    "Q4 2011\tQ1 2012\nPeak\t1\t",
    CELLS[0],
    ["peak.2011-Q4=1", "peak.2012-Q1="],
  ],
  [
    "a title and a heading of two lines are read",
    'Plan\n\t"Peak\n(1700-2100)"\nQ1 12\t3',
    CELLS[0],
    ["peak.2012-Q1=3"],
  ],
  [
    "a blank row keeps its place",
    "1\n\n3",
    CELLS[0],
    ["baseload.2011-Q4=1", "mid-merit.2011-Q4=", "peak.2011-Q4=3"],
  ],
  [
    "quarters may stand under their years",
    "\t2011\t2012\n\tQ4\tQ1\nPeak\t1\t2",
    CELLS[0],
    ["peak.2011-Q4=1", "peak.2012-Q1=2"],
  ],
  ["a list needs no headings", "Peak\tQ1 2012\t5", CELLS[0], ["peak.2012-Q1=5"]],
  [
    "a figure in a cell not on offer stops the paste",
    "1\t2\t3",
    CELLS[8],
    ['Peak Q2 2012 is not on offer, and the block has "3" there.'],
  ],
  [
    "a figure beyond the grid stops the paste",
    "1\t2",
    CELLS[3],
    ['Row 1, column B: "2" falls outside the grid'],
  ],
  [
    "a row with an unknown name is never guessed",
    "Baseload\t1\nOff-peak\t2",
    CELLS[0],
    [expect.stringContaining('Row 2, column A: "Off-peak" is not a product')],
  ],
])("%s", (_title, text, at, expected) => {
  expect(paste(text, at)).toEqual(expected);
});

test.each([
  ["Off-peak\t5", '"Off-peak" is not a figure'],
  ["Jan\tFeb\n1\t2", '"Feb" is not a figure'],
  ["Peak\t1\nPeak\t2", "Peak Q4 2011 is given twice"],
  ["Q4 2011\t\tQ1 2012\n1\t2\t3", "column B: has figures but no heading"],
  ["Baseload\tQ1 2012\n1\t2", "a table needs products"],
  ["\tBaseload\nPeak\t1", "No table was found"],
  ["1\tPeak", "above the figures or to their left"],
  ["MW\tQ4 2011\nPeak\t20", '"MW" is not in the unit expected'],
  ["Peak\t20 MW", '"20 MW" is not a number in the unit expected'],
  ["12,5\t1.250", '"1.250" is ambiguous'],
  ["Baseload\n1\n2\n3\n4\n5", '"5" falls outside the grid'],
  ["2011\t2012\n25\t30", "2011 looks like a year"],
  ["Q4\tQ1\n2011\t2012\n25\t30", '"Q4", "Q1" were not recognised'],
  ["Q4 2011\tQ1 2012\n2011\t2012", "2011 is a year"],
  ["\t2011\t2012\nPeak\t25\t30", '"2011" is not a product, a quarter or a percentage'],
  ["Product\tQuarter\tPrice\nPeak\tQ1 2012\t75", '"Price"'],
  ["Product\tPrice\nPeak\t75", '"Price" is not a product, a quarter or a percentage'],
])("%j is refused, with the reason", (text, reason) => {
  const { values, problems } = place(text);
  expect([values, problems.join(" ")]).toEqual([[], expect.stringContaining(reason)]);
});

test("each grid takes its own unit, and no other", () => {
  const prices = "Product\tQuarter\tPrice (€/MWh)\nPeak\tQ1 2012\t€75.50";
  expect(paste(prices, CELLS[0], "€/MWh")).toEqual(["peak.2012-Q1=75.50"]);
  expect(paste("€/MWh\tQ4 2011\nPeak\t75", CELLS[0], "€/MWh")).toEqual(["peak.2011-Q4=75"]);
  expect(paste("2000\t2000", CELLS[0], "MWh")).toEqual(["baseload.2011-Q4=2000", "baseload.2012-Q1=2000"]);
  for (const [text, unit] of [
    [prices, "MW"],
    ["MWh\tQ4 2011\nPeak\t8000", "MW"],
    ["MWh\tQ4 2011\nPeak\t8000", "€/MWh"],
    ["2011\t2012\n70\t72", "€/MWh"],
  ])
    expect(place(text, CELLS[0], unit).values).toEqual([]);
});

test("any block is refused, or each of its figures gets a cell that agrees with its row’s name", () => {
  const LABELS = { Baseload: "baseload", Peak: "peak", "Q4 2011": "2011-Q4", "Q1 2012": "2012-Q1" };
  const label = fc.constantFrom(...Object.keys(LABELS), "");
  const row = fc.array(
    fc.oneof({ arbitrary: fc.constant("#"), weight: 6 }, { arbitrary: label, weight: 1 }),
    { minLength: 1, maxLength: 3 },
  );
  const blocks = fc.tuple(
    fc.array(fc.array(label, { minLength: 1, maxLength: 3 }), { maxLength: 1 }),
    fc.array(row, { minLength: 1, maxLength: 3 }),
  );
  let placedBlocks = 0;
  fc.assert(
    fc.property(blocks, fc.constantFrom(...CELLS), ([head, body], at) => {
      let count = 0;
      const rows = [...head, ...body].map((cells) =>
        cells.map((text) => (text === "#" ? String(++count) : text)),
      );
      const { values, problems } = place(rows.map((cells) => cells.join("\t")).join("\n"), at);
      if (problems.length > 0) return;
      placedBlocks += 1;
      const figures = values.filter(([, value]) => value !== "");
      expect(figures).toHaveLength(count);
      for (const [cell, value] of figures) {
        const own = rows.find((cells) => cells.includes(value));
        for (const name of own.filter((text) => text in LABELS))
          expect(cellKey(cell)).toContain(LABELS[name]);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(placedBlocks).toBeGreaterThan(200);
});
