import { utils, write, type CellObject, type WorkBook } from "@e965/xlsx";
import writeExcelFile, { type SheetData } from "write-excel-file/universal";
import { isInputError } from "@/lib/exact/input-error";
import { openSheets } from "@/lib/files/open-file";
import { Reading } from "@/lib/files/reading";
import { SheetReader } from "@/lib/files/sheet-reader";

export function textFile(...lines: string[]): Uint8Array {
  return new TextEncoder().encode(`${lines.join("\n")}\n`);
}

/** Written by another library, so that the reader is not only tested against its own writer. */
export async function workbookFile(sheets: Record<string, SheetData>): Promise<Uint8Array> {
  const blob = await writeExcelFile(
    Object.entries(sheets).map(([sheet, data]) => ({ sheet, data })),
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** The message with which a file is refused. Fails if it is read. */
export function refusal(read: () => unknown): string {
  let result: unknown;
  try {
    result = read();
  } catch (error) {
    if (isInputError(error)) return error.message;
    throw error;
  }
  throw new Error(`The file was read as ${JSON.stringify(result)}`);
}

/** A small workbook in which every cell is the same 32,000 spaces. */
export function sharedStringBomb(): Promise<Uint8Array> {
  return workbookFile({ Election: Array(2000).fill(Array(24).fill(" ".repeat(32_000))) });
}

type Value = string | number | null | CellObject;

/** In any format that SheetJS writes. `finish` may hide or merge what it likes. */
export function sheetJsFile(
  bookType: "xlsx" | "xls" | "ods",
  sheets: Record<string, Value[][]>,
  finish?: (book: WorkBook) => void,
): Uint8Array {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  finish?.(book);
  return new Uint8Array(write(book, { bookType, type: "array" }));
}

/** Reads cells from lines of text, for a test of one rule. */
export function cellsOf(...lines: string[]): SheetReader {
  return new SheetReader(openSheets(textFile(...lines))[0], new Reading());
}
