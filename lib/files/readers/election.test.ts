import { describe, expect, it } from "vitest";
import { refusal, textFile, workbookFile } from "@/test/support/files";
import { readElection } from "./election";

const read = (bytes: Uint8Array, options = {}) =>
  readElection(bytes, options)
    .rows.map((row) => `${row.product} ${row.quarter} ${row.percent}`)
    .sort();
const EXPECTED = ["baseload 2011-Q4 20", "baseload 2012-Q1 0.5", "peak 2012-Q1 7.5"];

describe("an election reads the same", () => {
  it.each(
    Object.entries({
      "as the form's grid": ["Product,Q4 2011,Q1 2012", "Baseload,20%,0.5", "Mid-Merit,,-", "Peak,n/a,7.5%"],
      "with no corner heading": [",Q4 2011,Q1 2012", "Baseload,20,0.5", "Mid-Merit", "Peak,,7.5"],
      "with semicolons and decimal commas": ["Product;Q4 11;Q1 12", "BASELOAD;20 %;0,5", "peak;n.a.;7,5%"],
      transposed: ["Quarter\tBaseload\tMid Merit\tPeak (1700-2100)", "2011Q4\t20\t\t", "2012Q1\t0.5\t\t7.5"],
      "as a list": [
        "Product,Quarter,Percent",
        "Mid-Merit,Q4 2011,n/a",
        "Baseload,Q4 2011,20",
        "Baseload,Q1 2012,0.5",
        "Peak,Q4 2011,",
        "Peak,Q1 2012,7.5",
      ],
      "as a list that names each product once": [
        "Product,Quarter,Election (%)",
        "Baseload,Q4 2011,20",
        ",Q1 2012,0.5",
        "Peak,Q1 2012,7.5",
      ],
      "with years above the quarters": ["Product,2011,2012,", ",Q4,Q1,Q2", "Baseload,20,0.5,", "Peak,,7.5,"],
      "with years in a column": ["Year,Quarter,Baseload,Peak", "2011,Q4,20,", "2012,1,0.5,7.5", ",2,,"],
      "with MW beside each percentage": [
        "Quarter,Baseload %,Baseload MW,Peak (MW),Peak (%)",
        "Q4 2011,20,24,,",
        "Q1 2012,0.5,0.6,1.5,7.5",
      ],
      "in one row": ["Baseload Q4 2011,Baseload Q1 2012,Peak Q1 2012", "20,0.5,7.5"],
      "under two rows of headings": [",Baseload,,Peak", ",Q4 2011,Q1 2012,Q1 2012", "Elected,20,0.5,7.5"],
      "with totals both ways": [
        "Product,Q4 2011,Q1 2012,Total",
        "Baseload,20,0.5,20.5",
        "",
        "Peak,,7.5,7.5",
        "Total,20,8,28",
      ],
      "indented, with an empty first product": [
        ",,Q4 2011,Q1 2012",
        ",Mid-Merit,,",
        ",Baseload,20,0.5",
        ",Peak,,7.5",
      ],
      "as the paper form": [
        "Daily subscription form, part 2;;;",
        "Supplier Name:;Invented Ltd;;",
        "Trading Date:;27/06/2011;;",
        ";;Q4 2011;Q1 2012",
        ";Baseload;20;0,5",
        ";Mid-Merit (0700-2300);;",
        ";Peak (1700-2100);;7,5",
        "Send by 11:00, by fax or by email, today;;;",
        "Supplier Signature:;;Date:;27/06/2011",
      ],
    }),
  )("%s", (_, lines) => expect(read(textFile(...lines))).toEqual(EXPECTED));

  it("with a year merged over its quarters", async () => {
    const bytes = await workbookFile({
      Form: [
        [null, 2011, { value: 2012, columnSpan: 2 }, null],
        ["Product", "Q4", "Q1", "Q2"],
        ["Baseload", 20, 0.5, "n/a"],
        ["Peak", null, 7.5, 3],
      ],
    });
    expect(read(bytes)).toEqual([...EXPECTED, "peak 2012-Q2 3"]);
  });

  it("from a later sheet, beside a grid of MW", async () => {
    const bytes = await workbookFile({
      Notes: [["Read me"]],
      Eligibility: [
        ["Quarter", "Baseload (MW)"],
        ["Q4 2011", 120],
      ],
      Today: [
        [],
        [null, "Q4 2011", "Q1 2012"],
        ["Baseload", { value: 0.2, format: "0%" }, 0.5],
        ["Peak", null, { value: 7.5, format: "0.0\\%" }],
      ],
    });
    expect(read(bytes)).toEqual(EXPECTED);
  });
});

it("reads every whole percentage cell as that whole number", async () => {
  for (const percents of [
    [7, 14, 28, 29],
    [55, 56, 57, 58],
  ]) {
    const cells = percents.map((percent) => ({ value: percent * 0.01, format: "0.00%" }));
    const bytes = await workbookFile({
      A: [
        [null, "Q1 12", "Q2 12", "Q3 12", "Q4 12"],
        ["Baseload", ...cells],
      ],
    });
    expect(readElection(bytes).rows.map(({ percent }) => percent)).toEqual(percents.map(String));
  }
});

it("asks which sheet when two have different elections", async () => {
  const grid = (percent: number) => [
    ["Product", "Q4 2011"],
    ["Baseload", percent],
  ];
  const bytes = await workbookFile({ Monday: grid(5), Tuesday: grid(6) });
  expect(refusal(() => read(bytes))).toMatch(/More than one sheet.*Monday, Tuesday/);
  expect(read(bytes, { sheet: "tuesday" })).toEqual(["baseload 2011-Q4 6"]);
});

it("names the sheet, row, column and cause of every fault at once", async () => {
  const bytes = await workbookFile({
    Form: [
      ["Product", "Q4 2011", "Q1 2012"],
      ["Baseload", "ten", -5],
      ["Peek", 5, 5],
      ["Peak", { value: "0.25", format: "@" }, "5 MW"],
    ],
  });
  expect(refusal(() => read(bytes)).split("\n")).toEqual([
    'Sheet "Form", row 2, column B: "ten" is not a number',
    'Sheet "Form", row 2, column C: "-5" must not be negative',
    'Sheet "Form", row 3, column A: "Peek" is not a product (Baseload, Mid-Merit or Peak)',
    'Sheet "Form", row 4, column C: "5 MW" is not a number in the unit expected here (a percentage)',
  ]);
});

it.each([
  ["a mistyped quarter", ["Product,Q4 2011,Q5 2012", "Baseload,5,6"], /column C: the heading "Q5 2012"/],
  ["a mistyped first quarter", ["Product,Q4 20111,Q1 2012", "Baseload,5,6"], /column B: the heading/],
  ["Q1 after Q4 under one year", [",2011,", "Product,Q4,Q1", "Baseload,5,6"], /column C: the heading "Q1"/],
  ["Q1 after Q4 beside one year", ["Year,Quarter,Peak", "2011,Q4,5", ",Q1,6"], /^Row 3, column B: "Q1"/],
  ["a contract year", ["Year,Quarter,Peak", "2011/12,Q1,5"], /"Q1" is not a quarter/],
  [
    "two tables side by side",
    [",Q4 2011,,,Q1 2012", "Peak,5,,Baseload,6"],
    /^Row 2, column D: starts a second/,
  ],
  ["a quarter given twice", ["Product,Q4 2011,Q4 11", "Baseload,5,6"], /given twice/],
  ["a product given twice", ["Product,Q4 2011,Q1 2012", "Baseload,5,", "Baseload,,6"], /given twice/],
  ["figures without a heading", ["Product,Q4 2011,,Q2 2012", "Baseload,5,6,7"], /no heading/],
  ["figures without a product", ["Product,Q4 2011", "Baseload,5", ",6"], /Row 3.*missing/],
  [
    "an unquoted decimal comma",
    ["Product,Q4 2011,Q1 2012", "Baseload,12,5%,", "Peak,1,2"],
    /Row 2: has 4 fields/,
  ],
  ["a row with another separator", ["Product,Q4 2011,Q1 2012", "Baseload;5;6", "Peak,1,2"], /Row 2/],
  ["a spreadsheet error", ["Product,Q4 2011", "Baseload,#N/A"], /spreadsheet error/],
  ["quantities in MW", ["Quarter,Baseload (MW)", "Q4 2011,5"], /unit expected/],
  [
    "MW with no percentage beside it",
    ["Quarter,Baseload %,Peak MW", "Q4 2011,5,6"],
    /column C: .*unit expected/,
  ],
  [
    "MW beside a blank percentage",
    ["Quarter,Peak %,Peak MW", "Q4 2011,5,6", "Q1 2012,,6"],
    /column C: .*unit expected/,
  ],
  ["a grid titled as MW", ["Eligibility (MW)", "Product,Q4 2011", "Baseload,5"], /Row 1.*unit expected/],
  [
    "a row with nothing right",
    ["Product,Q4 2011,Q1 2012", "Baselod,seven,five", "Peak,1,2"],
    /"Baselod" is not a product/,
  ],
  ["an empty form", ["Product,Q4 2011", "Baseload,"], /no percentages/],
])("refuses %s", (_, lines, message) => expect(refusal(() => read(textFile(...lines)))).toMatch(message));
