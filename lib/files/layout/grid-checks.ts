import { isCellLabel } from "../parse/labels";
import { looksLikeNumber } from "../parse/number";
import { foldText, isBlank, quote } from "../parse/text";
import { filledColumns, textAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import type { GridBlock } from "./grid-blocks";
import { labelKind } from "./grid-headings";
import { EXPECTED, vocabularyOf, type GridLayout } from "./grid-layout";
import { headingAt, isIgnorable, offerMapping } from "./headings";
import { isRemark, isSumLabel, isTotalLabel, isUnitOrBlank, otherFigureColumns } from "./rows";

/** Tells a grid's totals by their labels. "Total Baseload" sums one of its groups, and "Total Energy" is a supplier. */
export function totalTest(sheet: Sheet, { rows, labels }: GridBlock): (label: string) => boolean {
  const columns = Object.values(labels);
  const groups = new Set(
    rows.flatMap((row) => columns.map((column) => foldText(textAt(sheet, row, column)))),
  );
  return (label) => {
    const summed = /^total\W+(.*)$/.exec(foldText(label))?.[1];
    return isSumLabel(label) || (summed !== undefined && groups.has(summed));
  };
}

/** The rows that are meant as data, spoiled ones included. The rest are totals, units and remarks. */
export function dataRows(sheet: Sheet, block: GridBlock, isTotal: (label: string) => boolean): number[] {
  const { supplier, product, quarter } = block.labels;
  const textsOf = (row: number, columns: (number | undefined)[]): string[] =>
    columns.flatMap((column) => (column === undefined ? [] : foldText(textAt(sheet, row, column))));

  return block.rows.filter((row) => {
    const filled = filledColumns(sheet, row);
    const axes = textsOf(row, [product, quarter]);
    const before = filled.filter((column) => column < (block.values[0]?.column ?? 0));
    const labels = [...axes, ...textsOf(row, [supplier, ...before])];
    const hasAxis = axes.some(isCellLabel);
    if (labels.some(isTotal)) return false;
    if (hasAxis) return true;
    if (isRemark(sheet, row)) return false;

    const values = textsOf(
      row,
      block.values.map(({ column }) => column),
    );
    const figures = values.filter(looksLikeNumber).length;
    const isFact = labels.some((label) => label.endsWith(":"));
    if (figures > 0) return figures > 1 || !isFact;
    if (values.every(isBlank)) return filled.length === 1;
    const own = axes.length > 0 ? axes : textsOf(row, [supplier]);
    return !isFact && own.some(Boolean) && values.filter((value) => !isUnitOrBlank(value)).length > 1;
  });
}

/** Figures under a heading that was not understood must not be dropped in silence. */
export function checkColumns(cells: SheetReader, block: GridBlock, rows: number[], layout: GridLayout): void {
  if (block.isList) return;
  const { sheet, reading } = cells;
  const known = new Set([
    ...block.values.map(({ column }) => column),
    ...Object.values(block.labels),
    ...block.unread,
  ]);
  for (const column of otherFigureColumns(sheet, rows, known)) {
    const heading = headingAt(sheet, block.row, column, reading);
    const isRowNumbers = heading === "" && [...known].every((other) => column < other);
    if (isIgnorable(heading) || isRowNumbers || isTotalLabel(textAt(sheet, block.row - 1, column))) continue;
    offerMapping(sheet, block.row, vocabularyOf(layout), reading);
    const [first] = block.values;
    const expected =
      first?.supplierAt?.[0] === block.row
        ? "known to be a supplier"
        : EXPECTED[first?.quarter ? "quarter" : "product"];
    cells.problem(
      block.row,
      column,
      heading ? `the heading ${quote(heading)} is not ${expected}` : "has figures but no heading",
    );
  }
}

/** Labels between the columns of figures start another table, unless they only repeat the row's own. */
export function checkSideBySide(
  cells: SheetReader,
  { row: headingRow, labels, values }: GridBlock,
  rows: number[],
): void {
  const { sheet } = cells;
  const own = Object.values(labels);
  const known = new Set([...own, ...values.map(({ column }) => column)]);
  const [first, last] = [values[0]?.column ?? 0, values.at(-1)?.column ?? 0];
  for (const row of rows) {
    const column = filledColumns(sheet, row).find((at) => {
      if (at < first || at > last || known.has(at)) return false;
      const text = foldText(textAt(sheet, row, at));
      const isLabel = labelKind(textAt(sheet, headingRow, at)) ?? isCellLabel(text);
      return isLabel && !own.some((label) => foldText(textAt(sheet, row, label)) === text);
    });
    if (column !== undefined)
      cells.problem(row, column, "starts a second table beside the first: put it underneath");
  }
}
