// What the user said of one file's cells, and how much of it holds for a later file.
import { groupBy } from "@/lib/exact/collections";
import { isInRange, parseRange, rangeAddress, type Range } from "@/lib/files/address";
import { isLabelText, type Drawing, type DrawnSheet } from "@/lib/files/drawing";
import { daysMentionedIn, looksLikeDate } from "@/lib/files/parse/date";
import { looksLikeNumber } from "@/lib/files/parse/number";
import { foldText, isBlank } from "@/lib/files/parse/text";
import { IGNORE_COLUMN, type Points, type ReadOptions } from "@/lib/files/read-options";
import { fingerprintOf } from "@/lib/platform/hash";
import { FUEL_NAMES } from "@/lib/rules/formula";
import { undated } from "./layout-keys";

/** The rows of figures on one sheet, and a hash of the words above and below them. */
interface Body {
  top: number;
  bottom: number;
  /** How many rows the sheet has below them. */
  below: number;
  around: string;
}

export interface RememberedPointing extends Pick<ReadOptions, "points" | "columns"> {
  /** By range: a hash of what it said, if it was given a label or left out. Earlier releases stored none. */
  said?: Record<string, string>;
  /** By the prefix of a sheet's ranges. Absent unless the table may have more or fewer rows. */
  bodies?: Record<string, Body>;
}

interface Point {
  address: string;
  meaning: string;
  /** Such as "Form!", or empty. */
  prefix: string;
  range: Range;
  sheet: DrawnSheet;
}

function pointsOn({ sheets }: Drawing, points: Points = {}): Point[] {
  return Object.entries(points).flatMap(([address, meaning]) => {
    const cut = address.lastIndexOf("!") + 1;
    const [prefix, range] = [address.slice(0, cut), parseRange(address.slice(cut))];
    const name = foldText(prefix.replace(/^'|'?!$/g, ""));
    const sheet = sheets.find((one) => foldText(one.name ?? "") === name) ?? sheets[0];
    return range && sheet ? { address, meaning, prefix, range, sheet } : [];
  });
}

function cellsIn(
  { rows, columns }: DrawnSheet,
  range: Partial<Range>,
): { row: number; column: number; text: string }[] {
  const within = { top: 0, left: 0, bottom: Infinity, right: Infinity, ...range };
  return rows.flatMap(({ index: row, cells }) =>
    cells.flatMap((cell, at) => {
      const column = columns[at]?.index ?? 0;
      return cell && !isBlank(cell[0]) && isInRange(within, row, column)
        ? { row, column, text: cell[0] }
        : [];
    }),
  );
}

const isFigure = ({ text }: { text: string }): boolean => looksLikeNumber(text);
const isCell = ({ top, left, bottom, right }: Range): boolean => top === bottom && left === right;

/** Whether a point was made because of what its cells say, and not of where they are. */
function isOfContent({ meaning, range }: Point): boolean {
  const isFuel = Object.values(FUEL_NAMES).some((name) => foldText(name) === foldText(meaning));
  return foldText(meaning) === IGNORE_COLUMN || isFuel || (isCell(range) && isLabelText(meaning));
}

/** What a point's cells say. A column or a block is known by its headings, and a row by its labels. */
function textsOf({ sheet, range }: Point): string[] {
  const cells = cellsIn(sheet, range);
  if (isCell(range)) return cells.map(({ text }) => text);
  const firstFigure =
    cellsIn(sheet, { top: range.top, bottom: range.bottom }).find(isFigure)?.row ?? Infinity;
  const isHeaded = range.bottom === Infinity || cells.some(({ row }) => row < firstFigure);
  return cells
    .filter((cell) => (isHeaded ? cell.row < firstFigure : !isFigure(cell)))
    .map(({ text }) => text);
}

const hashOf = (point: Point): string => fingerprintOf(textsOf(point).map(foldText));

function wordsAround(sheet: DrawnSheet, top: number, bottom: number): string {
  const words = (range: Partial<Range>, from: number): string[] =>
    cellsIn(sheet, range)
      .filter((cell) => !isFigure(cell) && !looksLikeDate(cell.text))
      .map(({ row, column, text }) => `${row - from} ${column} ${undated(text)}`);
  return fingerprintOf([words({ bottom: top - 1 }, 0), words({ top: bottom + 1 }, bottom)]);
}

/** Whether a range runs down the rows of figures, and so grows with them. */
function runsDown(point: Point, top: number): boolean {
  const { range, meaning } = point;
  const isFixed = foldText(meaning) === IGNORE_COLUMN || (isCell(range) && isOfContent(point));
  return (
    range.top <= top && range.bottom >= top && ![range.bottom, range.right].includes(Infinity) && !isFixed
  );
}

/** Null unless the ranges lie side by side, each down to its last cell, so that a new row must be theirs. */
function bodyOf(points: Point[]): Body | null {
  const bounded = points.filter(({ range }) => range.bottom !== Infinity);
  const read = bounded.filter(({ meaning }) => foldText(meaning) !== IGNORE_COLUMN);
  const figures = read.flatMap(({ sheet, range }) =>
    cellsIn(sheet, range)
      .filter(isFigure)
      .map(({ row }) => row),
  );
  const sheet = points[0]?.sheet;
  if (!sheet) return null;
  const top = figures.length > 0 ? Math.min(...figures) : (cellsIn(sheet, {}).find(isFigure)?.row ?? 0);
  const runs = read.filter((point) => runsDown(point, top));
  const bottom = Math.min(
    sheet.height - 1,
    runs.length > 0 ? Math.max(...runs.map(({ range }) => range.bottom)) : Infinity,
  );
  const fits = bounded.every((point) => {
    const { range } = point;
    if (runs.includes(point)) return cellsIn(sheet, { ...range, top: range.bottom + 1, bottom }).length === 0;
    return range.bottom < top || range.top > bottom || isOfContent(point);
  });
  const below = sheet.height - 1 - bottom;
  return fits && isDrawnBelow(sheet, below)
    ? { top, bottom, below, around: wordsAround(sheet, top, bottom) }
    : null;
}

function isDrawnBelow({ rows, height }: DrawnSheet, below: number): boolean {
  return below === 0 || rows.length === height;
}

export function areColumns(points: Points): boolean {
  return Object.keys(points).every((range) => parseRange(range.replace(/.*!/s, ""))?.bottom === Infinity);
}

export function toRemember(drawing: Drawing, { points, columns }: ReadOptions): RememberedPointing {
  const all = pointsOn(drawing, points);
  const said = Object.fromEntries(all.filter(isOfContent).map((point) => [point.address, hashOf(point)]));
  const bodies = [...groupBy(all, ({ prefix }) => prefix)].map(
    ([prefix, own]) => [prefix, bodyOf(own)] as const,
  );
  const mayGrow = bodies.every((entry): entry is [string, Body] => entry[1] !== null);
  return { points, columns, said, ...(mayGrow && { bodies: Object.fromEntries(bodies) }) };
}

/** The point where its rows now are, or null if the sheet differs in more than its number of rows. */
function moved(point: Point, body: Body | undefined): Point | null {
  const { sheet, range, prefix } = point;
  if (!body) return null;
  const bottom = sheet.height - 1 - body.below;
  if (
    bottom < body.top ||
    !isDrawnBelow(sheet, body.below) ||
    wordsAround(sheet, body.top, bottom) !== body.around
  )
    return null;
  const shift = range.top > body.bottom ? bottom - body.bottom : 0;
  const now = {
    ...range,
    top: range.top + shift,
    bottom: runsDown(point, body.top) ? bottom : range.bottom + shift,
  };
  return { ...point, range: now, address: prefix + rangeAddress(now) };
}

/** Without a hash, only words are known to be the same, since they are part of the layout's key. */
function stillHolds(point: Point, hash: string | undefined): boolean {
  if (!isOfContent(point)) return true;
  if (hash) return hash === hashOf(point);
  return !textsOf(point).some(
    (text) => looksLikeNumber(text) || looksLikeDate(text) || daysMentionedIn(text).length > 0,
  );
}

/**
 * The points that hold for this file, and the ranges of those that no longer do. Null if its layout is
 * another.
 */
export function recall(
  { points, said, bodies }: RememberedPointing,
  drawing: Drawing,
  isSameShape: boolean,
): { points: Points; stale: string[] } | null {
  const [held, stale]: [Points, string[]] = [{}, []];
  for (const before of pointsOn(drawing, points)) {
    const point = isSameShape ? before : moved(before, bodies?.[before.prefix]);
    if (!point) return null;
    if (stillHolds(point, said?.[before.address])) held[point.address] = point.meaning;
    else stale.push(point.address);
  }
  return { points: held, stale };
}
