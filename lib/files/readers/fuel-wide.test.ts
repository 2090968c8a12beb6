import { expect, it } from "vitest";
import { refusal, textFile, workbookFile } from "@/test/support/files";
import { readFuel } from "./fuel";
import { readQuotes } from "./quotes";

const EXPECTED = [
  { date: "2011-06-28", fuel: "gas", contract: "2012-Q1", settle: "61.5" },
  { date: "2011-06-28", fuel: "coal", contract: "2012-Q1", bid: "120.25", ask: "121" },
  { date: "2011-06-29", fuel: "carbon", contract: "2012-12", settle: "12.8" },
];

it("reads a column for each contract", () => {
  const bytes = textFile(
    "Trade date;NBP Q1-12 (p/therm);Coal Q1 2012 Bid;Coal Offer Q1 12;Dec12 EUA",
    "28/06/2011;61,5;120,25;121;n/a",
    "29/06/2011;;;;12,8",
    "Average;61,5;120,25;121;12,8",
  );
  expect(readQuotes(bytes).rows).toEqual(EXPECTED);
});

it("takes the fuel of such columns from a title or a sheet, beside a list", async () => {
  const bytes = await workbookFile({
    Sheet1: [["Gas prices"], ["Date", "Q1 2012"], ["2011-06-28", 61.5]],
    Coal: [
      ["Date", "Contract", "Bid", "Ask"],
      ["2011-06-28", "Q1 2012", 120.25, 121],
    ],
    Carbon: [
      ["Date", { value: new Date("2012-12-01"), format: "mmm-yy" }],
      ["2011-06-29", 12.8],
    ],
  });
  expect(readFuel(bytes).rows).toEqual(EXPECTED);
});

it.each([
  ["a bad price", ["Date,Gas Q1 12,Gas Q2 12", "2011-06-28,61,6o"], /^Row 2, column C: "6o"/],
  ["another unit", ["Date,Gas Q1 12 (€/MWh)", "2011-06-28,24"], /^Row 2, column B: gas is quoted in pence/],
  ["a row of other units", ["Date,Gas Q1 12", ",£/therm", "2011-06-28,0.6"], /gas is quoted in pence/],
  ["another market", ["Date,Gas Q1 12,TTF Q1 12", "2011-06-28,61,24"], /^Row 1, column C: the heading/],
  [
    "another market's title",
    ["TTF gas", "Date,Q1 12", "2011-06-28,24"],
    /^Row 1, column A: .*another market/,
  ],
  ["volumes", ["Date,Gas Q1 12,Gas Q2 12 Volume", "2011-06-28,61,900"], /^Row 1, column C: the heading/],
  ["no fuel", ["Date,Q1 12", "2011-06-28,61"], /^Row 1: has no Fuel column/],
  [
    "one column without its fuel",
    ["Date,Gas Q1 12,Q2 12", "2011-06-28,61,58"],
    /column C: the fuel is missing/,
  ],
  ["two rows of headings", ["Gas", ",Settle,Volume", "Date,Q1 12,Q2 12", "2011-06-28,61,900"], /second row/],
  ["a price given twice", ["Date,Gas Q1 12,NBP Q1 2012", "2011-06-28,61,62"], /column C: is a second column/],
  [
    "no date",
    ["Date,Gas Q1 12,Gas Q2 12", "2011-06-28,61,", ",,58"],
    /^Row 3, column A: the date is missing/,
  ],
  ["a decimal comma", ["Date,Gas Q1 12", "2011-06-28,61,5"], /^Row 2: has 3 fields/],
  ["prices above the headings", ["2011-06-27,60", "Date,Gas Q1 12", "2011-06-28,61"], /^Row 1, column B/],
])("refuses %s where the user sees it", (_, lines, message) =>
  expect(refusal(() => readFuel(textFile(...lines)))).toMatch(message),
);
