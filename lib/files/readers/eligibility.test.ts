import { describe, expect, it } from "vitest";
import { refusal, textFile, workbookFile } from "@/test/support/files";
import { readEligibility } from "./eligibility";

const read = (bytes: Uint8Array, options = {}) =>
  readEligibility(bytes, options)
    .rows.map((row) => `${row.supplier}|${row.product} ${row.quarter} ${row.mw}`)
    .sort();
const EXPECTED = [
  "Total Power Ltd|baseload 2011-Q4 10.5",
  "Total Power Ltd|baseload 2012-Q2 0",
  "Total Power Ltd|peak 2011-Q4 2",
  "Ó Sé Teo|baseload 2011-Q4 3",
  "Ó Sé Teo|baseload 2012-Q2 4",
  "Ó Sé Teo|peak 2011-Q4 1",
];
const [A, B] = ["Total Power Ltd", "Ó Sé Teo"];
const HEADINGS = "Supplier,Quarter,Baseload Quantity (MW),Peak Quantity (MW)";

describe("eligibility reads the same", () => {
  it.each(
    Object.entries({
      "as one table with totals": [
        HEADINGS,
        `${A},Q4 2011,10.5,2`,
        `${A},Q2 2012,0,n/a`,
        `${A} Total,,10.5,2`,
        `${B},Q4 2011,3,1`,
        `${B},Q2 2012,4,-`,
        "Total,Q4 2011,13.5,3",
        ",Grand total,17.5,3",
      ],
      "with each supplier named once": [
        HEADINGS,
        `${A},Q4 2011,10.5,2`,
        ",Q2 2012,0,",
        `${B},Q4 2011,3,1`,
        ",Q2 2012,4,",
      ],
      "with each supplier on a line of its own": [
        HEADINGS,
        `${A},,,`,
        ",Q4 2011,10.5,2",
        ",Q2 2012,0,",
        `${B},,,`,
        ",Q4 2011,3,1",
        ",Q2 2012,4,",
      ],
      "with a supplier respelt in capitals": [
        HEADINGS,
        `${A},Q4 2011,10.5,2`,
        ` ${A.toUpperCase()},Q2 2012,0,`,
        `${B},Q4 2011,3,1`,
        `${B.normalize("NFD")},Q2 2012,4,`,
      ],
      "with quarters across": [
        "Supplier,Product,Q4-11,Q2-12",
        `${A},Baseload,10.5,0`,
        `${A},Peak,2,n/a`,
        `${B},Baseload,3,4`,
        `${B},Peak,1,n/a`,
      ],
      "wholly transposed": [
        `Supplier,${A},${A},${B},${B},Total`,
        "Quarter,Q4 2011,Q2 2012,Q4 2011,Q2 2012,",
        "Baseload Quantity (MW),10.5,0,3,4,17.5",
        "Peak Quantity (MW),2,n/a,1,n/a,3",
      ],
      "with a row for each supplier": [
        ",Q4 2011,,Q2 2012,",
        "Supplier,Baseload,Peak,Baseload,Peak",
        `${A},10.5,2,0,`,
        `${B},3,1,4,`,
      ],
      "with Supplier in the upper of two rows of headings": [
        "Supplier,Baseload,,Peak,Total,",
        ",Q4 2011,Q2 2012,Q4 2011,Q4 2011,Q2 2012",
        `${A},10.5,0,2,12.5,0`,
        `${B},3,4,1,4,4`,
      ],
      "with Supplier and Quarter above the products": [
        "Supplier,Quarter,Eligibility (MW),",
        ",,Baseload,Peak",
        `${A},Q4 2011,10.5,2`,
        ",Q2 2012,0,",
        `${B},Q4 2011,3,1`,
        ",Q2 2012,4,",
      ],
      "as a table for each product": [
        ...["Baseload (MW)", "Supplier,Q4 2011,Q2 2012", `${A},10.5,0`, `${B},3,4`, ""],
        ...["Product: Peak", "Supplier,Q4 2011", `${A},2`, `${B},1`],
      ],
      "as a table for each quarter": [
        ...["Q4 2011", "Supplier,Baseload,Peak", `${A},10.5,2`, `${B},3,1`],
        ...["Q2 2012", "Supplier,Baseload,Peak", `${A},0,`, `${B},4,`],
      ],
      "as a list": [
        "supplier,product,quarter,mw",
        `${A},peak,2012-Q2,n/a`,
        `${A},baseload,2011-Q4,10.5`,
        `${A},baseload,2012-Q2,0`,
        `${A},peak,2011-Q4,2`,
        `${B},baseload,2011-Q4,3`,
        `${B},baseload,2012-Q2,4`,
        `${B},peak,2011-Q4,1`,
      ],
      "as section 4's matrices, one under another": [
        `${A} Eligibility for Directed Contracts`,
        "Quarter,Baseload,Peak",
        ",Quantity,Quantity",
        ",(MW),(MW)",
        "Q4 2011,10.5,2",
        "Q2 2012,0,n/a",
        "",
        `Supplier:,${B}`,
        "Quarter,Baseload,Peak",
        "Q4 2011,3,1",
        "Q2 2012,4,n/a",
      ],
    }),
  )("%s", (_, lines) => expect(read(textFile(...lines))).toEqual(EXPECTED));

  it("with merged supplier cells", async () => {
    const bytes = await workbookFile({
      All: [
        HEADINGS.split(","),
        [{ value: A, rowSpan: 2 }, "Q4 2011", 10.5, 2],
        [null, "Q2 2012", 0],
        [{ value: B, rowSpan: 2 }, "Q4 2011", 3, 1],
        [null, "Q2 2012", 4],
      ],
    });
    expect(read(bytes)).toEqual(EXPECTED);
  });

  it("with Supplier merged over two rows of headings", async () => {
    const bytes = await workbookFile({
      All: [
        [{ value: "Supplier", rowSpan: 2 }, { value: "Q4 2011", columnSpan: 2 }, null, "Q2 2012"],
        [null, "Baseload", "Peak", "Baseload"],
        [A, 10.5, 2, 0],
        [B, 3, 1, 4],
      ],
    });
    expect(read(bytes)).toEqual(EXPECTED);
  });

  it("with a sheet for each product or each quarter", async () => {
    const bytes = await workbookFile({
      Baseload: [
        ["Supplier", "Q4 2011", "Q2 2012"],
        [A, 10.5, 0],
        [B, 3, 4],
      ],
      "Q4 2011": [
        ["Supplier", "Peak"],
        [A, 2],
        [B, 1],
      ],
    });
    expect(read(bytes)).toEqual(EXPECTED);
  });

  it("with a sheet for each supplier", async () => {
    const head = ["Quarter", "Baseload", "Peak"];
    const bytes = await workbookFile({
      [A]: [head, ["Q4 2011", 10.5, 2], ["Q2 2012", 0]],
      [B]: [head, ["Q4 2011", 3, 1], ["Q2 2012", 4]],
    });
    expect(read(bytes)).toEqual(EXPECTED);
  });
});

it("reads a transposed matrix whatever the order of its rows", () => {
  const orders = (lines: string[]): string[][] =>
    lines.length < 2
      ? [lines]
      : lines.flatMap((line) =>
          orders(lines.filter((other) => other !== line)).map((rest) => [line, ...rest]),
        );
  for (const lines of orders([
    `Supplier,${A},${A},${B},${B}`,
    "Quarter,Q4 2011,Q2 2012,Q4 2011,Q2 2012",
    "Baseload,10.5,0,3,4",
    "Mid-Merit,n/a,n/a,n/a,n/a",
    "Peak,2,n/a,1,n/a",
  ]))
    expect(read(textFile(...lines)), lines.join("\n")).toEqual(EXPECTED);
});

it("does not let a title's quarter override the table's own", () => {
  expect(read(textFile("Eligibility from,,Q4 2011", HEADINGS, "X,Q1 2012,5,"))).toEqual([
    "X|baseload 2012-Q1 5",
  ]);
});

describe("a separator before three digits", () => {
  const file = (separator: string, ...cells: string[]) =>
    textFile(
      HEADINGS.replaceAll(",", separator),
      ["X", "Q4 2011", ...cells.map((cell) => `"${cell}"`)].join(separator),
    );
  const first = (bytes: Uint8Array, options = {}) => readEligibility(bytes, options).rows[0].mw;

  it("is a decimal mark where the file uses it as one", () => {
    expect(first(file(";", "1,234", "12,5"))).toBe("1.234");
    expect(first(file(",", "1.234", "12"))).toBe("1.234");
  });
  it("marks thousands where the file groups them elsewhere", () => {
    expect(first(file(",", "1,234", "1,000.5"))).toBe("1234");
    expect(first(file(";", "1.234", "1.000,5"))).toBe("1234");
  });
  it.each([
    [",", "1,234", "12"],
    [",", "1,234", "12.5"],
    [";", "1.234", "12,5"],
    [";", "1,234", "12"],
  ])("is otherwise a question (%s %s %s)", (separator, ...cells) => {
    expect(refusal(() => first(file(separator, ...cells)))).toMatch(/Row 2, column C: .* is ambiguous/);
    expect(first(file(separator, ...cells), { decimalMark: "comma" })).toBe(
      cells[0].includes(",") ? "1.234" : "1234",
    );
  });
});

it("asks whose an untitled matrix is", () => {
  const bytes = textFile("Quarter,Baseload", "Q4 2011,5");
  expect(refusal(() => read(bytes))).toMatch(/whose matrix/);
  expect(read(bytes, { supplier: "X" })).toEqual(["X|baseload 2011-Q4 5"]);
});

it("takes the user's mapping for headings that it does not know", () => {
  const bytes = textFile("Soláthraí,Ráithe,Bunualach,Eile", "X,Q4 2011,5,9");
  expect(refusal(() => read(bytes))).toMatch(/headings "Soláthraí".* not recognised/);
  const columns = { soláthraí: "Supplier", Ráithe: "Quarter", Bunualach: "Baseload", Eile: "ignore" };
  expect(read(bytes, { columns })).toEqual(["X|baseload 2011-Q4 5"]);
});

it.each([
  [
    "a mistyped product",
    ["Supplier,Quarter,Basload (MW),Peak (MW)", "X,Q4 2011,1,2"],
    /"Basload \(MW\)" is not a product/,
  ],
  [
    "a second product under the first one's title",
    ["Baseload", "Supplier,Q4 2011", "X,1", "Peak hours", "Y,2"],
    /Row 2/,
  ],
  [
    "a second table without its product",
    ["Baseload", "Supplier,Q4 2011", "X,1", "Supplier,Q1 2012", "X,2"],
    /Row 4: starts a table that lacks/,
  ],
  [
    "a supplier's row of words",
    ["Supplier,Peak Q4 2011,Peak Q1 2012", "X,1,2", "Y,ten,five"],
    /Row 3, column B/,
  ],
  ["kilowatts in a footnote", [HEADINGS, "X,Q4 2011,900,1", "Figures are in kW."], /^Row 3.*unit expected/],
  ["kilowatts", ["Supplier,Quarter,Baseload (kW)", "X,Q4 2011,1"], /unit expected/],
  [
    "a column of other units",
    ["Supplier,Product,Quarter,Quantity,Unit", "X,Peak,Q4 2011,900,kW"],
    /column E: "kW"/,
  ],
  ["a supplier that is no total", [HEADINGS, "X,Q4 2011,1,1", "Total Energy,,1,1"], /quarter is missing/],
  ["a percentage", [HEADINGS, "X,Q4 2011,5%,1"], /unit expected/],
  [
    "a missing supplier",
    [HEADINGS, "X,Q4 2011,1,1", "X,Q1 2012,1,1", ",Q2 2012,1,1"],
    /Row 4, column A: the supplier is missing/,
  ],
  ["a missing quarter", [HEADINGS, "X,Q4 2011,1,1", "X,,1,1"], /Row 3, column B: the quarter is missing/],
  [
    "a cell given twice",
    [HEADINGS, "X,Q4 2011,1,1", "X,Q4 11,2,1"],
    /Row 3, column C: .* twice.*row 2, column C/,
  ],
  ["an unquoted comma in a name", [HEADINGS, "X, Ltd,Q4 2011,1,1"], /Row 2/],
])("refuses %s", (_, lines, message) => expect(refusal(() => read(textFile(...lines)))).toMatch(message));

describe("a company's name above a matrix", () => {
  const MATRIX = ["Quarter,Peak", "Q1 2012,5"];

  it("is its supplier when the rest of the title names nobody", () => {
    const bytes = textFile("Nore Ltd", "Eligibility matrix for 2011/12 (MW)", "Date: 1 June 2011", ...MATRIX);
    expect(read(bytes)).toEqual(["Nore Ltd|peak 2012-Q1 5"]);
    expect(readEligibility(bytes).notices).toEqual(['Row 1 was taken as the supplier: "Nore Ltd"']);
  });

  it.each(["Eligibility of Suir", "To: Suir", "Suir", "Suir Teo"])("may be a letterhead above %s", (line) => {
    const bytes = textFile("Generator Ltd", line, ...MATRIX);
    expect(refusal(() => read(bytes))).toMatch(/^Row 2, column A: .* may name another supplier/);
    expect(read(bytes, { supplier: "Suir" })).toEqual(["Suir|peak 2012-Q1 5"]);
  });

  it("gives way to a line that states the supplier", () => {
    expect(read(textFile("Generator Ltd", "Supplier: Suir", ...MATRIX))).toEqual(["Suir|peak 2012-Q1 5"]);
  });
});

it("starts another supplier's rows at a line that names it", () => {
  const bytes = textFile("Supplier:,Nore", "Product,Q1 2012", "Peak,5", "Supplier:,Suir", "Baseload,9");
  expect(read(bytes)).toEqual(["Nore|peak 2012-Q1 5", "Suir|baseload 2012-Q1 9"]);
});

it.each(["Generator Ltd", "Suir"])("asks whose the rows are after the bare name %s", (line) => {
  const bytes = textFile("Supplier: Nore", "Product,Q1 2012", "Peak,5", line, "Baseload,9");
  expect(refusal(() => read(bytes))).toMatch(/^Row 4, column A: .* may name another supplier/);
});

it("holds a company's name in a title to the name of its sheet", async () => {
  const rows = [["Nore Energy Ltd"], ["Product", "Q1 2012"], ["Peak", 5]];
  expect(read(await workbookFile({ Nore: rows }))).toEqual(["Nore Energy Ltd|peak 2012-Q1 5"]);
  const bytes = await workbookFile({ Suir: rows });
  expect(refusal(() => read(bytes))).toMatch(/"Suir" may name another supplier/);
});

describe("suppliers across the columns", () => {
  const file = (names: string) =>
    textFile(
      `Product,Quarter,${names},Total`,
      "Baseload,Q4 2011,10.5,3,13.5",
      ",Q2 2012,0,4,4",
      "Peak,Q4 2011,2,1,3",
    );

  it("are read where they are companies", () => expect(read(file(`${A},${B}`))).toEqual(EXPECTED));

  it("are otherwise for the user to map", () => {
    expect(refusal(() => read(file(`${A},Nore`)))).toMatch(
      /column D: .*"Nore" is not known to be a supplier/,
    );
    const columns = { Nore: "A supplier's MW", Suir: "A supplier's MW" };
    expect(read(file("Nore,Suir"), { columns })).toContain("Suir|baseload 2012-Q2 4");
  });
});
