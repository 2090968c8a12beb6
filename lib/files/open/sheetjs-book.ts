import type { CellObject, ParsingOptions, WorkBook, WorkSheet } from "@e965/xlsx";
import { isInputError } from "@/lib/exact/input-error";
import { sheetJs, type SheetJs } from "@/lib/files/open/sheetjs";
import type { RawCell } from "../sheet";
import { numberCell } from "./number-cell";
import { numberStyle, type NumberStyle } from "./number-style";
import { damagedWorkbook, errorCell, textCell, UNCALCULATED, type SheetBuilder } from "./workbook";

/** SheetJS writes its doubts to the console, where the command line has its own remarks. */
export function quietly<Result>(work: (library: SheetJs) => Result): Result {
  const library = sheetJs();
  const { log, warn, error } = console;
  console.log = console.warn = console.error = (): void => undefined;
  try {
    return work(library);
  } catch (fault) {
    throw isInputError(fault) ? fault : damagedWorkbook();
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

export function readBook(bytes: Uint8Array, options: ParsingOptions = {}): WorkBook {
  return quietly(({ read }) => read(bytes, { dense: true, cellNF: true, cellHTML: false, ...options }));
}

export function styleOf({ z }: CellObject): NumberStyle {
  return numberStyle(0, typeof z === "string" ? z : undefined);
}

export function toCell(
  { t: type, v: value, w: shown }: CellObject,
  style: NumberStyle,
  from1904: boolean,
): RawCell {
  if (type === "e") return errorCell(shown ?? "#?");
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (typeof value === "string") return textCell(value, style);
  if (typeof value !== "number") return "";
  // The shortest text that gives this float, which is then cut to a spreadsheet's 15 digits.
  return Number.isNaN(value) ? UNCALCULATED : numberCell(String(value), style, from1904);
}

export function copySheet(
  from: WorkSheet,
  to: SheetBuilder,
  convert: (cell: CellObject, row: number, column: number) => RawCell,
): void {
  from["!data"]?.forEach((cells, row) =>
    cells.forEach((cell, column) => to.put(row, column, convert(cell, row, column))),
  );
  for (const { s, e } of from["!merges"] ?? []) to.merge({ top: s.r, left: s.c, bottom: e.r, right: e.c });
}
