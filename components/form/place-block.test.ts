import { expect, test } from "vitest";
import { cellKey } from "@/lib/rules/cells";
import { cellsOnOffer, DEFAULT_TERMS } from "@/lib/rules/terms";
import { placeBlock } from "./place-block";

const CELLS = cellsOnOffer(DEFAULT_TERMS);

function paste(text, at = CELLS[0]) {
  const { values, problems } = placeBlock(text, at, CELLS);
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
  ["text stays, for the field to refuse", "ten\t5", CELLS[0], ["baseload.2011-Q4=ten", "baseload.2012-Q1=5"]],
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
    ['"2" falls outside the grid.'],
  ],
])("%s", (_title, text, at, expected) => {
  expect(paste(text, at)).toEqual(expected);
});
