import { checkAboveList } from "../layout/above-headings";
import { chosenSheets, HEADING_SEARCH_ROWS, headingAt, noteUnreadSheets, reportNoTable, type Vocabulary } from "../layout/headings";
import { divideRows, fillRows } from "../layout/list-body";
import { titlesBetween } from "../layout/titles";
import type { Field, ListLayout } from "../layouts";
import { headingKey } from "../parse/text";
import type { ReadOptions } from "../read-options";
import { Reading } from "../reading";
import { filledColumns, textAt, transpose, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { List } from "./list-row";

type Names<Key> = Map<string, { key: Key; rank: number }>;

function fieldsOf<Key extends string>(layout: ListLayout<Key>): [Key, Field][] {
  return Object.entries(layout.fields) as [Key, Field][];
}

function namesOf<Key extends string>(layout: ListLayout<Key>): Names<Key> {
  return new Map(
    fieldsOf(layout).flatMap(([key, { label, aliases = [] }]) =>
      [label, ...aliases].map((name, rank) => [headingKey(name), { key, rank }] as const),
    ),
  );
}

/** The list that starts at this row, if the row has the headings for one. */
function listAt<Key extends string>(
  cells: SheetReader,
  row: number,
  layout: ListLayout<Key>,
  names: Names<Key>,
): List<Key> | null {
  const { sheet, reading } = cells;
  const matches = filledColumns(sheet, row)
    .flatMap((column) => {
      const heading = headingAt(sheet, row, column, reading);
      const name = names.get(headingKey(heading));
      // The user's own choice outranks any heading that merely sounds right.
      return name ? [{ ...name, column, rank: heading === textAt(sheet, row, column) ? name.rank : -1 }] : [];
    })
    .sort((a, b) => a.rank - b.rank);
  const has = (key: Key): boolean => matches.some((match) => match.key === key);
  const complete = fieldsOf(layout).every(([key, { required }]) => !required || has(key));
  if (matches.length < 2 || !complete || layout.accepts?.(has) === false) return null;

  const columns: List<Key>["columns"] = {};
  for (const { key, rank, column } of matches) {
    const first = matches.find((match) => match.key === key);
    if (first?.column === column) columns[key] = column;
    else if (first?.rank === rank) {
      cells.problem(row, column, `is a second column for ${layout.fields[key].label}: remove or rename one`);
    }
  }
  return new List(cells, row, columns, vocabularyOf(layout));
}

/** A sheet's lists. Each further row of headings starts another, as where exports were pasted together. */
function listsIn<Key extends string>(
  sheet: Sheet,
  layout: ListLayout<Key>,
  reading: Reading,
  upright = sheet,
): List<Key>[] {
  const cells = new SheetReader(sheet, reading);
  const names = namesOf(layout);
  const found: { list: List<Key>; rows: number[] }[] = [];
  for (let row = 0; row < sheet.rows.length && (found.length > 0 || row < HEADING_SEARCH_ROWS); row += 1) {
    const filled = filledColumns(sheet, row);
    const mayBeHeadings =
      found.length === 0 || !filled.some((column) => /^-?\d/.test(textAt(sheet, row, column)));
    const list = mayBeHeadings ? listAt(cells, row, layout, names) : null;
    if (list) found.push({ list, rows: [] });
    else if (filled.length > 0) found.at(-1)?.rows.push(row);
  }
  const first = found[0]?.list;
  if (!first) return [];
  let titles = titlesBetween(cells, 0, first.headingRow);
  // The title of a table that lies on its side is still at the top of the sheet.
  if (sheet !== upright)
    titles.unshift(...titlesBetween(new SheetReader(upright, reading), 0, Math.min(...first.usedColumns())));
  for (const { list, rows } of found) {
    fillRows(list, rows, fieldsOf(layout));
    titles = divideRows(list, rows, titles);
  }
  (found.at(-1)?.list ?? first).footnotes = titles;
  if (first.rows[0]) checkAboveList(cells, first.headingRow, first.usedColumns(), first.rows[0].index);
  return found.map(({ list }) => list);
}

export function vocabularyOf<Key extends string>(layout: ListLayout<Key>): Vocabulary {
  const fields = fieldsOf(layout).map(([, field]) => field);
  const names = namesOf(layout);
  const required = fields.filter((field) => field.required).map(({ label }) => label);
  return {
    expected: layout.expected ?? `the columns ${required.join(", ")}`,
    choices: fields.filter(({ internal }) => !internal).map(({ label }) => label),
    recognise(heading: string): string | null {
      const name = names.get(headingKey(heading));
      return name ? layout.fields[name.key].label : null;
    },
  };
}

/** Every such table in the file, on any sheet and either way round. Reports it if there is none. */
export function findLists<Key extends string>(
  sheets: Sheet[],
  layout: ListLayout<Key>,
  reading: Reading,
): List<Key>[] {
  const chosen = chosenSheets(sheets, reading);
  const lists = chosen.flatMap((sheet) => {
    const upright = listsIn(sheet, layout, reading);
    const turned = upright.length > 0 ? null : transpose(sheet);
    return turned ? listsIn(turned, layout, reading, sheet) : upright;
  });
  if (lists.length === 0) reportNoTable(chosen, vocabularyOf(layout), reading);
  else
    noteUnreadSheets(
      chosen,
      lists.map(({ cells }) => cells.sheet),
      reading,
    );
  return lists;
}

export function hasList<Key extends string>(
  sheet: Sheet,
  layout: ListLayout<Key>,
  options: ReadOptions,
): boolean {
  const names = namesOf(layout);
  const search = (candidate: Sheet | null): boolean => {
    if (!candidate) return false;
    const cells = new SheetReader(candidate, new Reading(options));
    return candidate.rows.slice(0, HEADING_SEARCH_ROWS).some((_, row) => listAt(cells, row, layout, names));
  };
  return search(sheet) || search(transpose(sheet));
}
