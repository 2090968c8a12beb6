import { gridVocabulary, type GridLayout } from "../layouts";
import { foldText } from "../parse/text";
import type { Reading } from "../reading";
import { filledColumns, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { checkAbove, isLikeGridRow } from "./above-headings";
import { findLabelColumns, gatherTurnedRows, takeTitledAxes } from "./grid-axes";
import { columnsOf, gridAt, type Grid } from "./grid-headings";
import { HEADING_SEARCH_ROWS } from "./headings";
import { hasFigures, rowsBetween } from "./lines";
import { reportUnreadSheets, sheetsToRead } from "./sheets";

export interface SheetGrids {
  cells: SheetReader;
  grids: Grid[];
  /** Tables with figures that lack their products or their quarters. */
  strays: Grid[];
}

/** Whether a row that could be headings is rather a row of the open grid, with nothing elected. */
export function isEmptyRowOf(open: Grid, next: Grid): boolean {
  const isStarted = next.titleFrom > open.row || Object.keys(open.labels).length > 0;
  const isBeside = next.values.length <= 2 && !columnsOf(next).some((at) => columnsOf(open).includes(at));
  return !next.isList && isBeside && (isStarted || open.values.length > next.values.length);
}

/** Cuts a sheet at each row of headings. */
export function gridsIn(cells: SheetReader, layout: GridLayout): Grid[] {
  const { sheet } = cells;
  const all: Grid[] = [];
  let titleFrom = 0;
  for (let row = 0; row < sheet.rows.length && (all.length > 0 || row < HEADING_SEARCH_ROWS); row += 1) {
    if (filledColumns(sheet, row).length === 0) continue;
    const [open, next] = [all.at(-1), gridAt(cells, row, titleFrom, layout)];
    if (next && !(open && isEmptyRowOf(open, next))) all.push(next);
    else if (open) {
      open.rows.push(row);
      if (hasFigures(sheet, row, columnsOf(open))) titleFrom = row + 1;
    }
  }
  return all;
}

function settledGrids(cells: SheetReader, layout: GridLayout): SheetGrids {
  const [{ sheet }, all] = [cells, gridsIn(cells, layout)];
  // The headings of a transposed matrix may be its last row.
  const tables = all.some(({ rows }) => rows.length > 0)
    ? all.filter(({ rows }) => rows.length > 0)
    : all.slice(-1);
  if (layout.bySupplier) {
    const titles = new Set(tables.flatMap((grid) => takeTitledAxes(cells, grid, tables.length === 1)));
    for (const grid of tables) {
      gatherTurnedRows(sheet, grid, tables.length === 1);
      grid.rows = grid.rows.filter((row) => !titles.has(row));
    }
  }
  const grids = new Set(tables.filter((grid) => grid.rows.length > 0 && findLabelColumns(sheet, grid)));
  const strays = all.filter(
    (grid) => !grids.has(grid) && grid.rows.some((row) => hasFigures(sheet, row, columnsOf(grid))),
  );
  return { cells, grids: [...grids], strays };
}

/** Every product-by-quarter grid in the file, sheet by sheet. Reports it if there is none. */
export function findGridTables(all: Sheet[], layout: GridLayout, reading: Reading): SheetGrids[] {
  const vocabulary = gridVocabulary(layout);
  const sheets = sheetsToRead(all, vocabulary, reading);
  const found = sheets
    .map((sheet) => settledGrids(new SheetReader(sheet, reading), layout))
    .filter(({ grids }) => grids.length > 0);
  // A workbook may hold a grid of something else too, such as the eligibility behind an election.
  const inUnit = found.filter(({ grids }) =>
    grids.some(({ values }) => !values.every(({ heading }) => layout.wrongUnit.test(foldText(heading)))),
  );
  const read = inUnit.length > 0 ? inUnit : found;
  const readSheets = read.map(({ cells }) => cells.sheet);
  reportUnreadSheets(sheets, readSheets, vocabulary, reading);

  for (const { cells, grids, strays } of read) {
    const [first] = grids;
    for (const { row } of strays)
      cells.problem(row, undefined, "starts a table that lacks its products or its quarters");
    if (!first || strays.length > 0) continue;
    const above = rowsBetween(0, first.row).filter(
      (row) => row !== first.yearRow && !first.rows.includes(row),
    );
    checkAbove(cells, above, columnsOf(first), (row) => isLikeGridRow(cells.sheet, row, first));
  }
  return read;
}
