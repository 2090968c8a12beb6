import type { GridLayout } from "../layouts";
import { looksLikeNumber } from "../parse/number";
import { foldText, isBlank, quote } from "../parse/text";
import { filledColumns, textAt, textsAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import type { Grid, ValueColumn } from "../tables/grid-headings";
import { isSumLabel, rowsBetween } from "../tables/lines";

const TITLE_ROWS = 3;

/** Columns in another unit, such as the MW beside a percentage, whose twins state the right one. */
export function workingColumns(sheet: Sheet, { values, rows }: Grid, layout: GridLayout): ValueColumn[] {
  const keyOf = ({ product, quarter, supplierAt }: ValueColumn): string =>
    [product, quarter, supplierAt].join();
  const isWrong = ({ heading }: ValueColumn): boolean => layout.wrongUnit.test(foldText(heading));
  const statesUnit = ({ heading }: ValueColumn): boolean =>
    (foldText(heading).match(/%|[a-z]+/g) ?? []).some((word) => layout.unit.pattern.test(word));
  const twins = new Map(
    values.filter((one) => statesUnit(one) && !isWrong(one)).map((one) => [keyOf(one), one]),
  );
  return values.filter(isWrong).filter((value) => {
    const twin = twins.get(keyOf(value));
    // A figure with nothing beside it is no working: it was entered in the wrong column.
    const isMisplaced = (row: number): boolean => {
      const [own = "", beside = ""] = textsAt(sheet, row, [value.column, twin?.column ?? -1]);
      return (
        looksLikeNumber(own) && /[1-9]/.test(own) && isBlank(beside) && !textsAt(sheet, row).some(isSumLabel)
      );
    };
    return twin && !rows.some(isMisplaced);
  });
}

/** The unit that a line ends with, as "(MW)" or "in kW". Far from the headings, a form has other reasons to name MW or euros. */
export function unitOfTitle(title: string, isNear: boolean): string {
  const unit = /(?:\(|\bin )(\S{1,3}?)\)?\.?$/i.exec(title)?.[1] ?? "";
  return isNear || /^[kg]w/i.test(unit) ? unit : "";
}

/** A unit may be stated in a title, a heading, a row under the headings or a column of its own. */
export function checkUnits(cells: SheetReader, grid: Grid, rows: number[], layout: GridLayout): void {
  const [{ sheet }, data] = [cells, new Set(rows)];
  const check = (row: number, column: number, text = textAt(sheet, row, column), unit = text): void => {
    if (layout.wrongUnit.test(foldText(unit)))
      cells.problem(row, column, `${quote(text)} is not in the unit expected here (${layout.unit.name})`);
  };
  const top = Math.min(grid.row, grid.rows[0] ?? grid.row, grid.values[0]?.supplierAt?.[0] ?? grid.row);
  for (const row of [...rowsBetween(grid.titleFrom, grid.row), ...grid.rows.filter((at) => !data.has(at))]) {
    const [column = 0, ...others] = filledColumns(sheet, row);
    const title = others.length === 0 ? textAt(sheet, row, column) : "";
    check(row, column, title, unitOfTitle(title, row >= top - TITLE_ROWS && row < grid.row));
  }
  const unitRows = grid.rows.filter((row) => row < (rows[0] ?? 0));
  for (const { column, heading } of grid.values)
    check(grid.row, column, [heading, ...unitRows.map((row) => textAt(sheet, row, column))].join(" "));
  const unitColumn = filledColumns(sheet, grid.row).find((at) =>
    /^units?$/i.test(textAt(sheet, grid.row, at)),
  );
  if (unitColumn !== undefined) for (const row of rows) check(row, unitColumn);
}
