import { daysMentionedIn } from "../parse/date";
import { foldText, quote, tidyText } from "../parse/text";
import type { Question } from "../read-options";
import { filledColumns, placeName, textAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { rowsBetween, rowText } from "./lines";

/** A line of text beside a table. Without a row, it is the sheet's name. */
export interface Title {
  cells: SheetReader;
  row?: number;
  text: string;
}

/** Words that say what a sheet is, and so name no company and no market. */
const PLAIN_WORDS = new Set(
  `a all and are as at by for from in of on per the to
  confidential continued copy data draft final list note notes page report sheet summary table version v
  daily date day round today today's trade trading week year q quarter quarterly quarters
  contract contracts dc directed figures subscription
  monday tuesday wednesday thursday friday mon tue wed thu fri
  january february march april may june july august september october november december
  jan feb mar apr jun jul aug sep sept oct nov dec`.split(/\s+/),
);

export function titlesIn(cells: SheetReader, rows: number[]): Title[] {
  return rows.map((row) => ({ cells, row, text: rowText(cells.sheet, row) })).filter(({ text }) => text);
}

export function titlesBetween(cells: SheetReader, from: number, before: number): Title[] {
  return titlesIn(cells, rowsBetween(from, before));
}

export function sheetTitle(cells: SheetReader): Title[] {
  return cells.sheet.name ? [{ cells, text: cells.sheet.name }] : [];
}

export function skippedNotice(sheet: Sheet, row: number): string {
  return `${placeName(sheet, row)} was left out as a total or a remark: ${quote(rowText(sheet, row))}`;
}

/** A line that gave its rows a label was not left out. */
export function noteUsed({ cells, row }: Title): void {
  if (row === undefined) return;
  cells.reading.withdrawNotice(skippedNotice(cells.sheet, row));
  cells.mark("label", row, ...filledColumns(cells.sheet, row));
}

/** `cause` follows the title's own words. */
export function refuseTitle({ cells, row, text }: Title, cause: string, question?: Question): null {
  const column = row === undefined ? undefined : filledColumns(cells.sheet, row)[0];
  return cells.problem(row, column, `${quote(text)} ${cause}`, question);
}

/** Whether a title has nothing but dates, numbers, plain words and those that the caller knows. */
export function isPlainTitle(text: string, isKnown: (word: string) => boolean): boolean {
  const undated = daysMentionedIn(text).reduce((rest, day) => rest.replace(day, " "), foldText(text));
  return (undated.match(/\p{L}[\p{L}\p{N}']*/gu) ?? []).every(
    (word) => PLAIN_WORDS.has(word.replace(/\d+$/, "")) || isKnown(word),
  );
}

/** "Trading date: 27/06/2011", in one cell or in two. `column` is the value's, and `label` is tried in lower case. */
export function statedFact(
  { cells, row = -1 }: Title,
  label: RegExp,
): { text: string; column: number } | null {
  const filled = filledColumns(cells.sheet, row).slice(0, 20);
  const textIn = (column = -1): string => tidyText(textAt(cells.sheet, row, column));
  for (const [position, column] of filled.entries()) {
    const [name = "", ...rest] = textIn(column).split(":");
    if (!label.test(foldText(name))) continue;
    const [inline, next = -1] = [rest.join(":").trim(), filled[position + 1]];
    if (inline) return { text: inline, column };
    if (/[^:]$/.test(textIn(next))) return { text: textIn(next), column: next };
  }
  return null;
}
