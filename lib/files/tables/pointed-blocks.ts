// Tables side by side or one under another, each of which the user has named: as gas, coal or carbon, say.
import { isInRange, rangeAddress, type Range } from "../address";
import type { Vocabulary } from "../layouts";
import { looksLikeNumber } from "../parse/number";
import { IGNORE_COLUMN, type ReadOptions } from "../read-options";
import {
  cellText,
  filledColumns,
  recast,
  textAt,
  textsAt,
  widthOf,
  type RecastRow,
  type Sheet,
} from "../sheet";
import { mappingOf } from "./headings";
import { hasFigures, isUnitOrBlank, rowsBetween } from "./lines";
import { isColumn, isRow, labelAt, pointedHeading, type Area } from "./pointed-layouts";

const columnsIn = ({ left, right }: Range): number[] => rowsBetween(left, right + 1);
const rowsIn = ({ top, bottom }: Range): number[] => rowsBetween(top, bottom + 1);
const hasColumn = ({ left, right }: Range, column: number): boolean => column >= left && column <= right;

/** Whether an area is a block or its title, and not names in rows that have their own figures. */
export function isBlock(sheet: Sheet, area: Area): boolean {
  const rows = rowsIn(area);
  return (
    rows.some((row) => hasFigures(sheet, row, columnsIn(area))) ||
    (isRow(area) && !hasFigures(sheet, area.top))
  );
}

/** A title's block reaches to an empty column or the next title, and down to the next title under it. */
export function blockOf(sheet: Sheet, area: Area, all: Area[]): Area {
  if (rowsIn(area).some((row) => hasFigures(sheet, row, columnsIn(area)))) return area;
  const under = all.filter(({ top, left }) => top > area.top && hasColumn(area, left)).map(({ top }) => top);
  const block = { ...area, bottom: Math.min(sheet.rows.length, ...under) - 1 };
  const isOwn = (column: number): boolean =>
    isUnitOrBlank(textAt(sheet, area.top, column)) && rowsIn(block).some((row) => textAt(sheet, row, column));
  while (block.right + 1 < widthOf(sheet) && isOwn(block.right + 1)) block.right += 1;
  return block;
}

/** A bid and an ask that were each named are one block. */
function joined(blocks: Area[]): Area[] {
  return blocks
    .toSorted((a, b) => a.top - b.top || a.left - b.left)
    .reduce((kept: Area[], block) => {
      const last = kept.at(-1);
      const isBeside =
        last?.meaning === block.meaning && last.top === block.top && last.right + 1 === block.left;
      return isBeside && isColumn(block) ? kept.with(-1, { ...last, right: block.right }) : [...kept, block];
    }, []);
}

interface Pointed {
  /** What else the user has said of the sheet. */
  areas: Area[];
  vocabulary: Vocabulary;
  options: ReadOptions;
}

/** A block as a sheet of its own: the titles, a line with its name, and its table. */
function blockSheet(sheet: Sheet, block: Area, all: Area[], { areas, vocabulary, options }: Pointed): Sheet {
  const own = columnsIn(block);
  const first = rowsIn(block).find((row) => hasFigures(sheet, row, own)) ?? block.bottom + 1;
  const headingRow =
    rowsBetween(0, first).findLast((row) => !textsAt(sheet, row, own).every(isUnitOrBlank)) ?? -1;
  const isHeaded = headingRow >= 0 && !hasFigures(sheet, headingRow, own);
  const top = isHeaded ? headingRow : first;
  const isOfColumn = (area: Area): boolean => area.bottom >= top && area.top <= block.bottom;
  const written = (column: number): string => (isHeaded ? textAt(sheet, headingRow, column) : "");
  const pointed = (column: number): string | undefined =>
    areas.find((area) => isOfColumn(area) && hasColumn(area, column))?.meaning ??
    mappingOf(written(column), options);
  // The heading may have the block's name before its own, as "Coal bid" has.
  const meaningOf = (column: number): string | null =>
    pointed(column) ??
    vocabulary.recognise(written(column)) ??
    vocabulary.recognise(written(column).split(" ").at(-1) ?? "");

  const hasOwnFigures = (column: number): boolean =>
    rowsBetween(first, block.bottom + 1).some((row) => looksLikeNumber(textAt(sheet, row, column)));
  // Labels to the left of every block, such as the date, are for all of them.
  const shared = rowsBetween(0, Math.min(...all.map(({ left }) => left))).filter(
    (column) =>
      !hasOwnFigures(column) && !own.some((at) => meaningOf(column) && meaningOf(at) === meaningOf(column)),
  );
  const columns = [...shared, ...own];
  const [figure, another] = own.filter(hasOwnFigures);
  const headings = columns.map((column) => {
    const meaning =
      meaningOf(column) ?? (column === figure && another === undefined ? vocabulary.names?.figure : null);
    return meaning && meaning !== IGNORE_COLUMN
      ? pointedHeading(meaning, written(column))
      : (meaning ?? written(column));
  });

  const line = (
    row: number,
    taken: number[],
    cells = taken.map((at) => sheet.rows[row]?.[at]),
  ): RecastRow => ({
    row,
    cells,
    sources: taken.map((at) => [row, at]),
  });
  const titles = rowsBetween(0, top).flatMap((row) => {
    const filled = filledColumns(sheet, row);
    const inside = filled.filter((column) => own.includes(column));
    if (/date/i.test(textAt(sheet, row, filled[0] ?? 0)) && filled.length <= 2) return line(row, filled);
    const isInOther = all.some((other) => other !== block && isInRange(other, row, filled[0] ?? -1));
    if (isInOther) return row >= block.top ? line(row, inside) : [];
    return line(row, inside.length > 0 ? inside : filled);
  });
  const facts = areas
    .filter(
      (area) =>
        isRow(area) &&
        all.every(({ top: from, bottom }) => area.top > bottom || area.top < Math.max(from, top)) &&
        !isOfColumn(area),
    )
    .map(({ top: row, left, meaning }) =>
      line(row, [left, left], [`${meaning}:`, cellText(labelAt(sheet, [row, left]))]),
    );
  const rows = [
    ...titles,
    ...facts,
    line(Math.min(block.top, top), [block.left], [block.meaning]),
    line(top, isHeaded ? columns : [], headings),
    ...rowsBetween(isHeaded ? top + 1 : top, block.bottom + 1)
      .filter((row) => (row >= block.top || row < first) && textsAt(sheet, row, own).some(Boolean))
      .map((row) => line(row, columns)),
  ];
  return { ...recast(sheet, rows), block: rangeAddress(block) };
}

export function asPointedBlocks(sheet: Sheet, named: Area[], pointed: Pointed): Sheet[] {
  const blocks = joined(named.map((area) => blockOf(sheet, area, named)));
  return blocks.map((block) => blockSheet(sheet, block, blocks, pointed));
}
