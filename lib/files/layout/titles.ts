import { daysMentionedIn } from "../parse/date";
import { foldText, quote } from "../parse/text";
import type { Question } from "../read-options";
import { filledColumns } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { rowsBetween, rowText, skippedNotice } from "./rows";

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

/** A line that gave its rows their date or their name was not left out. */
export function noteUsed({ cells, row }: Title): void {
  if (row !== undefined) cells.reading.withdrawNotice(skippedNotice(cells.sheet, row));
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
