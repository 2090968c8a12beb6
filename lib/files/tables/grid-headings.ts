import type { Cell, Quarter } from "@/lib/rules/cells";
import { labelKind, SUPPLIER_FIGURES, type GridLayout, type LabelKind } from "../layouts";
import { isCellLabel, isCompany, parseCellLabel, quarterInYear } from "../parse/labels";
import { headingKey, isDitto } from "../parse/text";
import { filledColumns, textAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { headingAt, isIgnorable } from "./headings";
import { hasFigures, isTotalLabel } from "./lines";

/** A column of figures, with whatever its headings say of them. */
export interface ValueColumn extends Partial<Cell> {
  column: number;
  /** The cell above that names the supplier, where suppliers run across the sheet. */
  supplierAt?: [row: number, column: number];
  /** All of its headings, for their units. */
  heading: string;
}

/** One product-by-quarter table on a sheet. */
export interface Grid {
  /** Its lowest row of headings, and those above that say something too. */
  row: number;
  upperRows: number[];
  /** The first row after the previous grid's figures: from here to the headings is this grid's title. */
  titleFrom: number;
  /** Every row under the headings that has anything in it. */
  rows: number[];
  values: ValueColumn[];
  labels: Partial<Record<LabelKind, number>>;
  /** Where the year is written apart from the quarter. */
  yearRow?: number;
  yearColumn?: number;
  /** Columns whose headings show that their figures are not wanted, such as totals. */
  unread: number[];
  /** One figure to a row, so any other column is surplus. */
  isList?: boolean;
}

const STACKED_ROWS = 3;

export function columnsOf({ values }: Grid): number[] {
  return values.map(({ column }) => column);
}

export function firstColumn({ values }: Grid): number {
  return values[0]?.column ?? 0;
}

/** The quarters of headings such as "Q4" under a row of years. A year holds only while its quarters rise. */
export function quartersUnderYears(sheet: Sheet, row: number): Map<number, Quarter> {
  const quarters = new Map<number, Quarter>();
  let [year, before] = ["", ""];
  for (const column of filledColumns(sheet, row)) {
    const [text, above] = [textAt(sheet, row, column), textAt(sheet, row - 1, column)];
    const cell = sheet.rows[row - 1]?.[column];
    if (above && !(typeof cell === "object" && cell.isMerged)) [year, before] = [above, ""];
    const quarter = /^q/i.test(text) ? quarterInYear(text, year) : null;
    if (quarter && quarter > before) quarters.set(column, (before = quarter));
    else year = "";
  }
  return quarters;
}

/** A heading that stands once over a group of figures applies until the next. Gives each column with its own. */
export function spanningHeadings(sheet: Sheet, row: number, grid: Grid): [ValueColumn, number][] {
  const first = firstColumn(grid);
  const over = filledColumns(sheet, row).filter(
    (at) => at === first || (at > first && !isDitto(textAt(sheet, row, at))),
  );
  return grid.values.flatMap((value): [ValueColumn, number][] => {
    const column = over.findLast((at) => at <= value.column);
    return column === undefined ? [] : [[value, column]];
  });
}

/** Whether a row reads "Supplier", and then names over the figures. */
export function isSupplierRow(sheet: Sheet, row: number, grid: Grid): boolean {
  const [filled, first] = [filledColumns(sheet, row), firstColumn(grid)];
  return (
    filled.some((column) => column < first && labelKind(textAt(sheet, row, column)) === "supplier") &&
    filled.includes(first) &&
    !filled.some((column) => column >= first && textAt(sheet, row, column).endsWith(":"))
  );
}

export function nameSuppliers(sheet: Sheet, row: number, grid: Grid): void {
  for (const [value, column] of spanningHeadings(sheet, row, grid)) value.supplierAt ??= [row, column];
}

/** Adds what a row above the headings says: which columns hold labels, or the supplier, product or quarter. */
function addUpperRow(cells: SheetReader, row: number, grid: Grid, { valueHeading }: GridLayout): void {
  const [{ sheet }, { labels }] = [cells, grid];
  const filled = filledColumns(sheet, row);
  const headingOf = (column: number): string => headingAt(cells, row, column);
  const isHeading = (column: number, text = headingOf(column)): boolean => {
    if (isCellLabel(text) || (row === grid.yearRow && column >= firstColumn(grid))) return true;
    const isKnown = labelKind(text) !== null || valueHeading.test(headingKey(text)) || isTotalLabel(text);
    return !text.endsWith(":") && (isKnown || /^(notes?|comments?|remarks?)$/i.test(text));
  };
  if (filled.every((column) => isHeading(column))) {
    grid.upperRows.push(row);
    for (const column of filled.filter((at) => !textAt(sheet, grid.row, at))) {
      const kind = labelKind(headingOf(column));
      // "Quarter" before a row of quarters names its row, not its column.
      if (kind === "supplier" || (kind && !filled.some((at) => parseCellLabel(headingOf(at))[kind])))
        labels[kind] ??= column;
    }
  } else if (isSupplierRow(sheet, row, grid)) return nameSuppliers(sheet, row, grid);

  if (!filled.some((column) => column >= firstColumn(grid) && isCellLabel(headingOf(column)))) return;
  grid.upperRows.push(row);
  for (const [value, column] of spanningHeadings(sheet, row, grid)) {
    const { product, quarter } = parseCellLabel(headingOf(column));
    // A title such as "From, Q4 2011" must not override a column of quarters.
    if (labels.product === undefined) value.product ??= product;
    if (labels.quarter === undefined) value.quarter ??= quarter;
    value.heading += ` ${textAt(sheet, row, column)}`;
    if (isTotalLabel(headingOf(column))) grid.unread.push(value.column);
  }
}

/** Labels in a row of blanks are not headings: "Baseload, n/a, n/a", or "Baseload, Q4 2011, -". */
export function areRowLabels([first, ...others]: Omit<ValueColumn, "heading">[]): boolean {
  const isUnlike = others.some(
    ({ product, quarter }) => !product !== !first?.product || !quarter !== !first?.quarter,
  );
  return isUnlike || (first?.column === 0 && others.length === 0);
}

/** Reads a row as the headings of a grid, if it can be. `titleFrom` is the first row that no other table has. */
export function gridAt(cells: SheetReader, row: number, titleFrom: number, layout: GridLayout): Grid | null {
  if (hasFigures(cells.sheet, row)) return null;
  const dated = row > titleFrom ? quartersUnderYears(cells.sheet, row) : new Map<number, Quarter>();
  const grid: Grid = { row, upperRows: [], titleFrom, rows: [], values: [], labels: {}, unread: [] };
  if (dated.size > 0) grid.yearRow = row - 1;
  const { labels } = grid;
  const [plain, companies]: [ValueColumn[], ValueColumn[]] = [[], []];
  for (const column of filledColumns(cells.sheet, row)) {
    const heading = headingAt(cells, row, column);
    const [kind, quarter] = [labelKind(heading), dated.get(column)];
    const label = quarter ? { quarter } : parseCellLabel(heading);
    if (/^(calendar|delivery)?year$/.test(headingKey(heading))) grid.yearColumn ??= column;
    if (kind) labels[kind] ??= column;
    else if (label.product || label.quarter) grid.values.push({ column, heading, ...label });
    else if (layout.valueHeading.test(headingKey(heading)) && !isIgnorable(heading))
      plain.push({ column, heading });
    // Any word could be a supplier's name, so it must be a company's or be mapped.
    else if (heading === SUPPLIER_FIGURES || isCompany(heading))
      companies.push({ column, heading: "", supplierAt: [row, column] });
  }
  if (grid.values.length === 0) {
    const axes = [labels.product, labels.quarter].filter((column) => column !== undefined).length;
    if (plain.length > 0) return axes > 0 ? { ...grid, values: plain, isList: true } : null;
    const isBySupplier = layout.bySupplier && labels.supplier === undefined && companies.length > 0;
    return isBySupplier && axes === 2 ? { ...grid, values: companies } : null;
  }
  if (areRowLabels(grid.values)) return null;
  for (let above = row - 1; above >= Math.max(titleFrom, row - STACKED_ROWS); above -= 1)
    addUpperRow(cells, above, grid, layout);
  grid.values = grid.values.filter(({ column }) => !grid.unread.includes(column));
  return grid.values.length > 0 ? grid : null;
}
