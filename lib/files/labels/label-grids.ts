import type { Cell } from "@/lib/rules/cells";
import { EXPECTED, gridVocabulary, labelKind, type GridLayout } from "../layouts";
import { isCellLabel, parseCellLabel, quarterInYear } from "../parse/labels";
import { foldText, isBlank, quote } from "../parse/text";
import type { Reading } from "../reading";
import { filledColumns, placeName, textAt, textsAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { alignedRows } from "../tables/alignment";
import { findGridTables } from "../tables/find-grids";
import { columnsOf, firstColumn, type Grid } from "../tables/grid-headings";
import { isDataRow, totalTest } from "../tables/grid-rows";
import { refuseUnreadColumns } from "../tables/headings";
import { isTotalLabel } from "../tables/lines";
import { skippedNotice } from "../tables/titles";
import { gridGroups } from "./groups";
import { GridSuppliers } from "./suppliers";
import { checkUnits, workingColumns } from "./units";

/** A cell that should hold a figure, and what that figure is of: null if a label is at fault. */
export interface LabelledCell {
  row: number;
  column: number;
  label: (Cell & { supplier: string | null }) | null;
  /** For a row below the last that names a supplier: the column where a name would be. */
  unnamedAt?: number;
}

/** A label between the columns of figures starts another table, unless it only repeats the row's own. */
export function secondTableAt(sheet: Sheet, row: number, grid: Grid): number | undefined {
  const [labels, values] = [Object.values(grid.labels), columnsOf(grid)];
  const own = textsAt(sheet, row, labels).map(foldText);
  return filledColumns(sheet, row).find((at) => {
    if (at < firstColumn(grid) || at > (values.at(-1) ?? 0) || values.includes(at)) return false;
    const text = foldText(textAt(sheet, row, at));
    return (labelKind(textAt(sheet, grid.row, at)) ?? isCellLabel(text)) && !own.includes(text);
  });
}

function checkColumns(cells: SheetReader, grid: Grid, rows: number[], layout: GridLayout): void {
  const { row, labels, values, unread } = grid;
  const known = [...columnsOf(grid), ...Object.values(labels), ...unread];
  const isBySupplier = values[0]?.supplierAt?.[0] === row;
  const expected = isBySupplier
    ? "known to be a supplier"
    : EXPECTED[values[0]?.quarter ? "quarter" : "product"];
  const table = { row, rows: grid.isList ? [] : rows, known, vocabulary: gridVocabulary(layout) };
  refuseUnreadColumns(cells, table, (heading, column) => {
    const isRowNumbers = heading === "" && column < Math.min(...known);
    if (isRowNumbers || isTotalLabel(textAt(cells.sheet, row - 1, column))) return null;
    return heading ? `the heading ${quote(heading)} is not ${expected}` : "has figures but no heading";
  });
  for (const at of rows) {
    const column = secondTableAt(cells.sheet, at, grid);
    if (column !== undefined)
      cells.problem(at, column, "starts a second table beside the first: put it underneath");
  }
}

/** Cell by cell, so that the faults of labels and of figures are reported in the sheet's order. */
function* labelGrid(cells: SheetReader, found: Grid, layout: GridLayout): Generator<LabelledCell> {
  const { sheet, reading } = cells;
  const grid = { ...found };
  for (const working of workingColumns(sheet, grid, layout)) {
    reading.notice(
      `${placeName(sheet, undefined, working.column)} was left out as another unit: ${quote(working.heading)}`,
    );
    [grid.values, grid.unread] = [
      grid.values.filter((one) => one !== working),
      [...grid.unread, working.column],
    ];
  }
  const { labels, yearColumn = -1, yearRow = grid.row } = grid;
  cells.mark("heading", grid.row, ...columnsOf(grid), ...Object.values(labels), yearColumn);
  for (const row of [yearRow, ...grid.upperRows].filter((at) => at !== grid.row))
    cells.mark("heading", row, ...filledColumns(sheet, row));

  const isTotal = totalTest(sheet, grid);
  const candidates = grid.rows.filter((row) => isDataRow(sheet, row, grid, isTotal));
  const { groups, totals } = gridGroups(sheet, grid, candidates, isTotal);
  const data = candidates.filter((row) => !totals.has(row));
  const [isData, aligned] = [new Set(data), new Set(alignedRows(cells, grid.row, data))];
  checkColumns(cells, grid, [...aligned], layout);
  checkUnits(cells, grid, data, layout);

  const suppliers = layout.bySupplier ? new GridSuppliers(cells, grid) : null;
  const lastNamed = data.findLast((row) => textAt(sheet, row, labels.supplier ?? -1)) ?? Infinity;
  const rowOf = (row: number, column = -1): number => groups.get(column)?.get(row) ?? row;
  const axisOf = <Axis extends keyof Cell>(axis: Axis, row: number): Cell[Axis] | null => {
    const column = labels[axis];
    if (column === undefined) return null;
    const [text = "", year = ""] = [column, yearColumn].map((at) => textAt(sheet, rowOf(row, at), at));
    for (const at of [column, yearColumn]) cells.mark("label", rowOf(row, at), at);
    const label = { quarter: quarterInYear(text, year) ?? undefined, ...parseCellLabel(text) };
    const message = text ? `${quote(text)} is not ${EXPECTED[axis]}` : `the ${axis} is missing`;
    return (label[axis] as Cell[Axis] | undefined) ?? cells.problem(row, column, message);
  };

  for (const row of grid.rows) {
    if (!isData.has(row)) reading.notice(skippedNotice(sheet, row));
    if (!isData.has(row) && row < (data.at(-1) ?? 0)) suppliers?.passLine(row);
    if (!aligned.has(row)) continue;
    const own = { product: axisOf("product", row), quarter: axisOf("quarter", row) };
    for (const value of grid.values) {
      const { column, product = own.product, quarter = own.quarter } = value;
      const supplier =
        suppliers?.of(rowOf(row, labels.supplier), value, !isBlank(textAt(sheet, row, column))) ?? null;
      if (supplier && isTotal(supplier)) continue;
      const label = product && quarter && (supplier || !suppliers) ? { supplier, product, quarter } : null;
      yield { row, column, label, unnamedAt: suppliers && row > lastNamed ? labels.supplier : undefined };
    }
  }
}

export function labelGrids(
  sheets: Sheet[],
  layout: GridLayout,
  reading: Reading,
): { cells: SheetReader; grids: Iterable<LabelledCell>[] }[] {
  return findGridTables(sheets, layout, reading).map(({ cells, grids }) => ({
    cells,
    grids: grids.map((grid) => labelGrid(cells, grid, layout)),
  }));
}
