import { conventionOf, looksLikeNumber } from "../parse/number";
import { filledColumns, linesOf, textAt, textsAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";

/** People who type a narrow table leave off its last separators. A wide one came from a program. */
const MAX_TYPED_WIDTH = 20;

const lengthOf = (sheet: Sheet, row: number): number => sheet.rows[row]?.length ?? 0;

/** Whether this field and the next could be one number, cut at a comma that was not quoted. */
export function mayBeSplit(sheet: Sheet, row: number, column: number): boolean {
  const [left, right] = [textAt(sheet, row, column), textAt(sheet, row, column + 1)];
  if (linesOf(sheet)?.delimiter !== "," || !/^\d/.test(right)) return false;
  return looksLikeNumber(left.replace("(", "")) && conventionOf(`${left},${right}`) !== null;
}

/** The rows with a field too many, as an unquoted decimal comma leaves. A spare separator is harmless. */
export function overlongRows(
  sheet: Sheet,
  headingRow: number,
  rows: number[],
  mayHaveNotes = false,
): number[] {
  const width = lengthOf(sheet, headingRow);
  const hasSplit = (row: number): boolean =>
    filledColumns(sheet, row).some((at) => mayBeSplit(sheet, row, at));
  const long = rows.filter((row) => lengthOf(sheet, row) > width);
  // Rows that are all too long may each have a decimal comma, unless one has a decimal point instead.
  const endsWithSeparator =
    new Set(rows.map((row) => lengthOf(sheet, row))).size === 1 &&
    long.some((row) => !hasSplit(row) && textsAt(sheet, row).some((text) => /^\D?\d+\.\d+\D?$/.test(text)));
  return long.filter(
    (row) =>
      filledColumns(sheet, row).some(
        (at) => at >= width && !(mayHaveNotes && /^\p{L}/u.test(textAt(sheet, row, at))),
      ) ||
      (!endsWithSeparator && hasSplit(row)),
  );
}

/** A short last row in a file that stops in mid-line, or some short rows in a table too wide to have been typed. */
export function cutRows(sheet: Sheet, headingRow: number, rows: number[]): number[] {
  const [width, last, endsMidLine] = [
    lengthOf(sheet, headingRow),
    sheet.rows.length - 1,
    sheet.text?.endsMidLine,
  ];
  const headed = (filledColumns(sheet, headingRow).at(-1) ?? 0) + 1;
  // Where every other row ends with a separator, as the ECB's do, a last row without one is short too.
  const isUniform = rows.length > 1 && rows.every((row) => row === last || lengthOf(sheet, row) === width);
  const short = rows.filter((row) => lengthOf(sheet, row) < (isUniform && endsMidLine ? width : headed));
  const isCut = endsMidLine && short.length === 1 && short[0] === last;
  return isCut || (headed > MAX_TYPED_WIDTH && short.length < rows.length) ? short : [];
}

/** The rows of a text file whose fields are surely under their headings. The others are reported. */
export function alignedRows(
  cells: SheetReader,
  headingRow: number,
  rows: number[],
  mayHaveNotes = false,
): number[] {
  const { sheet } = cells;
  if (!linesOf(sheet)) return rows;
  const [long, cut] = [overlongRows(sheet, headingRow, rows, mayHaveNotes), cutRows(sheet, headingRow, rows)];
  const width = lengthOf(sheet, headingRow);
  const advice =
    sheet.text?.delimiter === "," ? ": put quotation marks round a number or name with a comma in it" : "";
  for (const row of long)
    cells.problem(row, undefined, `has ${lengthOf(sheet, row)} fields under ${width} headings${advice}`);
  for (const row of cut)
    cells.problem(
      row,
      undefined,
      `ends after ${lengthOf(sheet, row)} of ${width} fields, so it seems to be cut short`,
    );
  return rows.filter((row) => !long.includes(row) && !cut.includes(row));
}
