import { looksLikeDate } from "../parse/date";
import { isCellLabel } from "../parse/labels";
import { looksLikeNumber } from "../parse/number";
import { isBlank, quote } from "../parse/text";
import { placeName, textAt, textsAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { columnsOf, type Grid } from "./grid-headings";
import { isIgnorable } from "./headings";
import { isSumLabel, rowText } from "./lines";

/**
 * Sorting a sheet can carry its headings below some of its rows. Such a row is refused, and any other
 * figure up there, such as a form's fax number, is remarked on.
 */
export function checkAbove(
  cells: SheetReader,
  rows: number[],
  columns: number[],
  isData: (row: number) => boolean,
): void {
  const { sheet, reading } = cells;
  for (const row of rows) {
    const column = columns.find((at) => looksLikeNumber(textAt(sheet, row, at)));
    if (column === undefined) continue;
    if (!textsAt(sheet, row).some(isSumLabel) && isData(row))
      cells.problem(row, column, "is a figure above the headings: put the headings first");
    else reading.notice(`${placeName(sheet, row)} was left out as a title: ${quote(rowText(sheet, row))}`);
  }
}

/** It has a product or a quarter, or else a name where the grid has only names or it has several figures. */
export function isLikeGridRow(sheet: Sheet, row: number, grid: Grid): boolean {
  const words = textsAt(sheet, row).filter((word) => !looksLikeNumber(word));
  if (words.some(isCellLabel)) return true;
  if (words.length === 0 || words.some((word) => word.endsWith(":") || isIgnorable(word))) return false;
  const hasOnlySuppliers = Object.keys(grid.labels).join() === "supplier";
  return hasOnlySuppliers || textsAt(sheet, row, columnsOf(grid)).filter(looksLikeNumber).length > 1;
}

/** It has text and dates where the list's first row has them, with one left blank at most. */
export function isLikeListRow(sheet: Sheet, row: number, first: number, columns: number[]): boolean {
  const kindOf = (text: string): string =>
    looksLikeNumber(text) ? "number" : looksLikeDate(text) ? "date" : "text";
  const labelled = columns
    .map((column) => ({ model: textAt(sheet, first, column), own: textAt(sheet, row, column) }))
    .filter(({ model }) => !isBlank(model) && !looksLikeNumber(model));
  const filled = labelled.filter(({ own }) => !isBlank(own));
  const isAlike = filled.every(({ model, own }) => !own.endsWith(":") && kindOf(own) === kindOf(model));
  return isAlike && filled.length >= Math.max(1, labelled.length - 1);
}
