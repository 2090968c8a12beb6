import type { Cell, Quarter } from "@/lib/rules/cells";
import { isCellLabel, isCompany, parseCellLabel } from "../parse/labels";
import { looksLikeNumber } from "../parse/number";
import { headingKey, isDitto } from "../parse/text";
import { filledColumns, textAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import type { GridLayout } from "./grid-layout";
import { headingAt, isIgnorable } from "./headings";
import { isTotalLabel } from "./rows";
import { isYearHeading, quartersUnderYears } from "./years";

type LabelKind = keyof Cell | "supplier";

/** A column of figures, with whatever its headings say of them. */
export interface ValueColumn extends Partial<Cell> {
  column: number;
  /** The cell above that names the supplier, where suppliers run across the sheet. */
  supplierAt?: [row: number, column: number];
  /** All of its headings, for their units. */
  heading: string;
}

export interface GridHeadings {
  row: number;
  values: ValueColumn[];
  labels: Partial<Record<LabelKind, number>>;
  /** Where the year is written apart from the quarter. */
  yearRow?: number;
  yearColumn?: number;
  /** Columns whose headings show that their figures are not wanted, such as totals. */
  unread: number[];
  /** One figure to a row, so any other column is surplus. */
  isList: boolean;
}

const LABEL_HEADINGS: [LabelKind, RegExp][] = [
  ["supplier", /^((eligible)?supplier|company|participant|counterparty|buyer)s?(name)?$|^name(ofsupplier)?$/],
  ["product", /^(products?(name|type)?|loadtype|loadshape)$/],
  ["quarter", /^(delivery)?(quarters?|qtr|period)$/],
];
const STACKED_ROWS = 3;
/** What the user maps a heading to when it is a supplier's name. */
export const SUPPLIER_FIGURES = "A supplier's MW";

export function labelKind(heading: string): LabelKind | null {
  const key = headingKey(heading);
  return LABEL_HEADINGS.find(([, pattern]) => pattern.test(key))?.[0] ?? null;
}

/** Gives each column of figures the name over it. One that stands once over a group applies until the next. */
export function nameSuppliers(sheet: Sheet, row: number, values: ValueColumn[]): void {
  const first = values[0]?.column ?? 0;
  const names = filledColumns(sheet, row).filter(
    (column) => column === first || (column > first && !isDitto(textAt(sheet, row, column))),
  );
  for (const value of values) {
    const column = names.findLast((candidate) => candidate <= value.column);
    if (column !== undefined) value.supplierAt ??= [row, column];
  }
}

/** Whether a row reads "Supplier", and then names over the figures. */
export function isSupplierRow(sheet: Sheet, row: number, values: ValueColumn[]): boolean {
  const filled = filledColumns(sheet, row);
  const first = values[0]?.column ?? 0;
  return (
    filled.some((column) => column < first && labelKind(textAt(sheet, row, column)) === "supplier") &&
    filled.includes(first) &&
    !filled.some((column) => column >= first && textAt(sheet, row, column).endsWith(":"))
  );
}

/** Adds what a row above says. A label that stands once over a group applies until the next one. */
function stack(cells: SheetReader, row: number, headings: GridHeadings, valueHeading: RegExp): void {
  const { sheet, reading } = cells;
  const { values, labels } = headings;
  const filled = filledColumns(sheet, row);
  const first = values[0]?.column ?? 0;
  const headingOf = (column: number): string => headingAt(sheet, row, column, reading);
  const isLabel = (column: number): boolean => isCellLabel(headingOf(column));
  const isHeading = (text: string): boolean =>
    !text.endsWith(":") &&
    (labelKind(text) !== null ||
      valueHeading.test(headingKey(text)) ||
      isTotalLabel(text) ||
      /^(notes?|comments?|remarks?)$/i.test(text));

  const isYear = (column: number): boolean => row === headings.yearRow && column >= first;

  if (filled.every((column) => isLabel(column) || isYear(column) || isHeading(headingOf(column)))) {
    // The upper of two rows of headings may name the columns of labels. "Quarter" before quarters names its row.
    const across = filled.map((column) => parseCellLabel(headingOf(column)));
    for (const column of filled.filter((at) => !textAt(sheet, headings.row, at))) {
      const kind = labelKind(headingOf(column));
      if (kind === "supplier" || (kind && !across.some((label) => label[kind]))) labels[kind] ??= column;
    }
  } else if (isSupplierRow(sheet, row, values)) return nameSuppliers(sheet, row, values);

  const over = filled.filter((column) => column === first || (column > first && !isDitto(headingOf(column))));
  if (!over.some(isLabel)) return;
  for (const value of values) {
    const column = over.findLast((candidate) => candidate <= value.column);
    if (column === undefined) continue;
    const { product, quarter } = parseCellLabel(headingOf(column));
    // A title such as "From, Q4 2011" must not override a column of quarters.
    if (labels.product === undefined) value.product ??= product;
    if (labels.quarter === undefined) value.quarter ??= quarter;
    value.heading += ` ${textAt(sheet, row, column)}`;
    if (isTotalLabel(headingOf(column))) headings.unread.push(value.column);
  }
}

/** Reads a row as the headings of a grid, if it can be. `floor` is the first row that no other table has. */
export function gridHeadingsAt(
  cells: SheetReader,
  row: number,
  floor: number,
  { valueHeading, bySupplier }: GridLayout,
): GridHeadings | null {
  const { sheet, reading } = cells;
  const filled = filledColumns(sheet, row);
  if (filled.some((column) => looksLikeNumber(textAt(sheet, row, column)))) return null;

  const labels: GridHeadings["labels"] = {};
  const dated = row > floor ? quartersUnderYears(sheet, row) : new Map<number, Quarter>();
  const common = {
    row,
    labels,
    yearRow: dated.size > 0 ? row - 1 : undefined,
    yearColumn: filled.find((column) => isYearHeading(headingAt(sheet, row, column, reading))),
  };
  const named: ValueColumn[] = [];
  const plain: ValueColumn[] = [];
  for (const column of filled) {
    const heading = headingAt(sheet, row, column, reading);
    const kind = labelKind(heading);
    const quarter = dated.get(column);
    const label = quarter ? { quarter } : parseCellLabel(heading);
    if (kind) labels[kind] ??= column;
    else if (label.product || label.quarter) named.push({ column, heading, ...label });
    else if (valueHeading.test(headingKey(heading)) && !isIgnorable(heading)) plain.push({ column, heading });
  }
  if (bySupplier && named.length === 0 && plain.length === 0 && labels.supplier === undefined) {
    // Any word could be a supplier's name, so it must be a company's or be mapped.
    const values = filled.flatMap((column): ValueColumn[] => {
      const heading = headingAt(sheet, row, column, reading);
      const isName = heading === SUPPLIER_FIGURES || isCompany(heading);
      return isName ? [{ column, heading: "", supplierAt: [row, column] }] : [];
    });
    const hasAxes = labels.product !== undefined && labels.quarter !== undefined;
    return hasAxes && values.length > 0 ? { ...common, values, unread: [], isList: false } : null;
  }
  if (named.length === 0) {
    const isList = plain.length > 0 && (labels.product !== undefined || labels.quarter !== undefined);
    return isList ? { ...common, values: plain, unread: [], isList } : null;
  }
  // Labels in a row of blanks are not headings: "Baseload, n/a, n/a", or "Baseload, Q4 2011, -".
  const [first] = named;
  const alike = named.every(
    ({ product, quarter }) => !product === !first?.product && !quarter === !first?.quarter,
  );
  if (!first || !alike || (first.column === 0 && named.length === 1)) return null;
  const headings: GridHeadings = { ...common, values: named, unread: [], isList: false };
  for (let above = row - 1; above >= Math.max(floor, row - STACKED_ROWS); above -= 1)
    stack(cells, above, headings, valueHeading);
  const values = named.filter(({ column }) => !headings.unread.includes(column));
  return values.length > 0 ? { ...headings, values } : null;
}
