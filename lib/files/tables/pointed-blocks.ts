// Tables side by side or one under another, each of which the user has named: as gas, coal or carbon, say.
import { isInRange, rangeAddress, type Range } from "../address";
import type { Vocabulary } from "../layouts";
import { daysMentionedIn } from "../parse/date";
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
import { hasFigures, isRemark, isUnitOrBlank, rowsBetween, rowText } from "./lines";
import { isColumn, isRow, labelAt, pointedHeading, type Area, type At } from "./pointed-layouts";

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
function blockOf(sheet: Sheet, area: Area, all: Area[]): Area {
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

/** Where a block's table lies. Its headings may be above the range that was pointed at. */
interface Frame {
  sheet: Sheet;
  block: Area;
  all: Area[];
  /** The first row with a figure. */
  first: number;
  /** The row of headings, or else `first`. */
  top: number;
}

function frameOf(sheet: Sheet, block: Area, all: Area[]): Frame {
  const own = columnsIn(block);
  const first = rowsIn(block).find((row) => hasFigures(sheet, row, own)) ?? block.bottom + 1;
  const above = rowsBetween(0, first).findLast((row) => !textsAt(sheet, row, own).every(isUnitOrBlank));
  return {
    sheet,
    block,
    all,
    first,
    top: above === undefined || hasFigures(sheet, above, own) ? first : above,
  };
}

function lineOf(
  sheet: Sheet,
  sources: At[],
  cells = sources.map(([row, at]) => sheet.rows[row]?.[at]),
): RecastRow {
  return { row: sources.at(-1)?.[0] ?? 0, cells, sources };
}

const inRow = (row: number, columns: number[]): At[] => columns.map((column) => [row, column]);

/** A line that names a day is for every block, whichever it stands in. */
function dayLine(sheet: Sheet, row: number): RecastRow | null {
  const filled = filledColumns(sheet, row);
  const namesDay =
    filled.length <= 2 && !hasFigures(sheet, row) && daysMentionedIn(rowText(sheet, row)).length > 0;
  return namesDay ? lineOf(sheet, inRow(row, filled)) : null;
}

/** The lines over a block, without what belongs to other blocks, and the single cells that were pointed at. */
function titlesOf({ sheet, block, all, top }: Frame, areas: Area[]): RecastRow[] {
  const written = rowsBetween(0, top).flatMap((row) => {
    const filled = filledColumns(sheet, row);
    const inside = filled.filter((column) => hasColumn(block, column));
    const isInOther = all.some((other) => other !== block && isInRange(other, row, filled[0] ?? -1));
    const taken = isInOther ? inside.filter(() => row >= block.top) : inside.length > 0 ? inside : filled;
    return dayLine(sheet, row) ?? lineOf(sheet, inRow(row, taken));
  });
  const isBeyondTables = (row: number): boolean => row < top || all.every(({ bottom }) => row > bottom);
  const pointed = areas
    .filter((area) => isRow(area) && isBeyondTables(area.top))
    .map(({ top: row, left, meaning }) =>
      lineOf(sheet, inRow(row, [left, left]), [`${meaning}:`, cellText(labelAt(sheet, [row, left]))]),
    );
  return [...written, ...pointed, lineOf(sheet, [[Math.min(block.top, top), block.left]], [block.meaning])];
}

/** The heading of each of a block's columns, and of the labels to the left of all the blocks, which serve each. */
function headingsOf(frame: Frame, { areas, vocabulary, options }: Pointed): Map<number, string> {
  const [{ sheet, block, all, first, top }, { recognise, names }] = [frame, vocabulary];
  const isOfFigures = (column: number): boolean =>
    rowsBetween(first, block.bottom + 1).some((row) => looksLikeNumber(textAt(sheet, row, column)));
  const figures = columnsIn(block).filter(isOfFigures);
  const headingOf = (column: number): string => {
    const written = top < first ? textAt(sheet, top, column) : "";
    const pointed = areas.find(
      (area) => area.bottom >= top && area.top <= block.bottom && hasColumn(area, column),
    );
    const said = pointed?.meaning ?? mappingOf(written, options);
    if (said) return said === IGNORE_COLUMN ? said : pointedHeading(said, written);
    if (recognise(written) || !figures.includes(column)) return written;
    // "Steam bid" is a bid, but "Previous close" is no close.
    const side = recognise(written.split(" ").at(-1) ?? "");
    const meaning = side && side !== names?.figure ? side : figures.length === 1 && names?.figure;
    return meaning ? pointedHeading(meaning, written) : written;
  };
  const own = columnsIn(block).map((column) => [column, headingOf(column)] as const);
  const shared = rowsBetween(0, Math.min(...all.map(({ left }) => left)))
    .filter((column) => !isOfFigures(column))
    .map((column) => [column, headingOf(column)] as const)
    .filter(([, text]) => !recognise(text) || !own.some(([, other]) => recognise(other) === recognise(text)));
  return new Map([...shared, ...own]);
}

/**
 * The rows in which a block has something. A shared label that was written once on another row is
 * brought along.
 */
function rowsOf({ sheet, block, first, top }: Frame, columns: number[]): RecastRow[] {
  let passed = new Map<number, number>();
  return rowsBetween(top < first ? top + 1 : top, block.bottom + 1).flatMap((row) => {
    if (row < block.top && row >= first) return [];
    for (const column of columns) if (textAt(sheet, row, column)) passed.set(column, row);
    if (!textsAt(sheet, row, columnsIn(block)).some(Boolean))
      return passed.size > 0 && !isRemark(sheet, row) ? [] : (dayLine(sheet, row) ?? []);
    const sources = columns.map((column): At => [passed.get(column) ?? row, column]);
    passed = new Map();
    return lineOf(sheet, sources);
  });
}

/** A block as a sheet of its own: its titles, a line with its name, and its table. */
function blockSheet(frame: Frame, pointed: Pointed): Sheet {
  const [{ sheet, block, first, top }, headings] = [frame, headingsOf(frame, pointed)];
  const columns = [...headings.keys()];
  const headingRow = {
    ...lineOf(sheet, top < first ? inRow(top, columns) : [], [...headings.values()]),
    row: top,
  };
  const rows = [...titlesOf(frame, pointed.areas), headingRow, ...rowsOf(frame, columns)];
  return { ...recast(sheet, rows), block: rangeAddress(block) };
}

export function asPointedBlocks(sheet: Sheet, named: Area[], pointed: Pointed): Sheet[] {
  const blocks = joined(named.map((area) => blockOf(sheet, area, named)));
  return blocks.map((block) => blockSheet(frameOf(sheet, block, blocks), pointed));
}
