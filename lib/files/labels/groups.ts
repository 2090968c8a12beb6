import { daysMentionedIn } from "../parse/date";
import { isDitto } from "../parse/text";
import { filledColumns, textAt, type Sheet } from "../sheet";
import type { Grid } from "../tables/grid-headings";
import type { TotalTest } from "../tables/grid-rows";
import { hasFigures, isRemark, rowText } from "../tables/lines";

/** For each row that has no label of its own in some column, the row whose label it takes. */
export type Inherited = Map<number, number>;

/**
 * A blank takes the label above it, as under a merged cell, until `breaksAt` says otherwise. If any label is
 * repeated down the column, a blank is an omission instead, and only a ditto mark stands for the label above.
 */
export function inheritedLabels(
  sheet: Sheet,
  column: number,
  rows: number[],
  data: Set<number>,
  breaksAt: (row: number) => boolean,
): Inherited {
  const texts = [...data].map((row) => textAt(sheet, row, column));
  const repeats = texts.some((text, i) => text !== "" && text === texts[i - 1] && !isDitto(text));
  const inherited: Inherited = new Map();
  let source: number | undefined;
  for (const row of rows) {
    const text = textAt(sheet, row, column);
    if (text && !isDitto(text)) source = row;
    else if (!text && (breaksAt(row) || (repeats && data.has(row)))) source = undefined;
    else if (source !== undefined && data.has(row)) inherited.set(row, source);
  }
  return inherited;
}

export function mayStartAnotherDay(sheet: Sheet, row: number): boolean {
  return daysMentionedIn(rowText(sheet, row)).length > 0;
}

/** A year holds only while its quarters rise: the rows that would inherit one past Q4. */
export function wrappedYears(
  sheet: Sheet,
  rows: number[],
  quarterColumn: number,
  years: Inherited,
): number[] {
  let [before, hasWrapped] = ["", false];
  return rows.filter((row) => {
    const number = /[1-4]/.exec(textAt(sheet, row, quarterColumn))?.[0] ?? before;
    [hasWrapped, before] = [years.has(row) && (hasWrapped || number < before), number];
    return hasWrapped;
  });
}

/** A label that comes round again down a column belongs to its own row alone. */
export function recurs(sheet: Sheet, rows: number[], column: number): boolean {
  const written = rows.map((row) => textAt(sheet, row, column)).filter((text) => text && !isDitto(text));
  return new Set(written).size < written.length;
}

/** Totals are often set off by an empty line and nothing else. A label on a line of its own may be too. */
export function isSetOff(sheet: Sheet, row: number, before: number, column: number): boolean {
  return before < row - 1 && filledColumns(sheet, before).join() !== String(column);
}

/** The total of an outer group, or a heading of totals, ends the groups of this column. */
export function endsGroup(sheet: Sheet, row: number, column: number, isTotal: TotalTest): boolean {
  const isHeading = !hasFigures(sheet, row);
  return filledColumns(sheet, row).some(
    (at) => (at < column || isHeading) && isTotal(textAt(sheet, row, at)),
  );
}

/** The labels that a grid's rows of data inherit, by column, and the rows of groups whose label is a total. */
export function gridGroups(
  sheet: Sheet,
  grid: Grid,
  rows: number[],
  isTotal: TotalTest,
): { groups: Map<number, Inherited>; totals: Set<number> } {
  const { labels, yearColumn = Infinity } = grid;
  const years = yearColumn < (labels.quarter ?? 0) ? [yearColumn] : [];
  const columns = [...new Set([...Object.values(labels), ...years])].sort((a, b) => a - b);
  const has = (row: number, column: number): boolean => textAt(sheet, row, column) !== "";
  const isAlone = (row: number): boolean => filledColumns(sheet, row).length === 1;
  const previous = new Map(grid.rows.map((row, i) => [row, grid.rows[i - 1] ?? grid.row]));
  const [data, groups, totals] = [new Set(rows), new Map<number, Inherited>(), new Set<number>()];

  // The innermost label tells the rows of a group apart, so a blank there is an omission.
  for (const column of columns.filter((at) => at === labels.supplier || at !== columns.at(-1))) {
    const isUngrouped = column === columns[0] && column !== labels.supplier && recurs(sheet, rows, column);
    const breaksAt = (row: number): boolean =>
      isUngrouped ||
      isSetOff(sheet, row, previous.get(row) ?? row, column) ||
      [...groups].some(([at, outer]) => outer.size > 0 && has(row, at) && !outer.has(row)) ||
      (!data.has(row) && endsGroup(sheet, row, column, isTotal));
    const inherited = inheritedLabels(sheet, column, grid.rows, data, breaksAt);
    // Where rows of data carry their labels, a line on its own is a note such as "Page 2".
    const hasHeadings = !rows.some((row) => has(row, column) && !isAlone(row));

    for (const [row, source] of [...inherited].filter(([, from]) => !data.has(from))) {
      const isHeading = hasHeadings && isAlone(source);
      if (isTotal(textAt(sheet, source, column))) {
        // A total that lacks labels which this row has is a subtotal, and says nothing of what follows.
        if (isHeading || columns.every((at) => !has(row, at) || has(source, at))) totals.add(row);
        else inherited.delete(row);
      } else if (!isHeading && isRemark(sheet, source)) inherited.delete(row);
    }
    if (column === yearColumn)
      for (const row of wrappedYears(sheet, rows, labels.quarter ?? 0, inherited)) inherited.delete(row);
    groups.set(column, inherited);
  }
  return { groups, totals };
}
