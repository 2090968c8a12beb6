import fc from "fast-check";
import { expect, test } from "vitest";
import { cellKey } from "@/lib/rules/cells";
import { cellsOnOffer, DEFAULT_TERMS } from "@/lib/rules/terms";
import { placeBlock } from "./place-block";

const CELLS = cellsOnOffer(DEFAULT_TERMS);

function paste(text, at = CELLS[0]) {
  const { values, problems } = placeBlock(text, at, CELLS, "% of eligibility");
  return problems.length > 0 ? problems : values.map(([cell, value]) => `${cellKey(cell)}=${value}`);
}

test.each([
  [
    "numbers go from the cell in focus, and a unit stays for the form to judge",
    "25%\t12,5\r\n\t3\r\n",
    CELLS[1],
    ["baseload.2012-Q1=25%", "baseload.2012-Q2=12.5", "mid-merit.2012-Q1=", "mid-merit.2012-Q2=3"],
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
    "a decimal comma settles what a point is",
    "12,5\t1.250",
    CELLS[0],
    ["baseload.2011-Q4=12.5", "baseload.2012-Q1=1250"],
  ],
  [
    "a figure in a cell not on offer stops the paste",
    "1\t2\t3",
    CELLS[8],
    ['Peak Q2 2012 is not on offer, and the block has "3" there.'],
  ],
  ["a figure beyond the grid stops the paste", "1\t2", CELLS[3], ['"2" falls outside the grid.']],
  [
    "a row with an unknown name is never guessed",
    "Baseload\t1\nOff-peak\t2",
    CELLS[0],
    ['"Off-peak" is not a product or a quarter.'],
  ],
])("%s", (_title, text, at, expected) => {
  expect(paste(text, at)).toEqual(expected);
});

test.each([
  ["Off-peak\t5", '"Off-peak" is not a figure'],
  ["Jan\tFeb\n1\t2", '"Feb" is not a product or a quarter'],
  ["Peak\t1\nPeak\t2", "Peak Q4 2011 has two figures"],
  ["Q4 2011\t\tQ1 2012\n1\t2\t3", '"2" has no product or no quarter'],
  ["Baseload\tQ1 2012\n1\t2", "mix products and quarters"],
  ["\tBaseload\nPeak\t1", "a product and a quarter between them"],
  ["1\tPeak", "above the figures or to their left"],
  ["MW\tQ4 2011\nPeak\t20", 'The block says "MW", and this grid is in % of eligibility'],
  ["Baseload\n1\n2\n3\n4\n5", '"5" falls outside the grid'],
])("%j is refused, with the reason", (text, reason) => {
  expect(placeBlock(text, CELLS[0], CELLS, "% of eligibility")).toEqual({
    values: [],
    problems: [expect.stringContaining(reason)],
  });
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
      const { values, problems } = placeBlock(
        rows.map((cells) => cells.join("\t")).join("\n"),
        at,
        CELLS,
        "%",
      );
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
