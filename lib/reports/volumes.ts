import { groupBy } from "@/lib/exact/collections";
import { sum, type DecimalText } from "@/lib/exact/decimal";
import { cellKey, makeGrid, type Cell, type Grid } from "@/lib/rules/cells";

/** What one supplier traded in one cell on one day. */
export interface Volume extends Cell {
  supplierId: string;
  electionReference: string;
  percent: DecimalText;
  mw: DecimalText;
  mwh: DecimalText;
}

/** MW in every one of these cells, with 0.000 where nothing was traded. */
export function sumByCell(cells: Cell[], volumes: (Cell & { mw: DecimalText })[]): Grid {
  const byCell = groupBy(volumes, cellKey);
  return makeGrid(cells, (cell) => sum((byCell.get(cellKey(cell)) ?? []).map(({ mw }) => mw)).toFixed(3));
}
