import { parseCellLabel } from "../parse/labels";
import { looksLikeNumber } from "../parse/number";
import { foldText } from "../parse/text";
import { filledColumns, textAt } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { statedFact } from "./context";
import type { GridBlock } from "./grid-blocks";
import { isRemark, rowText } from "./rows";
import { sheetTitle, titlesBetween, type Title } from "./titles";

const AXES = ["product", "quarter"] as const;
type Axis = (typeof AXES)[number];

const MENTIONS: Record<Axis, RegExp> = { product: /base|mid|peak/, quarter: /q[1-4]|[1-4]q|quarter|qtr/ };

/** Finds by content the label columns that no heading names. False if the grid lacks an axis. */
export function settleLabels({ sheet }: SheetReader, block: GridBlock): boolean {
  const isValue = new Set(block.values.map(({ column }) => column));
  return AXES.every((axis) => {
    if (block.values.every((value) => value[axis])) {
      delete block.labels[axis];
      return true;
    }
    const found = block.rows.flatMap((row) =>
      filledColumns(sheet, row).filter(
        (column) => !isValue.has(column) && parseCellLabel(textAt(sheet, row, column))[axis],
      ),
    );
    const headed = block.labels[axis];
    block.labels[axis] = headed !== undefined && found.includes(headed) ? headed : (found[0] ?? headed);
    return block.labels[axis] !== undefined;
  });
}

function labelIn({ cells, row, text }: Title, axis: Axis): string | undefined {
  const fact = row === undefined ? null : statedFact(cells.sheet, row, new RegExp(`^${axis}$`));
  return parseCellLabel(fact?.text ?? text)[axis];
}

/**
 * For a table of one product or one quarter: takes it from the title, or from the name of a sheet that
 * has no other table. Returns the rows that named it.
 */
export function takeTitledAxes(cells: SheetReader, block: GridBlock, isOnly: boolean): number[] {
  const { sheet } = cells;
  const isFigures = (row: number): boolean =>
    block.values.some(({ column }) => looksLikeNumber(textAt(sheet, row, column)));
  const last = block.rows.findLast(isFigures) ?? -1;

  return AXES.flatMap((axis) => {
    if (block.labels[axis] !== undefined || block.values.some((value) => value[axis])) return [];
    const mentions = (text: string): boolean =>
      MENTIONS[axis].test(foldText(text)) || axis in parseCellLabel(text);
    // A label in a row, or a line between rows, says that the title is not for the whole table.
    const isVaried = block.rows.some((row) =>
      isRemark(sheet, row)
        ? row < last && mentions(rowText(sheet, row))
        : filledColumns(sheet, row).some((column) => axis in parseCellLabel(textAt(sheet, row, column))),
    );
    const titles = [
      ...(isOnly ? sheetTitle(cells) : []),
      ...titlesBetween(cells, block.titleFrom, block.row),
    ].filter(({ text }) => mentions(text));
    const [label, ...others] = new Set(titles.map((title) => labelIn(title, axis)));
    if (isVaried || !label || others.length > 0) return [];
    for (const value of block.values) Object.assign(value, { [axis]: label });
    return titles.flatMap(({ row }) => row ?? []);
  });
}
