import { isComplete, listVocabulary, matcherOf, type ListLayout } from "../layouts";
import { isBlank, quote } from "../parse/text";
import { POINT_AT_BLOCKS, type ReadOptions } from "../read-options";
import { Reading } from "../reading";
import { filledColumns, textAt, textsAt, transpose, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { checkAbove, isLikeListRow } from "./above-headings";
import { alignedRows } from "./alignment";
import { HEADING_SEARCH_ROWS, headingAt, mappingOf, offerMapping } from "./headings";
import { isRemark, isTotalLabel, isUnitOrBlank, rowsBetween } from "./lines";
import { reportUnreadSheets, sheetsToRead } from "./sheets";
import { skippedNotice, titlesBetween, titlesIn, type Title } from "./titles";

export interface ListTable<Key extends string> {
  cells: SheetReader;
  headingRow: number;
  columns: Partial<Record<Key, number>>;
  /** Every row under the headings that has anything in it. */
  lines: number[];
  /** A row of units under the headings. */
  unitRow?: number;
  /** The rows of data in runs, each with the lines of text between it and the run before. */
  sections: { titles: Title[]; rows: number[] }[];
  /** The text under a sheet's last table. */
  footnotes: Title[];
}

const usedBy = ({ columns }: ListTable<string>): number[] =>
  Object.values(columns).filter((at) => at !== undefined);

/** Each field's column, if the row has the headings of a list. Of two headings for one field, the surer stands. */
export function listColumnsAt<Key extends string>(
  cells: SheetReader,
  row: number,
  layout: ListLayout<Key>,
  match = matcherOf(layout),
): ListTable<Key>["columns"] | null {
  const matches = filledColumns(cells.sheet, row)
    .flatMap((column) => {
      const found = match(headingAt(cells, row, column), column);
      const isMapped = mappingOf(textAt(cells.sheet, row, column), cells.reading.options) !== undefined;
      // The user's own choice outranks any heading that merely sounds right.
      return found ? { ...found, column, rank: isMapped ? -1 : found.rank } : [];
    })
    .sort((a, b) => a.rank - b.rank);
  const has = (key: Key): boolean => matches.some((one) => one.key === key);
  if (matches.length < (layout.mayHaveOneColumn ? 1 : 2) || !isComplete(layout, has)) return null;

  const columns: ListTable<Key>["columns"] = {};
  for (const { key, rank, column } of matches) {
    const first = matches.find((one) => one.key === key);
    if (first?.column === column) columns[key] = column;
    else if (first?.rank === rank) {
      const advice = layout.names ? `leave one out, or ${POINT_AT_BLOCKS}` : "leave one out";
      const [own, other] = textsAt(cells.sheet, row, [column, first.column]).map(quote);
      cells.problem(
        row,
        column,
        `${own} is a second column for ${layout.fields[key].label}, beside ${other}: ${advice}`,
      );
      offerMapping(cells, row, listVocabulary(layout));
    }
  }
  return columns;
}

/** Sorts a list's lines into data, units and remarks. Returns the remarks that may be the next list's title. */
function sortLines(
  list: ListTable<string>,
  above: Title[],
  { isData, mayHaveNotes }: Pick<ListLayout<string>, "isData" | "mayHaveNotes">,
): Title[] {
  const { cells, headingRow, lines, sections } = list;
  const [{ sheet }, used] = [cells, usedBy(list)];
  const remarks = new Set<number>();
  const data = lines.filter((row) => {
    const texts = textsAt(sheet, row, used);
    if (isData?.(texts)) return true;
    if (texts.every(isBlank) || isRemark(sheet, row)) remarks.add(row);
    if (row === lines[0] && texts.every(isUnitOrBlank) && !texts.every(isBlank)) list.unitRow = row;
    const isSkipped = remarks.has(row) || row === list.unitRow || texts.some(isTotalLabel);
    if (isSkipped) cells.reading.notice(skippedNotice(sheet, row));
    return !isSkipped;
  });
  for (const row of [headingRow, list.unitRow ?? headingRow]) cells.mark("heading", row, ...used);

  const aligned = alignedRows(cells, headingRow, data, mayHaveNotes);
  let [titles, next] = [[...above], 0];
  for (const row of lines) {
    if (remarks.has(row)) titles.push(...titlesIn(cells, [row]));
    if (row !== aligned[next]) continue;
    next += 1;
    if (titles.length > 0 || sections.length === 0) sections.push({ titles, rows: [] });
    sections.at(-1)?.rows.push(row);
    titles = [];
  }
  return titles;
}

/** A sheet's lists. Each further row of headings starts another, as where exports were pasted together. */
function listsIn<Key extends string>(
  cells: SheetReader,
  layout: ListLayout<Key>,
  upright: Sheet,
): ListTable<Key>[] {
  const [{ sheet, reading }, match] = [cells, matcherOf(layout)];
  const lists: ListTable<Key>[] = [];
  for (let row = 0; row < sheet.rows.length && (lists.length > 0 || row < HEADING_SEARCH_ROWS); row += 1) {
    const texts = textsAt(sheet, row);
    const mayBeHeadings = lists.length === 0 || !texts.some((text) => /^-?\d/.test(text));
    const columns = mayBeHeadings ? listColumnsAt(cells, row, layout, match) : null;
    if (columns) lists.push({ cells, headingRow: row, columns, lines: [], sections: [], footnotes: [] });
    else if (texts.length > 0) lists.at(-1)?.lines.push(row);
  }
  const [first] = lists;
  if (!first) return [];
  const used = usedBy(first);
  // The title of a table that lies on its side is still at the top of the sheet.
  const titles =
    sheet === upright ? [] : titlesBetween(new SheetReader(upright, reading), 0, Math.min(...used));
  titles.push(...titlesBetween(cells, 0, first.headingRow));
  (lists.at(-1) ?? first).footnotes = lists.reduce((above, list) => sortLines(list, above, layout), titles);
  const model = first.sections[0]?.rows[0];
  if (model)
    checkAbove(
      cells,
      rowsBetween(0, first.headingRow),
      used,
      (row) => layout.isData?.(textsAt(sheet, row, used)) ?? isLikeListRow(sheet, row, model, used),
    );
  return lists;
}

/** Every such table in the file, on any sheet and either way round. Reports it if there is none. */
export function findListTables<Key extends string>(
  all: Sheet[],
  layout: ListLayout<Key>,
  reading: Reading,
): ListTable<Key>[] {
  const vocabulary = listVocabulary(layout);
  const sheets = sheetsToRead(all, vocabulary, reading);
  const lists = sheets.flatMap((sheet) => {
    const upright = listsIn(new SheetReader(sheet, reading), layout, sheet);
    const turned = upright.length > 0 ? null : transpose(sheet);
    return turned ? listsIn(new SheetReader(turned, reading), layout, sheet) : upright;
  });
  const read = lists.map(({ cells }) => cells.sheet);
  reportUnreadSheets(sheets, read, vocabulary, reading);
  return lists;
}

export function hasList<Key extends string>(
  sheet: Sheet,
  layout: ListLayout<Key>,
  options: ReadOptions,
): boolean {
  const [match, reading] = [matcherOf(layout), new Reading(options)];
  const search = (one: Sheet | null): boolean | undefined =>
    one?.rows
      .slice(0, HEADING_SEARCH_ROWS)
      .some((_, row) => listColumnsAt(new SheetReader(one, reading), row, layout, match));
  return Boolean(search(sheet) || search(transpose(sheet)));
}
