import { expect, it } from "vitest";
import { refusal, textFile } from "@/test/support/files";
import { readElection } from "../readers/election";
import { readEligibility } from "../readers/eligibility";
import { readFuel } from "../readers/fuel";
import { readFx } from "../readers/fx";

it.each([
  ["an election", readElection, ["Mid-Merit,,15", "Product,Q1 2012,Q2 2012", "Peak,4,"], "C"],
  ["a mistyped election", readElection, ["Peek,5,15", "Product,Q1 2012,Q2 2012", "Baseload,4,"], "B"],
  ["a transposed matrix", readEligibility, ["Peak,3", "Supplier,Nore", "Quarter,Q1 2012", "Baseload,9"], "B"],
  ["a row for each supplier", readEligibility, ["Nore,3", "Supplier,Peak Q1 2012", "Suir,9"], "B"],
  [
    "fuel quotes",
    readFuel,
    ["2011-06-28,Gas,Q1 2012,61", "Date,Fuel,Contract,Settle", "2011-06-29,Gas,Q1 2012,62"],
    "D",
  ],
  ["rates", readFx, ["2011-07-27,1.44", "Date,USD", "2011-07-28,1.426"], "B"],
])("refuses figures above the headings of %s", (_, read, lines, column) => {
  expect(refusal(() => read(textFile(...lines)))).toBe(
    `Row 1, column ${column}: is a figure above the headings: put the headings first`,
  );
});

it("remarks on other figures there", () => {
  const { rows, notices } = readElection(textFile("Version,3", "Total,4", "Product,Q1 2012", "Peak,4"));
  expect(rows).toHaveLength(1);
  expect(notices).toEqual([
    'Row 1 was left out as a title: "Version 3"',
    'Row 2 was left out as a title: "Total 4"',
  ]);
  expect(readFx(textFile("Version,3", "Date,USD", "2011-07-28,1.426")).rows).toHaveLength(1);
});
