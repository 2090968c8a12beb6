import { looksLikeDate } from "../parse/date";
import { isCellLabel } from "../parse/labels";
import { looksLikeNumber } from "../parse/number";
import { isBlank, quote } from "../parse/text";
import { filledColumns, placeName, textAt } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import type { GridBlock } from "./grid-blocks";
import { isIgnorable } from "./headings";
import { isSumRow, rowsBetween, rowText } from "./rows";

/**
 * Sorting a sheet can carry its headings below some of its rows. Such a row is refused, and any other
 * figure up there, such as a form's fax number, is remarked on.
 */
function checkAbove(
  cells: SheetReader,
  rows: number[],
  columns: number[],
  isData: (row: number) => boolean,
): void {
  const { sheet, reading } = cells;
  for (const row of rows) {
    const column = columns.find((at) => looksLikeNumber(textAt(sheet, row, at)));
    if (column === undefined) continue;
    if (!isSumRow(sheet, row) && isData(row))
      cells.problem(row, column, "is a figure above the headings: put the headings first");
    else reading.notice(`${placeName(sheet, row)} was left out as a title: ${quote(rowText(sheet, row))}`);
  }
}

/** For a sheet's first grid. */
export function checkAboveGrid(
  cells: SheetReader,
  { row: headingRow, rows, labels, values, yearRow }: GridBlock,
): void {
  const columns = values.map(({ column }) => column);
  const unread = rowsBetween(0, headingRow).filter((row) => row !== yearRow && !rows.includes(row));
  checkAbove(cells, unread, columns, (row) => {
    const text = (column: number): string => textAt(cells.sheet, row, column);
    const words = filledColumns(cells.sheet, row)
      .map(text)
      .filter((word) => !looksLikeNumber(word));
    if (words.some(isCellLabel)) return true;
    if (words.length === 0 || words.some((word) => word.endsWith(":") || isIgnorable(word))) return false;
    const hasOnlySuppliers = labels.supplier !== undefined && Object.keys(labels).length === 1;
    return hasOnlySuppliers || columns.map(text).filter(looksLikeNumber).length > 1;
  });
}

function kindOf(text: string): "number" | "date" | "text" {
  return looksLikeNumber(text) ? "number" : looksLikeDate(text) ? "date" : "text";
}

/** For a sheet's first list. A row is data if it has what the list's first row has, column by column. */
export function checkAboveList(
  cells: SheetReader,
  headingRow: number,
  columns: number[],
  firstRow: number,
): void {
  const text = (row: number, column: number): string => textAt(cells.sheet, row, column);
  const labelled = columns.filter(
    (at) => !isBlank(text(firstRow, at)) && kindOf(text(firstRow, at)) !== "number",
  );
  checkAbove(cells, rowsBetween(0, headingRow), columns, (row) => {
    const filled = labelled.filter((at) => !isBlank(text(row, at)));
    return (
      filled.length >= Math.max(1, labelled.length - 1) &&
      filled.every(
        (at) => !text(row, at).endsWith(":") && kindOf(text(row, at)) === kindOf(text(firstRow, at)),
      )
    );
  });
}
