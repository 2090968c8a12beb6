import { parseCellLabel } from "../parse/labels";
import { looksLikeNumber } from "../parse/number";
import { foldText, isBlank, quote } from "../parse/text";
import { filledColumns, placeName, textAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import type { GridBlock } from "./grid-blocks";
import type { ValueColumn } from "./grid-headings";
import { EXPECTED, vocabularyOf, type GridLayout } from "./grid-layout";
import { headingAt, isIgnorable, offerMapping } from "./headings";
import { isRemark, isSumLabel, isTotalLabel, isUnitOrBlank, rowsBetween } from "./rows";

const TITLE_ROWS = 3;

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
    const hasAxis = axes.some((label) => Object.keys(parseCellLabel(label)).length > 0);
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
  const withFigures = rows.flatMap((row) =>
    filledColumns(sheet, row).filter(
      (column) => !known.has(column) && looksLikeNumber(textAt(sheet, row, column)),
    ),
  );
  for (const column of new Set(withFigures)) {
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

/** Leaves out a column in another unit, such as the MW beside a percentage, if its twin states the right one. */
export function withoutOtherUnits(
  { sheet, reading }: SheetReader,
  block: GridBlock,
  layout: GridLayout,
): GridBlock {
  const keyOf = ({ product, quarter, supplierAt }: ValueColumn): string =>
    [product, quarter, supplierAt].join();
  const isWrong = ({ heading }: ValueColumn): boolean => layout.wrongUnit.test(foldText(heading));
  const statesUnit = ({ heading }: ValueColumn): boolean =>
    (foldText(heading).match(/%|[a-z]+/g) ?? []).some((word) => layout.unit.pattern.test(word));
  const right = new Set(block.values.filter((value) => statesUnit(value) && !isWrong(value)).map(keyOf));
  const others = new Set(block.values.filter((value) => isWrong(value) && right.has(keyOf(value))));
  for (const { column, heading } of others)
    reading.notice(`${placeName(sheet, undefined, column)} was left out as another unit: ${quote(heading)}`);
  return {
    ...block,
    values: block.values.filter((value) => !others.has(value)),
    unread: [...block.unread, ...[...others].map(({ column }) => column)],
  };
}

/** A unit may be stated in a title, a heading, a row under the headings or a column of its own. */
export function checkUnits(cells: SheetReader, block: GridBlock, rows: number[], layout: GridLayout): void {
  const { sheet } = cells;
  const check = (row: number, column: number, text: string, unit = text): void => {
    if (!layout.wrongUnit.test(foldText(unit))) return;
    cells.problem(row, column, `${quote(text)} is not in the unit expected here (${layout.unit.name})`);
  };
  const top = Math.min(block.row, block.rows[0] ?? block.row, block.values[0]?.supplierAt?.[0] ?? block.row);
  for (const row of rowsBetween(Math.max(block.titleFrom, top - TITLE_ROWS), block.row)) {
    const [column = 0, ...others] = filledColumns(sheet, row);
    const title = others.length === 0 ? textAt(sheet, row, column) : "";
    check(row, column, title, /(?:\(|\bin )(\S{1,3}?)\)?$/i.exec(title)?.[1] ?? "");
  }
  const unitRows = block.rows.filter((row) => row < (rows[0] ?? 0));
  for (const { column, heading } of block.values) {
    check(block.row, column, [heading, ...unitRows.map((row) => textAt(sheet, row, column))].join(" "));
  }
  const unitColumn = filledColumns(sheet, block.row).find((column) =>
    /^units?$/i.test(textAt(sheet, block.row, column)),
  );
  if (unitColumn !== undefined)
    for (const row of rows) check(row, unitColumn, textAt(sheet, row, unitColumn));
}
