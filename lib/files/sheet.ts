import { columnIndex, columnLetters } from "./address";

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
  text?: { delimiter: string; endsMidLine: boolean; guessedEncoding: boolean; hasDroppedLines?: boolean };
  hidden?: { rows: Set<number>; columns: Set<number> };
  /** Its workbook counts days from 1904. */
  from1904?: boolean;
  /** Its publisher is known to write dates so. */
  dateOrder?: "day-first" | "month-first";
  /** The range that it was cut from, where the user pointed at several tables on one sheet. */
  block?: string;
  view?: View;
}

/** Without a row it is a whole column, and without a column a whole row. */
export type Position = [row?: number, column?: number];

/** For a sheet that was laid out anew: where each of its cells is on the one that it was made from. */
export interface View {
  of: Sheet;
  /** Each is where it was, if this is left out. */
  source?: (row?: number, column?: number) => Position;
  /** Its rows are no longer the lines of the file. */
  isRecast?: boolean;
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

/** The texts of these columns of a row, or else of all that are filled. */
export function textsAt(sheet: Sheet, row: number, columns = filledColumns(sheet, row)): string[] {
  return columns.map((column) => textAt(sheet, row, column));
}

export function widthOf(sheet: Sheet): number {
  return sheet.rows.reduce((most, row) => Math.max(most, row.length), 0);
}

/** Where the user sees a cell. */
export function seenAt(sheet: Sheet, row?: number, column?: number): [Sheet, ...Position] {
  const { view } = sheet;
  return view ? seenAt(view.of, ...(view.source?.(row, column) ?? [row, column])) : [sheet, row, column];
}

/** How the file was written, if the sheet's rows are still its lines. */
export function linesOf({ view, text }: Sheet): Sheet["text"] {
  return view ? (view.isRecast ? undefined : linesOf(view.of)) : text;
}

/** Sheet "Prices", row 4, column D. Positions are counted from 0. */
export function placeName(sheet: Sheet, row?: number, column?: number): string {
  const [, down, across] = seenAt(sheet, row, column);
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

export interface Place {
  sheet: string | null;
  row?: number;
  column?: number;
}

/** The reverse of `placeName`, for a place with a row or a column. */
export function parsePlace(name: string): Place | null {
  const [, sheet = null, row, column] =
    /^(?:sheet "(.*)", )?(?:row (\d+)(?:, |$))?(?:column ([a-z]+))?$/is.exec(name) ?? [];
  if (!row && !column) return null;
  return { sheet, row: row ? Number(row) - 1 : undefined, column: column ? columnIndex(column) : undefined };
}

/** The sheet with its columns as rows, or null if it is too large to have been laid out that way. */
export function transpose(sheet: Sheet): Sheet | null {
  const width = widthOf(sheet);
  if (width * sheet.rows.length > MAX_TRANSPOSED_CELLS) return null;
  const rows = Array.from({ length: width }, (_, column) => sheet.rows.map((row) => row[column]));
  return { ...sheet, rows, view: { of: sheet, source: (row, column) => [column, row], isRecast: true } };
}

/** A row of a sheet that is made of another's cells: the row that it stands for, and where each cell came from. */
export interface RecastRow {
  row: number;
  cells: Sheet["rows"][number];
  /** Each is in its own column of `row`, if this is left out. */
  sources?: (Position | undefined)[];
}

export function recast(of: Sheet, rows: RecastRow[], isRecast = true): Sheet {
  const source = (at?: number, column?: number): Position => {
    const { row, sources } = rows[at ?? -1] ?? {};
    if (column === undefined) return [row];
    return sources ? (sources[column] ?? [row]) : [row, column];
  };
  return { ...of, rows: rows.map(({ cells }) => cells), view: { of, source, isRecast } };
}
