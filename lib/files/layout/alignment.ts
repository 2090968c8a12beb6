import { conventionOf, looksLikeNumber } from "../parse/number";
import { filledColumns, textAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";

/** People who type a narrow table leave off its last separators. A wide one came from a program. */
const MAX_TYPED_WIDTH = 20;

/** Whether this field and the next could be one number, cut at a comma that was not quoted. */
export function mayBeSplit(sheet: Sheet, row: number, column: number): boolean {
  if (sheet.text?.delimiter !== "," || sheet.transposed || sheet.origins) return false;
  const [left, right] = [textAt(sheet, row, column), textAt(sheet, row, column + 1)];
  return (
    /^\d/.test(right) && looksLikeNumber(left.replace("(", "")) && conventionOf(`${left},${right}`) !== null
  );
}

/**
 * The rows of a text file whose fields may not be under their headings: reports and returns those with
 * a field too many, as an unquoted decimal comma leaves, and a last row that is cut short.
 */
export function misalignedRows(cells: SheetReader, headingRow: number, rows: number[]): Set<number> {
  const { sheet } = cells;
  const found = new Set<number>();
  if (!sheet.text || sheet.transposed || sheet.origins) return found;
  const lengthOf = (row: number): number => sheet.rows[row]?.length ?? 0;
  const width = lengthOf(headingRow);
  const hasSplit = (row: number): boolean =>
    filledColumns(sheet, row).some((column) => mayBeSplit(sheet, row, column));
  const long = rows.filter((row) => lengthOf(row) > width);
  // Rows that are all too long may each have a decimal comma, unless one has a decimal point instead.
  const endsWithSeparator =
    new Set(rows.map(lengthOf)).size === 1 &&
    long.some(
      (row) =>
        !hasSplit(row) &&
        filledColumns(sheet, row).some((column) => /^\D?\d+\.\d+\D?$/.test(textAt(sheet, row, column))),
    );

  for (const row of long) {
    const overflow = filledColumns(sheet, row).some((column) => column >= width);
    if (!overflow && (endsWithSeparator || !hasSplit(row))) continue;
    found.add(row);
    const cause =
      sheet.text.delimiter === "," ? ": put quotation marks round a number or name with a comma in it" : "";
    cells.problem(row, undefined, `has ${lengthOf(row)} fields under ${width} headings${cause}`);
  }

  const last = sheet.rows.length - 1;
  const headed = (filledColumns(sheet, headingRow).at(-1) ?? 0) + 1;
  // Where every other row ends with a separator, as the ECB's do, a last row without one is short too.
  const isUniform = rows.length > 1 && rows.every((row) => row === last || lengthOf(row) === width);
  const short = rows.filter((row) => lengthOf(row) < (isUniform && sheet.text?.endsMidLine ? width : headed));
  const isCut = sheet.text.endsMidLine && short.length === 1 && short[0] === last;
  for (const row of isCut || headed > MAX_TYPED_WIDTH ? short : []) {
    if (!isCut && short.length === rows.length) break;
    found.add(row);
    cells.problem(
      row,
      undefined,
      `ends after ${lengthOf(row)} of ${width} fields, so it seems to be cut short`,
    );
  }
  return found;
}
