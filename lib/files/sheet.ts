import { columnLetters } from "./address";

/** A workbook's cell that is not text. */
export interface TypedCell {
  type: "number" | "percent" | "date" | "month" | "error";
  /** Plain decimal text (29 for a cell that shows 29%), YYYY-MM-DD for a date or month, or an error's cause. */
  text: string;
  /** For a date: its time of day, as HH:MM:SS, unless that is midnight. */
  time?: string;
  /** The units that its format shows beside it, without spaces. */
  units?: string[];
  /** Its format shows it in thousands or millions. */
  isScaled?: boolean;
  /** An error only because it is merged with a figure. */
  isMerged?: boolean;
}

/** The unit of a format that shows the currency of whichever computer opens it. */
export const LOCAL_CURRENCY = "currency";

export type RawCell = string | TypedCell;

export interface Sheet {
  /** Null for a lone text file. */
  name: string | null;
  /** Empty rows are kept, so that positions are the ones that the user sees. */
  rows: (RawCell | undefined)[][];
  /** How a text file was written. */
  text?: { delimiter: string; endsMidLine: boolean; guessedEncoding: boolean };
  transposed?: boolean;
  /** For a sheet that was laid out anew: where the user sees each of its rows and cells. */
  origins?: { row: number; columns?: (number | undefined)[] }[];
}

const MAX_TRANSPOSED_CELLS = 500_000;

export function cellText(cell: RawCell | undefined): string {
  return typeof cell === "object" ? cell.text : (cell ?? "");
}

export function textAt(sheet: Sheet, row: number, column: number): string {
  return cellText(sheet.rows[row]?.[column]).trim();
}

/** The columns of a row that have anything in them. */
export function filledColumns(sheet: Sheet, row: number): number[] {
  const columns: number[] = [];
  sheet.rows[row]?.forEach((cell, column) => {
    if (cellText(cell).trim()) columns.push(column);
  });
  return columns;
}

/** Sheet "Prices", row 4, column D. Positions are counted from 0. */
export function placeName(sheet: Sheet, row?: number, column?: number): string {
  const origin = row === undefined ? undefined : sheet.origins?.[row];
  const seen = [
    origin?.row ?? row,
    origin?.columns && column !== undefined ? origin.columns[column] : column,
  ];
  const [down, across] = sheet.transposed ? seen.toReversed() : seen;
  const parts = [
    sheet.name === null ? "" : `sheet "${sheet.name}"`,
    down === undefined ? "" : `row ${down + 1}`,
    across === undefined ? "" : `column ${columnLetters(across)}`,
  ];
  return parts
    .filter(Boolean)
    .join(", ")
    .replace(/^./, (letter) => letter.toUpperCase());
}

/** The sheet with its columns as rows, or null if it is too large to have been laid out that way. */
export function transpose(sheet: Sheet): Sheet | null {
  const width = sheet.rows.reduce((most, row) => Math.max(most, row.length), 0);
  if (width * sheet.rows.length > MAX_TRANSPOSED_CELLS) return null;
  const rows = Array.from({ length: width }, (_, column) => sheet.rows.map((row) => row[column]));
  return { ...sheet, rows, transposed: true };
}
