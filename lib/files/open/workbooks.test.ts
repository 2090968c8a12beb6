import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { refusal, sheetJsFile, textFile } from "@/test/support/files";
import { LIMITS } from "../limits";
import { openSheets } from "../open-file";
import { readElection } from "../readers/election";
import { readEligibility } from "../readers/eligibility";
import { readFuel } from "../readers/fuel";

const FORMATS = ["xlsx", "xls", "ods"] as const;
const FORM = [
  ["Product", "Q4 2011", "Q1 2012"],
  ["Baseload", 10, 5],
  ["Peak", 25, 7.5],
];
const percents = (bytes: Uint8Array) => readElection(bytes).rows.map(({ percent }) => percent);
const shown = (v: number, z: string) => ({ t: "n" as const, v, z });

function edited(bytes: Uint8Array, edits: Record<string, (xml: string) => string>) {
  const parts = unzipSync(bytes);
  for (const [path, edit] of Object.entries(edits))
    parts[path] = strToU8(edit(Buffer.from(parts[path]).toString()));
  return zipSync(parts);
}

describe.each(FORMATS)("a workbook saved as %s", (format) => {
  it.each([
    [readElection, FORM],
    [
      readEligibility,
      [
        ["Supplier", "Quarter", "Peak (MW)"],
        ["Ó Sé Teo", "Q4 2011", 120.4],
        [null, "Q1 2012", 0],
      ],
    ],
    [
      readFuel,
      [
        ["Date", "Fuel", "Contract", "Bid", "Ask"],
        ["2011-06-28", "Coal", "Q4 2011", 120.25, 121],
      ],
    ],
  ])("gives the rows of the same table as CSV (%#)", (read, rows) => {
    expect(read(sheetJsFile(format, { A: rows })).rows).toEqual(
      read(textFile(...rows.map((row) => row.join()))).rows,
    );
  });

  it("gives percentages and sums without binary noise", () => {
    const rows = [
      FORM[0],
      ["Baseload", shown(0.29, "0%"), 0.1 + 0.2],
      ["Peak", shown(0.07, "0.00%"), shown(29, '0"%"')],
    ];
    expect(percents(sheetJsFile(format, { A: rows }))).toEqual(["29", "0.3", "7", "29"]);
  });

  const gas = (date: unknown, price: unknown = 65.5) =>
    ({
      A: [
        ["Date", "Fuel", "Contract", "Settle"],
        [date, "Gas", "Q4 2011", price],
      ],
    }) as any;

  it.each([shown(40721.9999999998, "dd/mm/yyyy"), 40721.9999999998])("rounds %j to the second", (date) => {
    expect(readFuel(sheetJsFile(format, gas(date))).rows[0].date).toBe("2011-06-28");
  });

  it.each([shown(39260, "dd/mm/yyyy"), 39260])("counts %j from 1904 if the workbook does", (date) => {
    const bytes = sheetJsFile(format, gas(date), (book) => (book.Workbook = { WBProps: { date1904: true } }));
    expect(readFuel(bytes).rows[0].date).toBe("2011-06-28");
  });

  it("is held to the unit in a number's format", () => {
    const bytes = sheetJsFile(format, gas("2011-06-28", shown(0.655, '"£"0.000')));
    expect(refusal(() => readFuel(bytes))).toMatch(/column D: 0.655 is formatted as "£"/);
  });

  it("does not spread a merged figure", () => {
    const merges = [{ s: { r: 1, c: 1 }, e: { r: 1, c: 2 } }];
    const bytes = sheetJsFile(
      format,
      { A: [FORM[0], ["Peak", 5]] },
      (book) => (book.Sheets.A["!merges"] = merges),
    );
    expect(refusal(() => readElection(bytes))).toMatch(/column C: is merged with the figure in B2/);
  });

  it("is held to the limits", () => {
    const bytes = sheetJsFile(format, { A: FORM });
    expect(refusal(() => openSheets(bytes, { limits: { ...LIMITS, cells: 8 } }))).toMatch(/limit of 8 cells/);
    expect(refusal(() => openSheets(bytes, { limits: { ...LIMITS, rows: 2 } }))).toMatch(/limit of 2 rows/);
  });

  it("is refused when it is cut short", () => {
    const bytes = sheetJsFile(format, { A: FORM });
    expect(refusal(() => readElection(bytes.slice(0, 1700)))).toMatch(/damaged or cut short/);
  });
});

it.each(["xlsx", "xls"] as const)(
  "remarks on a hidden column of %s, and leaves out a hidden sheet",
  (format) => {
    const bytes = sheetJsFile(format, { Old: [FORM[0], ["Peak", 1]], A: FORM }, (book) => {
      book.Sheets.A["!cols"] = [{ wch: 9 }, { wch: 9 }, { wch: 9, hidden: true }, { wch: 9, hidden: true }];
      book.Workbook = { Sheets: [{ Hidden: 1 }, { Hidden: 0 }] };
    });
    expect(percents(bytes)).toEqual(["10", "5", "25", "7.5"]);
    expect(readElection(bytes).notices).toEqual([
      'Sheet "A", column C is hidden, and was read all the same.',
    ]);
  },
);

describe("XLSX", () => {
  const SHEET = "xl/worksheets/sheet1.xml";
  const withPeak = (row: string, calculation = "") =>
    edited(sheetJsFile("xlsx", { A: [FORM[0]] }), {
      [SHEET]: (xml) =>
        xml.replace("</sheetData>", `${row.replace(">", '><c t="str"><v>Peak</v></c>')}</sheetData>`),
      "xl/workbook.xml": (xml) => xml.replace("</workbook>", `${calculation}</workbook>`),
    });

  it.each([
    [
      "an inline string that also has a value",
      '<row><c t="inlineStr"><v>1</v><is><t>1</t></is></c></row>',
      "2011-Q4",
    ],
    ["a lower-case reference", '<row r="2"><c r="c2"><v>1</v></c></row>', "2012-Q1"],
    ["cells without references", "<row><c/><c><v>1</v></c></row>", "2012-Q1"],
  ])("reads %s", (_, row, quarter) => {
    expect(readElection(withPeak(row)).rows).toEqual([{ product: "peak", quarter, percent: "1" }]);
  });

  it.each(['hidden="1"', 'hidden="true"', 'ht="0"'])("remarks on a row with %s", (attribute) => {
    expect(readElection(withPeak(`<row ${attribute}><c><v>25</v></c></row>`)).notices).toEqual([
      'Sheet "A", row 2 is hidden, and was read all the same.',
    ]);
  });

  it("takes a formula's zero only from a workbook that was calculated", () => {
    const row = "<row><c><f>2*5</f><v>0</v></c><c><f>2*2</f><v>4</v></c></row>";
    expect(percents(withPeak(row))).toEqual(["0", "4"]);
    expect(refusal(() => percents(withPeak(row, '<calcPr fullCalcOnLoad="1"/>')))).toMatch(
      /^Sheet "A", row 2, column B: has a formula that was never calculated[^\n]*$/,
    );
  });

  it("rounds a date that is written out", () => {
    const [sheet] = openSheets(withPeak('<row><c t="d"><v>2011-06-27T23:59:59.999</v></c></row>'));
    expect(sheet.rows[1][1]).toEqual({ type: "date", text: "2011-06-28" });
  });

  it("follows the package's relationships, whatever its parts are called", () => {
    const {
      "xl/workbook.xml": book,
      "xl/_rels/workbook.xml.rels": relations,
      ...rest
    } = unzipSync(sheetJsFile("xlsx", { A: FORM }));
    const moved = zipSync({ ...rest, "Books/Main.xml": book, "Books/_rels/Main.xml.rels": relations });
    const bytes = edited(moved, {
      "_rels/.rels": (xml) => xml.replace("xl/workbook.xml", "/books/main.xml"),
      "Books/_rels/Main.xml.rels": (xml) => xml.replaceAll('Target="', 'Target="../xl/'),
    });
    expect(percents(bytes)).toEqual(["10", "5", "25", "7.5"]);
  });
});

describe("ODS", () => {
  const cell = (attributes: string, text: string) =>
    `<table:table-cell ${attributes}><text:p>${text}</text:p></table:table-cell>`;
  const withPeak = (cells: string, attributes = "", edit = (xml: string) => xml) =>
    edited(sheetJsFile("ods", { A: [FORM[0]], B: [["Notes"]] }), {
      "content.xml": (xml) =>
        edit(xml).replace(
          "</table:table>",
          `<table:table-row/><table:table-row ${attributes}>${cell('office:value-type="string"', "Peak")}${cells}</table:table-row></table:table>`,
        ),
    });
  const FIVES = cell('office:value-type="float" office:value="5" table:number-columns-repeated="2"', "5");

  it("knows a percentage or a currency by its own type, since its format may be its column's", () => {
    expect(percents(withPeak(cell('office:value-type="percentage" office:value="0.25"', "25%")))).toEqual([
      "25",
    ]);
    const euros = withPeak(cell('office:value-type="currency" office:value="5"', "€5.00"));
    expect(refusal(() => percents(euros))).toMatch(/formatted as "€"/);
  });

  it("repeats a cell, and remarks on a hidden row and column", () => {
    const columns = '<table:table-column/><table:table-column table:visibility="collapse"/><table:table-row';
    const bytes = withPeak(FIVES, 'table:visibility="filter"', (xml) =>
      xml.replace(/<table:table-column[^>]*>/g, "").replace("<table:table-row", columns),
    );
    expect(percents(bytes)).toEqual(["5", "5"]);
    expect(readElection(bytes).notices.join()).toMatch(/"A", column B is hidden.*"A", row 3 is hidden/);
  });

  it("leaves out a hidden sheet", () => {
    const style =
      '<style:style style:name="off"><style:table-properties table:display="false"/></style:style>';
    const bytes = withPeak(FIVES, "", (xml) =>
      xml
        .replace("</office:automatic-styles>", `${style}$&`)
        .replace(/table:name="B"[^>]*/, 'table:name="B" table:style-name="off"'),
    );
    expect(openSheets(bytes).map(({ name }) => name)).toEqual(["A"]);
  });

  it.each([
    [
      '<table:table-cell table:formula="of:=2*5"/>',
      /row 3, column B: has a formula that was never calculated/,
    ],
    [cell('office:value-type="string" calcext:value-type="error"', "Err:502"), /spreadsheet error Err:502/],
  ])("refuses %s", (cells, message) => expect(refusal(() => percents(withPeak(cells)))).toMatch(message));

  it("counts repeats before it makes them", () => {
    const bytes = withPeak(FIVES.replace('"2"', '"16000"'), 'table:number-rows-repeated="200000"');
    expect(refusal(() => percents(bytes))).toMatch(/limit of 4,000,000 cells/);
    expect(refusal(() => percents(withPeak(cell("", '<text:s text:c="900000000"/>'))))).toMatch(
      /limit of 64 MB/,
    );
  });

  it("keeps the library's doubts off the console", () => {
    const error = vi.spyOn(console, "error");
    const style = '<number:date-style style:name="N9"><number:quarter/></number:date-style>';
    expect(
      percents(withPeak(FIVES, "", (xml) => xml.replace("</office:automatic-styles>", `${style}$&`))),
    ).toEqual(["5", "5"]);
    expect(error).not.toHaveBeenCalled();
    expect(console.error).toBe(error);
  });
});
