import type { CellObject } from "@e965/xlsx";
import { InputError } from "@/lib/exact/input-error";
import { checkLimit, type Limits } from "../limits";
import type { Sheet } from "../sheet";
import { copySheet, quietly, readBook, styleOf, toCell } from "./sheetjs-book";
import { newWorkbook, SheetBuilder, UNCALCULATED } from "./workbook";

const SIGNATURE = [0xd0, 0xcf, 0x11, 0xe0];
const PASSWORD = "The file is protected by a password. Save a copy without one.";
/** Records of the BIFF format: those that hold one cell, a run of six-byte cells, and a password. */
const CELL_RECORDS = new Set([0x06, 0xd6, 0xfd, 0x201, 0x203, 0x204, 0x205, 0x27e]);
const [RUN_OF_NUMBERS, RUN_OF_BLANKS, FILE_PASS] = [0xbd, 0xbe, 0x2f];

export function isXls(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, at) => bytes[at] === byte);
}

/** SheetJS sets no limits, so the cells are counted before it builds them. */
function checkRecords(bytes: Uint8Array, limits: Limits): void {
  const stream = quietly(({ CFB }) => {
    const container = CFB.read(bytes, { type: "buffer" });
    if (CFB.find(container, "EncryptedPackage")) throw InputError.at("", PASSWORD);
    return (CFB.find(container, "Workbook") ?? CFB.find(container, "Book"))?.content;
  });
  if (!stream) throw InputError.at("", "The file is an Office document, but not a workbook.");
  const word = (at: number): number => (stream[at] ?? 0) + 256 * (stream[at + 1] ?? 0);
  let cells = 0;
  for (let at = 0; at < stream.length; at += 4 + word(at + 2)) {
    const [record, length] = [word(at), word(at + 2)];
    if (record === FILE_PASS) throw InputError.at("", PASSWORD);
    if (record === RUN_OF_NUMBERS) cells += length / 6 - 1;
    else if (record === RUN_OF_BLANKS) cells += length / 2 - 3;
    else if (CELL_RECORDS.has(record)) cells += 1;
  }
  checkLimit("cells", cells, limits);
}

/** The visible sheets of a workbook of Excel 95 to 2003. */
export function readXls(bytes: Uint8Array, limits: Limits): Sheet[] {
  checkRecords(bytes, limits);
  // Without cellStyles it leaves out which columns are hidden.
  const { SheetNames, Sheets, Workbook: about } = readBook(bytes, { cellStyles: true });
  const workbook = newWorkbook(limits, Boolean(about?.WBProps?.date1904));
  // The format has no sure sign of it, but a writer that cannot calculate leaves every result empty.
  const isCalculated = Object.values(Sheets).some((sheet) =>
    sheet["!data"]?.some((cells) => cells.some(({ f, v }: CellObject) => f && v !== "")),
  );
  return SheetNames.flatMap((name, index) => {
    const from = Sheets[name];
    if (!from || about?.Sheets?.[index]?.Hidden || from["!type"] === "chart") return [];
    const sheet = new SheetBuilder(workbook);
    copySheet(from, sheet, (cell) =>
      cell.f && !isCalculated ? UNCALCULATED : toCell(cell, styleOf(cell), workbook.from1904),
    );
    from["!rows"]?.forEach(({ hidden }, row) => hidden && sheet.hideRow(row));
    from["!cols"]?.forEach(({ hidden, width }, at) => (hidden || width === 0) && sheet.hideColumns(at, at));
    return sheet.finish(name);
  });
}
