import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import type { Document } from "./document";
import { formatCell } from "./format-cell";
import { openSheets } from "./open-file";
import type { Table } from "./table";
import { writeCsv } from "./write-csv";
import { writePdf } from "./write-pdf";
import { writeXlsx } from "./write-xlsx";

const NAME = 'Ó Súilleabháin & Łukasz, "<Ltd>"';
const TABLE: Table = {
  title: "Trades: Q4 2011/12, by supplier and product",
  columns: [
    { key: "name", label: "Supplier" },
    { key: "eur", label: "Notional (€)", type: "number", places: 2 },
    { key: "day", label: "Day", type: "date" },
    { key: "at", label: "Received", type: "instant" },
  ],
  rows: [
    { name: "=1+1", eur: "-1234.5", day: "2011-06-27", at: "2011-06-27T09:58:01.250Z" },
    { name: NAME, eur: "n/a", day: null, at: null },
  ],
};

it("formats a cell for its column", () => {
  const shown = TABLE.columns.map((column) => formatCell(column, TABLE.rows[0][column.key]));
  expect(shown).toEqual(["=1+1", "-1,234.50", "27 Jun 2011", "27 Jun 2011, 10:58:01"]);
});

it("writes CSV with plain numbers, Irish times and no live formula", () => {
  expect(
    Buffer.from(writeCsv([TABLE]))
      .toString()
      .split("\r\n"),
  ).toEqual([
    "\uFEFFSupplier,Notional (€),Day,Received",
    "'=1+1,-1234.50,2011-06-27,2011-06-27 10:58:01.250",
    '"Ó Súilleabháin & Łukasz, ""<Ltd>""",n/a,,',
    "",
  ]);
});

it("writes XLSX with number and date cells, and names as text", async () => {
  const bytes = await writeXlsx([TABLE, TABLE]);
  const [first, second] = openSheets(bytes);
  const day = { type: "date", text: "2011-06-27" };
  expect(first.rows.slice(1)).toEqual([
    ["=1+1", { type: "number", text: "-1234.5" }, day, { ...day, time: "10:58:01" }],
    [NAME, "n/a"],
  ]);
  expect([first.name, second.name]).toEqual([
    "Trades Q4 2011 12, by supplier",
    "Trades Q4 2011 12, by suppl 2",
  ]);
  expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet1.xml"])).not.toContain("<f>");
});

const document = (rows: Table["rows"]): Document => ({
  issuer: ["Invented Generation"],
  title: "Register",
  issuedAt: "2011-06-27T18:00:00Z",
  blocks: [{ type: "table", table: { ...TABLE, rows } }],
});
const pageCount = (pdf: Uint8Array) => Number(/\/Count (\d+)/.exec(Buffer.from(pdf).toString("latin1"))?.[1]);

it("gives the same PDF bytes whatever was drawn in between", async () => {
  const first = await writePdf(document(TABLE.rows));
  await writePdf(document([{ name: "ﬁ Å O ł 尺" }]));
  expect(await writePdf(document(TABLE.rows))).toEqual(first);
  expect(pageCount(first)).toBe(1);
});

it("runs a long table, or one very tall row, over further pages", async () => {
  expect(pageCount(await writePdf(document(Array(60).fill(TABLE.rows[0]))))).toBe(2);
  expect(pageCount(await writePdf(document([{ name: "line\n".repeat(130) }])))).toBe(3);
});

it("lets other work run while it draws a long table, and gives the same bytes beside another", async () => {
  const long = document(Array(200).fill(TABLE.rows[1]));
  let turns = 0;
  let isDone = false;
  const count = () => !isDone && setImmediate(() => ((turns += 1), count()));
  count();
  const [together] = await Promise.all([writePdf(long), writePdf(document(Array(200).fill(TABLE.rows[0])))]);
  isDone = true;
  expect(turns).toBeGreaterThan(10);
  expect(together).toEqual(await writePdf(long));
});
