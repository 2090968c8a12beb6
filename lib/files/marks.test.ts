import { expect, it } from "vitest";
import { textFile } from "@/test/support/files";
import type { Drawing } from "./drawing";
import { isFileError } from "./read-options";
import { readElection } from "./readers/election";
import { readEligibility } from "./readers/eligibility";
import { readFx } from "./readers/fx";
import { readQuotes } from "./readers/quotes";
import { readStack } from "./readers/stack";

const LETTERS = { heading: "H", label: "L", figure: "9", "left-out": "-", fault: "!" };

function drawingOf(read: () => { drawing?: Drawing }): Drawing {
  try {
    return read().drawing!;
  } catch (error) {
    if (!isFileError(error)) throw error;
    return error.drawing!;
  }
}

it.each([
  [
    "a grid",
    readElection,
    ["Monday", "Product,Q4 2011,Total", "Peak,5,5", "Total,5,5"],
    ["-", "HH-", "L9-", "---"],
  ],
  [
    "a titled grid",
    readEligibility,
    ["Supplier: Nore", ",2012", "Product,Q1", "Peak,5"],
    ["L", " H", "HH", "L9"],
  ],
  ["a list on its side", readFx, ["Date,2011-06-28", "JPY,115", "USD,1.43"], ["HL", "--", "H9"]],
  ["a column for each contract", readQuotes, ["Date,Gas Q1 12,Ref", "2011-06-28,61,7"], ["HH-", "L9-"]],
  ["a bad cell, and a missing one", readElection, ["Product,Q4 2011", "Peak,ten", ",4"], ["HH", "L!", "!9"]],
  ["a bad row", readQuotes, ["Date,USD", "2011-06-28,1,43"], ["HH", "!!!"]],
  ["unknown headings", readElection, ["a,b", "1,2"], ["!!", "--"]],
  ["an unclosed quotation mark", readElection, ["a,b", 'c,"d'], ["--", "!!"]],
])("marks each cell of %s", (_, read, lines, marks) => {
  const { rows } = drawingOf(() => read(textFile(...lines))).sheets[0];
  expect(
    rows.map(({ cells }) =>
      cells
        .map((cell) => (cell ? LETTERS[cell[1]] : " "))
        .join("")
        .trimEnd(),
    ),
  ).toEqual(marks);
});

it("names each figure, by its reader's words or else by its row's labels", () => {
  expect(readQuotes(textFile("Date,Coal Q1 12 Bid", "2011-06-28,120")).drawing?.figures).toEqual([
    { sheet: null, row: 1, column: 1, value: "120", name: "Coal Q1 2012 on 28 Jun 2011", part: "Bid" },
  ]);
  expect(readStack(textFile("Name,Volume,Price", "Unit 1,5,40")).drawing?.figures[1]).toMatchObject({
    name: "Unit 1",
    part: "Price",
  });
});

it("draws a bounded part of a long sheet, with its faults, and explains all of it on request", () => {
  const lines = ["Volume,Price", ...Array.from({ length: 1500 }, () => "5,40")];
  const { sheets, figures } = drawingOf(() => readStack(textFile(...lines, "5,lots")));
  expect([sheets[0].height, sheets[0].rows.length, figures.length]).toEqual([1502, 300, 2000]);
  expect(sheets[0].rows.at(-1)).toMatchObject({
    index: 1501,
    cells: [
      ["5", "figure"],
      ["lots", "fault"],
    ],
  });
  expect(readStack(textFile(...lines), { explain: true }).drawing?.figures).toHaveLength(3000);
});
