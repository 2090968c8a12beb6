import type { DecimalText } from "@/lib/exact/decimal";
import { PRODUCT_NAMES, quarterName, type Cell } from "@/lib/rules/cells";
import { parseCellLabel } from "../parse/labels";
import { looksLikeNumber, type Unit } from "../parse/number";
import { foldText, headingKey, isBlank, quote } from "../parse/text";
import type { Reading } from "../reading";
import { filledColumns, placeName, textAt, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { gridBlocks, type GridBlock } from "./grid-blocks";
import { labelKind } from "./grid-headings";
import { supplierOfBlock, supplierStatedIn } from "./grid-supplier";
import {
  chosenSheets,
  headingAt,
  isIgnorable,
  noteUnreadSheets,
  offerMapping,
  reportNoTable,
  type Vocabulary,
} from "./headings";
import { isRemark, isTotalLabel, labelRows, misalignedRows, noteSkipped } from "./rows";

/** What a product-by-quarter grid holds. */
export interface GridLayout {
  unit: Unit;
  /** The heading of the figures where there is one to a row, and a pattern for its variants. */
  valueLabel: string;
  valueHeading: RegExp;
  /** A unit in a heading that shows the figures to be something else. */
  wrongUnit: RegExp;
  bySupplier: boolean;
}

export interface GridEntry extends Cell {
  supplier: string | null;
  /** Null for a blank or n/a cell. */
  value: DecimalText | null;
  place: string;
}

const EXPECTED = {
  product: "a product (Baseload, Mid-Merit or Peak)",
  quarter: "a quarter, such as Q4 2011",
};

function vocabularyOf({ valueLabel, valueHeading, bySupplier }: GridLayout): Vocabulary {
  return {
    expected: "products (Baseload, Mid-Merit, Peak) one way and quarters (Q4 2011) the other",
    choices: [
      ...(bySupplier ? ["Supplier"] : []),
      "Product",
      "Quarter",
      valueLabel,
      ...Object.values(PRODUCT_NAMES),
    ],
    recognise(heading: string): string | null {
      const kind = labelKind(heading);
      if (kind) return { supplier: "Supplier", product: "Product", quarter: "Quarter" }[kind];
      const { product, quarter } = parseCellLabel(heading);
      const label = [product && PRODUCT_NAMES[product], quarter && quarterName(quarter)]
        .filter(Boolean)
        .join(" ");
      return label || (valueHeading.test(headingKey(heading)) ? valueLabel : null);
    },
  };
}

function isDataRow({ sheet }: SheetReader, block: GridBlock, row: number): boolean {
  const { supplier, product, quarter } = block.labels;
  const text = (column: number | undefined): string =>
    column === undefined ? "" : textAt(sheet, row, column);
  const axes = [product, quarter].filter((column) => column !== undefined).map(text);
  const hasLabel = axes.some((label) => Object.keys(parseCellLabel(label)).length > 0);
  const before = filledColumns(sheet, row).filter((column) => column < (block.values[0]?.column ?? 0));
  const labels = [text(supplier), ...axes, ...before.map(text)];
  if (labels.some((label) => isTotalLabel(label) || /.\s(sub-?)?total$/.test(foldText(label)))) return false;
  if (hasLabel) return true;
  const isWordyTotal = axes.length > 0 && labels.some((label) => /^totals?\b/.test(foldText(label)));
  if (isWordyTotal || isRemark(sheet, row)) return false;
  const figures = block.values.map(({ column }) => text(column));
  if (figures.some(looksLikeNumber)) return !labels.some((label) => label.endsWith(":"));
  return filledColumns(sheet, row).length === 1 && figures.every(isBlank);
}

/** Figures under a heading that was not understood must not be dropped in silence. */
function checkColumns(cells: SheetReader, block: GridBlock, rows: number[], layout: GridLayout): void {
  const { sheet, reading } = cells;
  const known = new Set([...block.values.map(({ column }) => column), ...Object.values(block.labels)]);
  const withFigures = rows.flatMap((row) =>
    filledColumns(sheet, row).filter(
      (column) => !known.has(column) && looksLikeNumber(textAt(sheet, row, column)),
    ),
  );
  for (const column of block.isList ? [] : new Set(withFigures)) {
    const heading = headingAt(sheet, block.row, column, reading);
    const isRowNumbers = heading === "" && [...known].every((other) => other === undefined || column < other);
    if (isIgnorable(heading) || isRowNumbers || isTotalLabel(textAt(sheet, block.row - 1, column))) continue;
    offerMapping(sheet, block.row, vocabularyOf(layout), reading);
    const expected = EXPECTED[block.values[0]?.quarter ? "quarter" : "product"];
    cells.problem(
      block.row,
      column,
      heading ? `the heading ${quote(heading)} is not ${expected}` : "has figures but no heading",
    );
  }
  const unitRows = block.rows.filter((row) => row < (rows[0] ?? 0));
  for (const { column, heading } of block.values) {
    const written = [heading, ...unitRows.map((row) => textAt(sheet, row, column))].join(" ").trim();
    if (layout.wrongUnit.test(foldText(written))) {
      cells.problem(
        block.row,
        column,
        `${quote(written)} is not in the unit expected here (${layout.unit.name})`,
      );
    }
  }
}

function readBlock(cells: SheetReader, block: GridBlock, layout: GridLayout): GridEntry[] {
  const { sheet } = cells;
  const data = block.rows.filter((row) => isDataRow(cells, block, row));
  const misaligned = misalignedRows(cells, block.row, data);
  const aligned = new Set(data.filter((row) => !misaligned.has(row)));
  checkColumns(cells, block, [...aligned], layout);

  const { labels } = block;
  const isTwoAxes =
    labels.product !== undefined && labels.quarter !== undefined && labels.product !== labels.quarter;
  const [outer] = isTwoAxes
    ? (["product", "quarter"] as const).toSorted((a, b) => (labels[a] ?? 0) - (labels[b] ?? 0))
    : [];
  const outerRows = outer && labelRows(sheet, data, labels[outer] ?? 0);
  const named = block.rows.filter(
    (row) => aligned.has(row) || filledColumns(sheet, row).join() === String(labels.supplier),
  );
  const supplierRows = labelRows(sheet, named, labels.supplier ?? 0);
  const needsTitle = layout.bySupplier && labels.supplier === undefined && !block.values[0]?.supplierAt;
  let titled = needsTitle ? supplierOfBlock(cells, block) : null;

  const axisOf = <Axis extends keyof Cell>(axis: Axis, row: number): Cell[Axis] | null => {
    const column = labels[axis];
    if (column === undefined) return null;
    const text = textAt(sheet, (axis === outer && outerRows?.get(row)) || row, column);
    const message = text ? `${quote(text)} is not ${EXPECTED[axis]}` : `the ${axis} is missing`;
    return (parseCellLabel(text)[axis] as Cell[Axis] | undefined) ?? cells.problem(row, column, message);
  };
  const supplierAt = (row: number, column: number): string | null =>
    cells.name(row, column) ??
    (isBlank(textAt(sheet, row, column)) ? cells.problem(row, column, "the supplier is missing") : null);

  return block.rows.flatMap((row) => {
    if (!aligned.has(row)) {
      const stated = needsTitle ? supplierStatedIn(cells, row) : null;
      if (stated) titled = stated;
      else if (!misaligned.has(row)) noteSkipped(cells, row);
      return [];
    }
    const own = { product: axisOf("product", row), quarter: axisOf("quarter", row) };
    return block.values.flatMap(
      ({ column, product = own.product, quarter = own.quarter, supplierAt: above }) => {
        const value = cells.number(row, column, { unit: layout.unit, sign: "not-negative" });
        const at =
          above ??
          (labels.supplier === undefined ? null : ([supplierRows.get(row) ?? row, labels.supplier] as const));
        const supplier = layout.bySupplier && at ? supplierAt(at[0], at[1]) : titled;
        if (!product || !quarter || isTotalLabel(supplier ?? "") || (layout.bySupplier && at && !supplier))
          return [];
        return [{ supplier, product, quarter, value, place: placeName(sheet, row, column) }];
      },
    );
  });
}

/** Every figure of every product-by-quarter grid in the file, sheet by sheet, whichever way round it lies. */
export function findGrids(
  sheets: Sheet[],
  layout: GridLayout,
  reading: Reading,
): { sheet: Sheet; entries: GridEntry[] }[] {
  const chosen = chosenSheets(sheets, reading);
  const candidates = chosen.map((sheet) => {
    const cells = new SheetReader(sheet, reading);
    return { cells, ...gridBlocks(cells, layout.valueHeading) };
  });
  const withGrids = candidates.filter(({ blocks }) => blocks.length > 0);
  // A workbook may hold a grid of something else too, such as the eligibility behind an election.
  const inUnit = withGrids.filter(({ blocks }) =>
    blocks.some(({ values }) => !values.every(({ heading }) => layout.wrongUnit.test(foldText(heading)))),
  );
  const read = inUnit.length > 0 ? inUnit : withGrids;
  if (read.length === 0) reportNoTable(chosen, vocabularyOf(layout), reading);
  noteUnreadSheets(
    chosen,
    read.map(({ cells }) => cells.sheet),
    reading,
  );

  return read.map(({ cells, blocks, strays }) => {
    for (const { row } of strays)
      cells.problem(row, undefined, "starts a table that lacks its products or its quarters");
    return { sheet: cells.sheet, entries: blocks.flatMap((block) => readBlock(cells, block, layout)) };
  });
}
