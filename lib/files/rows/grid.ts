import type { DecimalText } from "@/lib/exact/decimal";
import type { Cell } from "@/lib/rules/cells";
import { checkAboveGrid } from "../layout/above-headings";
import { misalignedRows } from "../layout/alignment";
import { gridBlocks, type GridBlock } from "../layout/grid-blocks";
import { checkColumns, checkSideBySide, dataRows, totalTest } from "../layout/grid-checks";
import { gridGroups } from "../layout/grid-groups";
import { EXPECTED, vocabularyOf, type GridLayout } from "../layout/grid-layout";
import { unlabelledSums } from "../layout/grid-sums";
import { GridSuppliers } from "../layout/grid-supplier";
import { checkUnits, withoutOtherUnits } from "../layout/grid-units";
import { chosenSheets, noteUnreadSheets, reportNoTable } from "../layout/headings";
import { noteSkipped } from "../layout/rows";
import { quarterInYear } from "../layout/years";
import { parseCellLabel } from "../parse/labels";
import { foldText, quote } from "../parse/text";
import type { Reading } from "../reading";
import { placeName, textAt, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";

export interface GridEntry extends Cell {
  supplier: string | null;
  /** Null for a blank or n/a cell. */
  value: DecimalText | null;
  place: string;
}

function readBlock(cells: SheetReader, block: GridBlock, layout: GridLayout): GridEntry[] {
  const { sheet } = cells;
  const isTotal = totalTest(sheet, block);
  const candidates = dataRows(sheet, block, isTotal);
  const { rowOf, totals } = gridGroups(sheet, block, candidates, isTotal);
  const data = candidates.filter((row) => !totals.has(row));
  const misaligned = misalignedRows(cells, block.row, data);
  const aligned = new Set(data.filter((row) => !misaligned.has(row)));
  checkColumns(cells, block, [...aligned], layout);
  checkSideBySide(cells, block, [...aligned]);
  checkUnits(cells, block, data, layout);

  const { labels, yearColumn } = block;
  const suppliers = layout.bySupplier ? new GridSuppliers(cells, block, rowOf) : null;
  const axisOf = <Axis extends keyof Cell>(axis: Axis, row: number): Cell[Axis] | null => {
    const column = labels[axis];
    if (column === undefined) return null;
    const text = textAt(sheet, rowOf(row, column), column);
    const year = yearColumn === undefined ? "" : textAt(sheet, rowOf(row, yearColumn), yearColumn);
    const label = { quarter: quarterInYear(text, year) ?? undefined, ...parseCellLabel(text) };
    const message = text ? `${quote(text)} is not ${EXPECTED[axis]}` : `the ${axis} is missing`;
    return (label[axis] as Cell[Axis] | undefined) ?? cells.problem(row, column, message);
  };

  const readRow = (row: number): GridEntry[] => {
    if (misaligned.has(row)) return [];
    if (!aligned.has(row)) {
      noteSkipped(cells, row);
      if (row < (data.at(-1) ?? 0)) suppliers?.passLine(row);
      return [];
    }
    const own = { product: axisOf("product", row), quarter: axisOf("quarter", row) };
    return block.values.flatMap((heading) => {
      const { column, product = own.product, quarter = own.quarter } = heading;
      const value = cells.number(row, column, { unit: layout.unit, sign: "not-negative" });
      const supplier = suppliers?.of(row, heading, value !== null) ?? null;
      if (!product || !quarter || (suppliers && (!supplier || isTotal(supplier)))) return [];
      return [{ supplier, product, quarter, value, place: placeName(sheet, row, column) }];
    });
  };
  const byRow = new Map(block.rows.map((row) => [row, readRow(row)]));

  const named = labels.supplier;
  if (suppliers && named !== undefined) {
    const lastNamed = data.findLast((row) => textAt(sheet, row, named)) ?? 0;
    const unlabelled = data.filter((row) => lastNamed > 0 && row > lastNamed);
    for (const row of unlabelledSums(byRow, unlabelled))
      cells.problem(row, named, "has no supplier, and adds up the rows above: name it, or write Total");
  }
  return [...byRow.values()].flat();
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
    return { cells, ...gridBlocks(cells, layout) };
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
    if (blocks[0] && strays.length === 0) checkAboveGrid(cells, blocks[0]);
    for (const { row } of strays)
      cells.problem(row, undefined, "starts a table that lacks its products or its quarters");
    return {
      sheet: cells.sheet,
      entries: blocks.flatMap((block) => readBlock(cells, withoutOtherUnits(cells, block, layout), layout)),
    };
  });
}
