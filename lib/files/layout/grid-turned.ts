import { isCellLabel } from "../parse/labels";
import { looksLikeNumber } from "../parse/number";
import { filledColumns, textAt, type Sheet } from "../sheet";
import type { GridBlock } from "./grid-blocks";
import { isSupplierRow, nameSuppliers } from "./grid-headings";
import { rowsBetween } from "./rows";

/**
 * A matrix that was transposed has its rows in the order that its columns had, so the row of suppliers
 * may be anywhere. Where it is its sheet's only table, so may the rows of figures.
 */
export function gatherTurnedRows(sheet: Sheet, block: GridBlock, isOnly: boolean): void {
  const { values, labels } = block;
  if (labels.supplier !== undefined) return;
  const first = values[0]?.column ?? 0;
  const overValues = (row: number): string[] => values.map(({ column }) => textAt(sheet, row, column));
  const hasFigures = (row: number): boolean => overValues(row).some(looksLikeNumber);
  const labelsIn = (row: number): string[] =>
    filledColumns(sheet, row)
      .filter((column) => column < first)
      .map((column) => textAt(sheet, row, column));
  // "Supplier:" and a single name are a title, which may be the next table's.
  const namesSeveral = (row: number): boolean =>
    overValues(row).filter(Boolean).length > 1 && !labelsIn(row).some((text) => text.endsWith(":"));
  const above = isOnly ? rowsBetween(0, block.row) : [];

  if (!values[0]?.supplierAt) {
    const firstFigures = block.rows.find(hasFigures) ?? -1;
    const lastFigures = block.rows.findLast(hasFigures) ?? -1;
    const [row, another] = [...above, ...block.rows].filter(
      (at) => isSupplierRow(sheet, at, values) && (isOnly || at < lastFigures),
    );
    if (row === undefined || another !== undefined) return;
    if (!namesSeveral(row) && !(row > block.row && row < firstFigures)) return;
    nameSuppliers(sheet, row, values);
    block.rows = block.rows.filter((at) => at !== row);
  }
  if (!namesSeveral(values[0]?.supplierAt?.[0] ?? 0)) return;
  const isLabelled = (row: number): boolean => labelsIn(row).some(isCellLabel);
  block.rows = [...above.filter(isLabelled), ...block.rows];
}
