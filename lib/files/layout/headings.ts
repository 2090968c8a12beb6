import { looksLikeDate } from "../parse/date";
import { looksLikeNumber } from "../parse/number";
import { foldText, headingKey, quote, tidyText } from "../parse/text";
import { IGNORE_COLUMN } from "../read-options";
import type { Reading } from "../reading";
import { filledColumns, placeName, textAt, type Sheet } from "../sheet";

/** Headings are looked for this far down a sheet. */
export const HEADING_SEARCH_ROWS = 200;
const MAX_HEADING_LENGTH = 200;
const MAX_OFFERED_HEADINGS = 60;

/** A cell as a heading: what the user mapped it to, or else its own text. */
export function headingAt(sheet: Sheet, row: number, column: number, { options }: Reading): string {
  const text = textAt(sheet, row, column).slice(0, MAX_HEADING_LENGTH);
  const mapped = Object.entries(options.columns ?? {}).find(([from]) => foldText(from) === foldText(text));
  return mapped?.[1] ?? text;
}

/** Whether a column of figures under this heading can be left out without losing anything. */
export function isIgnorable(heading: string): boolean {
  return (
    heading === IGNORE_COLUMN ||
    /\b(totals?|sum|average|id|no|number|ref|reference|code|row|line|index|version|date|year|notes?|remarks?|comments?|check)\b|^#$/.test(
      foldText(heading).replaceAll("_", " "),
    ) ||
    headingKey(heading) === "unnamed0"
  );
}

/** The sheets to read: the one that the user chose, or all. */
export function chosenSheets(sheets: Sheet[], reading: Reading): Sheet[] {
  const { sheet } = reading.options;
  if (sheet === undefined) return sheets;
  const chosen = sheets.filter(({ name }) => name === null || foldText(name) === foldText(sheet));
  if (chosen.length === 0) reading.problem("", `The workbook has no visible sheet named ${quote(sheet)}.`);
  return chosen;
}

/** What a kind of file is expected to have, in order to explain one that does not. */
export interface Vocabulary {
  /** Completes "No table was found with …". */
  expected: string;
  choices: string[];
  recognise: (heading: string) => string | null;
}

export function offerMapping(sheet: Sheet, row: number, vocabulary: Vocabulary, reading: Reading): void {
  const headings = filledColumns(sheet, row)
    .slice(0, MAX_OFFERED_HEADINGS)
    .map((column) => {
      const below = [1, 2, 3, 4].map((step) => textAt(sheet, row + step, column)).find(Boolean) ?? "";
      const heading = headingAt(sheet, row, column, reading);
      return {
        text: tidyText(textAt(sheet, row, column).slice(0, MAX_HEADING_LENGTH)),
        example: quote(below).slice(1, -1),
        readAs: heading === IGNORE_COLUMN ? heading : vocabulary.recognise(heading),
      };
    });
  reading.unmapped ??= { headings, choices: vocabulary.choices };
}

/** Reports that no sheet has the table, and offers the likeliest row of headings for mapping. */
export function reportNoTable(sheets: Sheet[], vocabulary: Vocabulary, reading: Reading): void {
  const isFigure = (text: string): boolean => looksLikeNumber(text) || looksLikeDate(text);
  let best: { sheet: Sheet; row: number; score: number } | null = null;
  for (const sheet of sheets) {
    for (let row = 0; row < Math.min(sheet.rows.length, HEADING_SEARCH_ROWS); row += 1) {
      const texts = filledColumns(sheet, row)
        .slice(0, MAX_OFFERED_HEADINGS)
        .map((column) => textAt(sheet, row, column));
      const score = texts.some(isFigure) ? 0 : texts.length;
      if (score > (best?.score ?? 1)) best = { sheet, row, score };
    }
  }
  if (!best) {
    reading.problem("", `No table was found with ${vocabulary.expected}.`);
    return;
  }
  offerMapping(best.sheet, best.row, vocabulary, reading);
  const found = (reading.unmapped?.headings ?? []).slice(0, 12).map(({ text }) => quote(text));
  reading.problem(
    placeName(best.sheet, best.row),
    `the headings ${found.join(", ")} were not recognised as a table with ${vocabulary.expected}`,
  );
}

export function noteUnreadSheets(sheets: Sheet[], read: Sheet[], reading: Reading): void {
  const names = new Set(read.map(({ name }) => name));
  for (const sheet of sheets) {
    if (names.has(sheet.name) || sheet.rows.length === 0) continue;
    reading.notice(`${placeName(sheet)} was left out: it has no such table.`);
  }
}
