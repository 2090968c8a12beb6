import { dec, isZero, sum, type DecimalText } from "@/lib/exact/decimal";
import { groupBy } from "@/lib/exact/collections";
import { cellName, type Cell } from "@/lib/rules/cells";
import { labelGrids, type LabelledCell } from "../labels/label-grids";
import type { GridLayout } from "../layouts";
import { PERCENT } from "../parse/number";
import type { Reading } from "../reading";
import { placeName, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";

export interface GridEntry extends Cell, Pick<LabelledCell, "row" | "unnamedAt"> {
  supplier: string | null;
  /** Null for a blank or n/a cell. */
  value: DecimalText | null;
  place: string;
}

export function entryName(label: Cell & { supplier: string | null }): string {
  return label.supplier === null ? cellName(label) : `${cellName(label)} for ${label.supplier}`;
}

/** An entry of each unnamed row that adds up the other rows. One figure that equals one other is too slight a sign. */
export function unnamedSums(entries: GridEntry[]): GridEntry[] {
  const figures = entries.filter(({ value }) => value && !isZero(value));
  const byCell = groupBy(figures, cellName);
  const sums = new Map([...byCell].map(([name, all]) => [name, sum(all.map(({ value }) => value ?? "0"))]));
  return [...groupBy(figures, ({ row }) => row).values()].flatMap((own) => {
    // The sum of all has this figure in it too.
    const addsUp = own.every((entry) => sums.get(cellName(entry))?.eq(dec(entry.value ?? "0").times(2)));
    const others = own.reduce((count, entry) => count + (byCell.get(cellName(entry))?.length ?? 1) - 1, 0);
    return own[0]?.unnamedAt !== undefined && addsUp && others > 1 ? own[0] : [];
  });
}

/** The rows whose figures are all years, as under quarters that are headed without theirs. */
function rowsOfYears(entries: GridEntry[]): GridEntry[] {
  const rows = groupBy(
    entries.filter(({ value }) => value !== null),
    ({ row }) => row,
  );
  return [...rows.values()].flatMap((own) =>
    own.every(({ value }) => /^(19|20)\d\d$/.test(value ?? "")) ? own.slice(0, 1) : [],
  );
}

function readGrid(cells: SheetReader, grid: Iterable<LabelledCell>, { unit }: GridLayout): GridEntry[] {
  const entries: GridEntry[] = [];
  for (const { row, column, label, unnamedAt } of grid) {
    const value = cells.number(row, column, {
      unit,
      sign: "not-negative",
      name: label ? entryName(label) : "",
    });
    if (label) entries.push({ ...label, value, row, unnamedAt, place: placeName(cells.sheet, row, column) });
  }
  for (const { row, unnamedAt } of unnamedSums(entries))
    cells.problem(row, unnamedAt, "has no supplier, and adds up the rows above: name it, or write Total");
  for (const { row, value } of unit === PERCENT ? rowsOfYears(entries) : [])
    cells.problem(row, undefined, `${value} is a year, where a percentage is expected`);
  return entries;
}

/** Every cell of every product-by-quarter grid, for each sheet that has a figure in one. */
export function findGrids(
  sheets: Sheet[],
  layout: GridLayout,
  reading: Reading,
): { name: string; entries: GridEntry[] }[] {
  return labelGrids(sheets, layout, reading)
    .map(({ cells, grids }) => ({
      name: cells.sheet.name ?? "",
      entries: grids.flatMap((grid) => readGrid(cells, grid, layout)),
    }))
    .filter(({ entries }) => entries.some(({ value }) => value !== null));
}
