import { looksLikeNumber } from "../parse/number";
import { filledColumns, textAt } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { settleLabels, takeTitledAxes } from "./grid-axes";
import { gridHeadingsAt, type GridHeadings } from "./grid-headings";
import type { GridLayout } from "./grid-layout";
import { gatherTurnedRows } from "./grid-turned";
import { HEADING_SEARCH_ROWS } from "./headings";

/** One grid on a sheet, with the rows under its headings. */
export interface GridBlock extends GridHeadings {
  rows: number[];
  /** The first row after the previous grid's figures: from here to the headings is this grid's title. */
  titleFrom: number;
}

function hasFigures({ sheet }: SheetReader, { values }: GridHeadings, row: number): boolean {
  return values.some(({ column }) => looksLikeNumber(textAt(sheet, row, column)));
}

/** Whether a row that could be headings is rather a row of the open grid with nothing elected. */
function continues(open: GridBlock, next: GridHeadings): boolean {
  const isValue = new Set(open.values.map(({ column }) => column));
  return !next.isList && next.values.length <= 2 && next.values.every(({ column }) => !isValue.has(column));
}

/** A sheet's grids. One that lacks an axis is dropped, and its rows with figures are returned as strays. */
export function gridBlocks(
  cells: SheetReader,
  layout: GridLayout,
): { blocks: GridBlock[]; strays: GridBlock[] } {
  const { sheet } = cells;
  const all: GridBlock[] = [];
  let floor = 0;
  for (let row = 0; row < sheet.rows.length && (all.length > 0 || row < HEADING_SEARCH_ROWS); row += 1) {
    if (filledColumns(sheet, row).length === 0) continue;
    const open = all.at(-1);
    const headings = gridHeadingsAt(cells, row, floor, layout);
    const isStarted = open !== undefined && (floor > open.row || Object.keys(open.labels).length > 0);
    const isOwnRow =
      open &&
      headings &&
      continues(open, headings) &&
      (isStarted || open.values.length > headings.values.length);
    if (headings && !isOwnRow) all.push({ ...headings, rows: [], titleFrom: floor });
    else if (open) {
      open.rows.push(row);
      if (hasFigures(cells, open, row)) floor = row + 1;
    }
  }
  const withRows = all.filter(({ rows }) => rows.length > 0);
  // The headings of a transposed matrix may be its last row.
  const tables = withRows.length > 0 ? withRows : all.slice(-1);
  if (layout.bySupplier) {
    const isOnly = tables.length === 1;
    const titles = new Set(tables.flatMap((block) => takeTitledAxes(cells, block, isOnly)));
    for (const block of tables) {
      gatherTurnedRows(sheet, block, isOnly);
      block.rows = block.rows.filter((row) => !titles.has(row));
    }
  }
  const blocks = tables.filter((block) => block.rows.length > 0 && settleLabels(cells, block));
  const settled = new Set(blocks);
  const strays = all.filter(
    (block) => !settled.has(block) && block.rows.some((row) => hasFigures(cells, block, row)),
  );
  return { blocks, strays };
}
