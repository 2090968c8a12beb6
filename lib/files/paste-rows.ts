import { InputError } from "@/lib/exact/input-error";
import { matcherOf, type Field, type ListLayout } from "./layouts";
import { looksLikeDate } from "./parse/date";
import { looksLikeNumber, type Unit } from "./parse/number";
import { foldText, quote } from "./parse/text";
import { namesNonEuroPrice } from "./parse/units";
import { pastedSheet, rowsOf, withHeadings, type PastedSheet } from "./paste-sheet";
import type { ReadOptions, ReadResult } from "./read-options";
import { Reading } from "./reading";
import { findLists } from "./rows/list";
import type { List, ListRow } from "./rows/list-row";
import { filledColumns, recast, textAt, type Sheet } from "./sheet";
import { isTotalLabel } from "./tables/lines";

/** A column of a table on screen. */
export interface PasteColumn {
  key: string;
  /** Includes the unit, in brackets. */
  label: string;
  /** Text when left out. A date is given as YYYY-MM-DD. */
  type?: "number" | "date";
  /** What a number may carry, if more than the label's own unit. */
  unit?: Unit;
  /** Makes the cell a choice. */
  options?: [value: string, label: string][];
  /** Other headings by which it is known. */
  aliases?: string[];
}

export interface PasteTable {
  columns: PasteColumn[];
  /** Where a block without headings starts. */
  firstColumn: number;
  /** Figures under an unknown heading stop the paste. Otherwise they are left out, with a notice. */
  needsEveryFigure?: boolean;
}

function escaped(text: string): string {
  return text.replace(/[^\w\s]/g, "\\$&");
}

/** "$/t" for "Bid ($/t)". */
function unitNameOf({ label, type }: PasteColumn): string | undefined {
  return type === "number" ? /\(([^()]*(?:[€£$¢%]|MW)[^()]*)\)/.exec(label)?.[1] : undefined;
}

function unitOf(column: PasteColumn): Unit | undefined {
  const name = unitNameOf(column);
  if (!name) return column.unit;
  const parts = foldText(name)
    .split(/(?=\/)/)
    .map((part) => `(${escaped(part)})?`);
  return column.unit ?? { name, pattern: new RegExp(`^${parts.join("")}$`) };
}

function layoutOf(columns: PasteColumn[]): ListLayout<string> {
  const fields = columns.map((column): [string, Field] => {
    const { key, label, aliases = [] } = column;
    const name = unitNameOf(column);
    const unit = name ? { name, wrong: new RegExp(`\\((?!${escaped(foldText(name))}\\))`) } : undefined;
    return [key, { label, aliases: [key, ...aliases], unit }];
  });
  const layout = { fields: Object.fromEntries(fields), mayHaveOneColumn: true };
  const byName = matcherOf(layout);
  return {
    ...layout,
    // Two labels may differ only in their brackets.
    match(heading, position) {
      const exact = columns.find(({ label }) => label === heading);
      return exact ? { key: exact.key, rank: 0 } : byName(heading, position);
    },
  };
}

function hasHeadings({ rows }: PastedSheet, layout: ListLayout<string>): boolean {
  const firstData = rows.findIndex((row) => row.some((text) => looksLikeNumber(text) || looksLikeDate(text)));
  return rows
    .slice(0, firstData < 0 ? 1 : firstData)
    .some((row) => row.some((text, position) => matcherOf(layout)(text, position)));
}

function underScreenHeadings(sheet: PastedSheet, { columns, firstColumn }: PasteTable): Sheet {
  const room = columns.slice(firstColumn);
  const width = sheet.rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  if (width > room.length) {
    const advice = "Paste it further left, or copy its headings with it.";
    throw InputError.at(
      "",
      `The block has ${width} columns, and there is room for ${room.length}. ${advice}`,
    );
  }
  const copied = sheet.rows.reduce((most, row) => Math.max(most, row.length), 0);
  const labels = room.slice(0, copied).map(({ label }) => label);
  return recast(sheet, withHeadings(rowsOf(sheet), 0, labels));
}

function checkUnread(list: List<string>, { needsEveryFigure }: PasteTable): void {
  const { cells, headingRow, columns, rows } = list;
  const read = Object.values(columns);
  if (needsEveryFigure) list.refuseUnreadFigures("a column here");
  for (const column of new Set(rows.flatMap(({ index }) => filledColumns(cells.sheet, index)))) {
    if (read.includes(column)) continue;
    const heading = textAt(cells.sheet, headingRow, column);
    if (heading) cells.reading.notice(`${quote(heading)} was left out, having no column here.`);
    else cells.problem(undefined, column, "has no heading: give it one, or leave it out");
  }
}

/** A column that shows no unit, such as a formula's coefficient, is never for pounds or dollars. */
function checkPlainColumns(list: List<string>, { columns }: PasteTable): void {
  for (const { key, label } of columns.filter((column) => column.type === "number" && !unitOf(column))) {
    const at = list.columns[key];
    const heading = at === undefined ? label : list.headingOf(at);
    if (heading !== label && namesNonEuroPrice(heading))
      list.cells.problem(list.headingRow, at, `${quote(heading)} names a unit that ${label} is not in`);
  }
}

function readCell(row: ListRow<string>, column: PasteColumn): string {
  const { key, type, options } = column;
  if (type === "number") return row.number(key, { unit: unitOf(column) }) ?? "";
  if (type === "date") return row.date(key) ?? "";
  const text = row.name(key) ?? "";
  // A choice that is not known is kept, so that its field shows the error.
  return options?.find((names) => names.some((name) => foldText(name) === foldText(text)))?.[0] ?? text;
}

/** A blank row or cell is pasted as one, so that nothing moves up and no old figure stays among the new. */
function readRows(list: List<string>, columns: PasteColumn[]): Record<string, string>[] {
  const filled = columns.filter(({ key }) => list.columns[key] !== undefined);
  const byIndex = new Map(list.rows.map((row) => [row.index, row]));
  const rows: Record<string, string>[] = [];
  for (let index = list.headingRow + 1; index <= (list.rows.at(-1)?.index ?? 0); index += 1) {
    const row = byIndex.get(index);
    if (row ?? filledColumns(list.cells.sheet, index).length === 0)
      rows.push(Object.fromEntries(filled.map((column) => [column.key, row ? readCell(row, column) : ""])));
  }
  return rows;
}

/** A block copied from a spreadsheet, as the cells that it fills in each row of a table. */
export function readPastedRows(
  text: string,
  table: PasteTable,
  options: ReadOptions = {},
): ReadResult<Record<string, string>> {
  const [sheet, layout, reading] = [pastedSheet(text), layoutOf(table.columns), new Reading(options)];
  if (!sheet.rows.flat().some(Boolean)) return { rows: [], notices: [] };
  const isData = (texts: string[]): boolean => !texts.some(isTotalLabel);
  const lists = hasHeadings(sheet, layout)
    ? findLists([sheet], layout, reading)
    : findLists([underScreenHeadings(sheet, table)], { ...layout, isData }, reading);
  for (const list of lists) {
    checkUnread(list, table);
    checkPlainColumns(list, table);
  }
  const rows = lists.flatMap((list) => readRows(list, table.columns));
  if (rows.length === 0 && !reading.hasProblems)
    reading.problem("", "The block has nothing under its headings.");
  return reading.finish(rows, "rows");
}
