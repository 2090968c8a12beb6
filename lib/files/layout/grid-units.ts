import { looksLikeNumber } from "../parse/number";
import { foldText, isBlank, quote } from "../parse/text";
import { filledColumns, placeName, textAt } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import type { GridBlock } from "./grid-blocks";
import type { ValueColumn } from "./grid-headings";
import type { GridLayout } from "./grid-layout";
import { isSumRow, rowsBetween } from "./rows";

const TITLE_ROWS = 3;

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
  const twins = new Map(
    block.values
      .filter((value) => statesUnit(value) && !isWrong(value))
      .map((value) => [keyOf(value), value.column]),
  );
  const rows = block.rows.filter((row) => !isSumRow(sheet, row));
  // A figure with nothing beside it is no working: it was entered in the wrong column.
  const isWorking = (value: ValueColumn): boolean => {
    const twin = twins.get(keyOf(value));
    const hasFigure = (text: string): boolean => looksLikeNumber(text) && /[1-9]/.test(text);
    return (
      twin !== undefined &&
      !rows.some((row) => hasFigure(textAt(sheet, row, value.column)) && isBlank(textAt(sheet, row, twin)))
    );
  };
  const others = new Set(block.values.filter((value) => isWrong(value) && isWorking(value)));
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
  const data = new Set(rows);
  for (const row of [
    ...rowsBetween(block.titleFrom, block.row),
    ...block.rows.filter((at) => !data.has(at)),
  ]) {
    const [column = 0, ...others] = filledColumns(sheet, row);
    const title = others.length === 0 ? textAt(sheet, row, column) : "";
    const unit = /(?:\(|\bin )(\S{1,3}?)\)?\.?$/i.exec(title)?.[1] ?? "";
    // Further off, a form speaks of MW and euros for other reasons, but of kW or GW only for its figures.
    const isNear = row >= top - TITLE_ROWS && row < block.row;
    if (isNear || /^[kg]w/i.test(unit)) check(row, column, title, unit);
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
