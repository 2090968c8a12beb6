import fc from "fast-check";
import { strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { isInputError } from "@/lib/exact/input-error";
import { LIMITS } from "./limits";
import { openFile, openSheets } from "./open-file";
import { readElection } from "./readers/election";
import { readEligibility } from "./readers/eligibility";
import { readFx } from "./readers/fx";
import { readQuotes } from "./readers/quotes";
import { refusal, textFile, workbookFile } from "@/test/support/files";

describe("text", () => {
  const TEXT = "Ó Sé\t€5\r\nb\tc\r\n";
  const utf16 = Buffer.from(TEXT, "utf16le");
  it.each(
    Object.entries({
      "UTF-8 with a mark": Buffer.from(`\uFEFF${TEXT}`),
      "UTF-16 with a mark": Buffer.concat([Buffer.of(0xff, 0xfe), utf16]),
      "big-endian UTF-16 without one": Buffer.from(utf16).swap16(),
      "Windows-1252": Buffer.from(TEXT.replace("€", "\x80"), "latin1"),
    }),
  )("is decoded from %s", (_, bytes) => expect(openSheets(bytes)[0].rows[0]).toEqual(["Ó Sé", "€5"]));

  it("in another code page is a question, not a garbled name", () => {
    const bytes = Buffer.from("Supplier,Quarter,Peak\n\xA3ukasz,Q4 2011,1\n", "latin1");
    expect(refusal(() => readEligibility(bytes))).toMatch(/another character encoding/);
    expect(readEligibility(bytes, { encoding: "windows-1250" }).rows[0].supplier).toBe("Łukasz");
  });
});

describe("limits", () => {
  it("refuses a file that is too large, too long or too wide", () => {
    expect(refusal(() => openFile(new Uint8Array(LIMITS.fileBytes + 1)))).toMatch(/limit of 32 MB/);
    expect(refusal(() => openFile(strToU8("a,b\n".repeat(LIMITS.rows + 1))))).toMatch(/250,000 rows/);
    expect(refusal(() => openFile(strToU8(",".repeat(LIMITS.cells + 1))))).toMatch(/4,000,000 cells/);
    expect(refusal(() => openFile(strToU8(",".repeat(20_000))))).toMatch(/16,384 columns/);
    expect(refusal(() => openFile(strToU8("1".repeat(40_000))))).toMatch(/32,767 characters/);
  });

  it("refuses a zip that unpacks too far, whether or not it admits it", () => {
    const zip = Buffer.from(zipSync({ "a.csv": new Uint8Array(2 ** 21).fill(65) }));
    const limits = { ...LIMITS, unpackedBytes: 2 ** 20 };
    expect(refusal(() => openFile(zip, { limits }))).toMatch(/unpacks to more than the limit of 1 MB/);
    zip.writeUInt32LE(100, zip.indexOf("PK\x01\x02") + 24);
    expect(refusal(() => openFile(zip, { limits }))).toMatch(/damaged/);
  });

  it("expands no XML entity", () => {
    const xml = `<!DOCTYPE a [<!ENTITY r "1.4">]><Cube time="2011-07-28"><Cube currency="USD" rate="&r;"/></Cube>`;
    expect(refusal(() => readFx(textFile(xml)))).toMatch(/entities, which are not expanded/);
  });
});

it.each([
  ["nothing", new Uint8Array(), /empty/],
  ["a PDF", strToU8("%PDF-1.7"), /is a PDF/],
  ["the start of an old workbook", Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), /damaged or cut short/],
  ["a web page", strToU8("<!DOCTYPE html><p>Not found"), /web page/],
  ["half a zip", zipSync({ "a.csv": strToU8("a,b") }).slice(0, 60), /damaged or cut short/],
  ["a zip of several files", zipSync({ "a.csv": strToU8("a"), "b.csv": strToU8("b") }), /2 data files/],
  ["an unclosed quotation mark", textFile("a,b", 'c,"d', "e,f"), /Row 2: a quotation mark/],
])("says so when given %s", (_, bytes, message) => expect(refusal(() => openFile(bytes))).toMatch(message));

describe("workbooks", () => {
  const edited = async (path: string, edit: (xml: string) => string) => {
    const parts = unzipSync(
      await workbookFile({ A: [[{ value: new Date("2011-06-27"), format: "d/m/yy" }]], B: [[1]] }),
    );
    return openSheets(zipSync({ ...parts, [path]: strToU8(edit(Buffer.from(parts[path]).toString())) }));
  };
  const withCells = async (cells: string) =>
    (await edited("xl/worksheets/sheet1.xml", () => `<x:worksheet><x:row>${cells}</x:row></x:worksheet>`))[0]
      .rows[0];

  it("count days from 1904 when they say so", async () => {
    const sheets = await edited("xl/workbook.xml", (xml) =>
      xml.replace("<sheets", '<workbookPr date1904="1"/><sheets'),
    );
    expect(sheets[0].rows[0]).toEqual([{ type: "date", text: "2015-06-28" }]);
  });

  it("keep their hidden sheets to themselves", async () => {
    const sheets = await edited("xl/workbook.xml", (xml) =>
      xml.replace('name="A"', 'name="A" state="hidden"'),
    );
    expect(sheets.map(({ name }) => name)).toEqual(["B"]);
  });

  it("give a formula's saved result without binary noise, and a fault where there is none", async () => {
    expect(
      await withCells(
        "<c><f>A2</f><v>66.499999999999986</v></c><c><f>A2</f><v/></c><c t='e'><v>#REF!</v></c>",
      ),
    ).toEqual([
      { type: "number", text: "66.5" },
      { type: "error", text: expect.stringContaining("no saved result") },
      { type: "error", text: expect.stringContaining("#REF!") },
    ]);
  });

  it("do not pass off a fraction stored as text in a percentage cell", async () => {
    const parts = unzipSync(
      await workbookFile({
        A: [
          ["Product", "Q4 2011"],
          ["Peak", { value: 0.25, format: "0%" }],
        ],
      }),
    );
    const path = "xl/worksheets/sheet1.xml";
    parts[path] = strToU8(Buffer.from(parts[path]).toString().replace("><v>0.25", ' t="str"><v>0.25'));
    expect(refusal(() => readElection(zipSync(parts)))).toMatch(/could mean 0.25% or 25%/);
  });
});

it("reads or refuses any table, and never crashes", () => {
  const cell = fc.constantFrom(
    ...[
      "",
      "",
      "Supplier",
      "Product",
      "Quarter",
      "MW",
      "%",
      "Baseload",
      "Peak",
      "Q4 2011",
      "Q1 12",
      "Date",
      "Fuel",
      "Contract",
    ],
    ...[
      "Settle",
      "Gas",
      "Carbon",
      "USD",
      "1",
      "1,234",
      "-2.5",
      "01/02/2011",
      "Total",
      "n/a",
      '"',
      "x:",
      "constructor",
      "__proto__",
    ],
  );
  const table = fc.array(fc.array(cell, { maxLength: 5 }), { maxLength: 6 });
  const property = fc.property(
    table,
    fc.constantFrom(readElection, readEligibility, readQuotes),
    (rows, read) => {
      try {
        return read(textFile(...rows.map((row) => row.join(";")))).rows.length > 0;
      } catch (error) {
        return isInputError(error) && error.problems.length > 0;
      }
    },
  );
  fc.assert(property, { seed: 4, numRuns: 2000 });
});
