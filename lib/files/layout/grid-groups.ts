import { looksLikeNumber } from "../parse/number";
import { isDitto } from "../parse/text";
import { filledColumns, textAt, type Sheet } from "../sheet";
import type { GridBlock } from "./grid-blocks";
import { labelRows } from "./groups";
import { isRemark } from "./rows";
import { dropWrappedYears } from "./years";

export interface GridGroups {
  /** The row that holds a row's label in this column: its own, or the first of its group. */
  rowOf: (row: number, column: number) => number;
  /** The later rows of a group whose label is a total. */
  totals: Set<number>;
}

/** Gives each row of data the labels that are written once for its group. */
export function gridGroups(
  sheet: Sheet,
  block: GridBlock,
  rows: number[],
  isTotal: (label: string) => boolean,
): GridGroups {
  const data = new Set(rows);
  const { labels, yearColumn = Infinity } = block;
  const years = yearColumn < (labels.quarter ?? 0) ? [yearColumn] : [];
  const columns = [...new Set([...Object.values(labels), ...years])].sort((a, b) => a - b);
  const has = (row: number, column: number): boolean => textAt(sheet, row, column) !== "";
  const isAlone = (row: number): boolean => filledColumns(sheet, row).length === 1;
  const previous = new Map(block.rows.map((row, i) => [row, block.rows[i - 1] ?? block.row]));
  const sources = new Map<number, Map<number, number>>();
  const totals = new Set<number>();

  // The innermost label tells the rows of a group apart, so a blank there is an omission.
  for (const column of columns.filter((at) => at === labels.supplier || at !== columns.at(-1))) {
    const outer = [...sources].filter(([, inherited]) => inherited.size > 0).map(([at]) => at);
    // A quarter that comes round again in the first column belongs to its row alone.
    const written = rows.map((row) => textAt(sheet, row, column)).filter((text) => text && !isDitto(text));
    const recurs =
      column === columns[0] && column !== labels.supplier && new Set(written).size < written.length;
    const breaksAt = (row: number): boolean => {
      if (recurs) return true;
      const before = previous.get(row) ?? row;
      // Totals are often set off by an empty line and nothing else.
      if (before < row - 1 && !(isAlone(before) && has(before, column))) return true;
      if (outer.some((at) => has(row, at) && !sources.get(at)?.has(row))) return true;
      const filled = data.has(row) ? [] : filledColumns(sheet, row);
      const isHeading = !filled.some((at) => looksLikeNumber(textAt(sheet, row, at)));
      return filled.some((at) => (at < column || isHeading) && isTotal(textAt(sheet, row, at)));
    };
    const inherited = labelRows(sheet, column, { rows: block.rows, data, breaksAt });
    // Where rows of data carry their labels, a line on its own is a note such as "Page 2".
    const hasHeadings = !rows.some((row) => has(row, column) && !isAlone(row));

    for (const [row, source] of inherited) {
      if (data.has(source)) continue;
      if (isTotal(textAt(sheet, source, column))) {
        // A total that lacks labels which this row has is a subtotal, and says nothing of what follows.
        const isAlike = columns.every((at) => !has(row, at) || has(source, at));
        if (isAlike || (isAlone(source) && hasHeadings)) totals.add(row);
        else inherited.delete(row);
      } else if (isRemark(sheet, source) && !(isAlone(source) && hasHeadings)) inherited.delete(row);
    }
    if (column === yearColumn) dropWrappedYears(sheet, rows, labels.quarter ?? 0, inherited);
    sources.set(column, inherited);
  }
  return { rowOf: (row, column) => sources.get(column)?.get(row) ?? row, totals };
}
