import { isCellLabel, parseCellLabel } from "../parse/labels";
import { foldText } from "../parse/text";
import { filledColumns, textAt, textsAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { columnsOf, firstColumn, isSupplierRow, nameSuppliers, type Grid } from "./grid-headings";
import { hasFigures, isRemark, rowsBetween, rowText } from "./lines";
import { noteUsed, sheetTitle, statedFact, titlesBetween } from "./titles";

const AXES = ["product", "quarter"] as const;
const MENTIONS = { product: /base|mid|peak/, quarter: /q[1-4]|[1-4]q|quarter|qtr/ };

/** Finds by their content the columns of labels that no heading names. False if the grid lacks an axis. */
export function findLabelColumns(sheet: Sheet, grid: Grid): boolean {
  const isValue = new Set(columnsOf(grid));
  return AXES.every((axis) => {
    if (grid.values.every((value) => value[axis])) return delete grid.labels[axis];
    const found = grid.rows.flatMap((row) =>
      filledColumns(sheet, row).filter(
        (at) => !isValue.has(at) && parseCellLabel(textAt(sheet, row, at))[axis],
      ),
    );
    const headed = grid.labels[axis];
    grid.labels[axis] = found.find((column) => column === headed) ?? found[0] ?? headed;
    return grid.labels[axis] !== undefined;
  });
}

/** A table of one product or one quarter takes it from its title, or from a sheet that has no other. Returns the titles' rows. */
export function takeTitledAxes(cells: SheetReader, grid: Grid, isOnly: boolean): number[] {
  const { sheet } = cells;
  const last = grid.rows.findLast((row) => hasFigures(sheet, row, columnsOf(grid))) ?? -1;
  return AXES.flatMap((axis) => {
    if (grid.labels[axis] !== undefined || grid.values.some((value) => value[axis])) return [];
    const isLabel = (text: string): boolean => axis in parseCellLabel(text);
    const mentions = (text: string): boolean => MENTIONS[axis].test(foldText(text)) || isLabel(text);
    // A label in a row, or a line between rows, says that the title is not for the whole table.
    const isVaried = grid.rows.some((row) =>
      isRemark(sheet, row) ? row < last && mentions(rowText(sheet, row)) : textsAt(sheet, row).some(isLabel),
    );
    const lines = [...(isOnly ? sheetTitle(cells) : []), ...titlesBetween(cells, grid.titleFrom, grid.row)];
    const titles = lines.filter(({ text }) => mentions(text));
    const stated = titles.map((title) => statedFact(title, new RegExp(`^${axis}$`))?.text ?? title.text);
    const [label, ...others] = new Set(stated.map((text) => parseCellLabel(text)[axis]));
    if (isVaried || !label || others.length > 0) return [];
    for (const value of grid.values) Object.assign(value, { [axis]: label });
    titles.forEach(noteUsed);
    return titles.flatMap(({ row }) => row ?? []);
  });
}

/** A transposed matrix may have its row of suppliers anywhere. If it is its sheet's only table, so may any row be. */
export function gatherTurnedRows(sheet: Sheet, grid: Grid, isOnly: boolean): void {
  if (grid.labels.supplier !== undefined) return;
  const [columns, above] = [columnsOf(grid), isOnly ? rowsBetween(0, grid.row) : []];
  const labelsIn = (row: number): string[] => textsAt(sheet, row, rowsBetween(0, firstColumn(grid)));
  // "Supplier:" and a single name are a title, which may be the next table's.
  const namesSeveral = (row: number): boolean =>
    textsAt(sheet, row, columns).filter(Boolean).length > 1 &&
    !labelsIn(row).some((text) => text.endsWith(":"));

  if (!grid.values[0]?.supplierAt) {
    const figures = grid.rows.filter((row) => hasFigures(sheet, row, columns));
    const [row, another] = [...above, ...grid.rows].filter(
      (at) => isSupplierRow(sheet, at, grid) && (isOnly || at < (figures.at(-1) ?? -1)),
    );
    if (row === undefined || another !== undefined) return;
    if (!namesSeveral(row) && !(row > grid.row && row < (figures[0] ?? -1))) return;
    nameSuppliers(sheet, row, grid);
    grid.rows = grid.rows.filter((at) => at !== row);
  }
  if (namesSeveral(grid.values[0]?.supplierAt?.[0] ?? 0))
    grid.rows = [...above.filter((row) => labelsIn(row).some(isCellLabel)), ...grid.rows];
}
