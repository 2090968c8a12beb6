import type { DecimalText } from "@/lib/exact/decimal";
import type { Cell } from "@/lib/rules/cells";
import { parseCellLabel } from "../parse/labels";
import { foldText, isBlank, quote } from "../parse/text";
import type { Reading } from "../reading";
import { filledColumns, placeName, textAt, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { misalignedRows } from "./alignment";
import { gridBlocks, type GridBlock } from "./grid-blocks";
import { checkColumns, checkUnits, dataRows } from "./grid-checks";
import { EXPECTED, vocabularyOf, type GridLayout } from "./grid-layout";
import { supplierOfBlock, supplierStatedIn } from "./grid-supplier";
import { chosenSheets, noteUnreadSheets, reportNoTable } from "./headings";
import { isTotalLabel, labelRows, noteSkipped } from "./rows";

export interface GridEntry extends Cell {
  supplier: string | null;
  /** Null for a blank or n/a cell. */
  value: DecimalText | null;
  place: string;
}

function readBlock(cells: SheetReader, block: GridBlock, layout: GridLayout): GridEntry[] {
  const { sheet } = cells;
  const data = dataRows(sheet, block);
  const misaligned = misalignedRows(cells, block.row, data);
  const aligned = new Set(data.filter((row) => !misaligned.has(row)));
  checkColumns(cells, block, [...aligned], layout);
  checkUnits(cells, block, data, layout);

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
