import type { Vocabulary } from "../layouts";
import { looksLikeDate } from "../parse/date";
import { looksLikeNumber } from "../parse/number";
import { foldText, headingKey, quote, tidyText } from "../parse/text";
import { IGNORE_COLUMN, type ReadOptions } from "../read-options";
import { filledColumns, textAt, textsAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";
import { rowsBetween } from "./lines";

/** A sheet's first headings are looked for this far down. */
export const HEADING_SEARCH_ROWS = 200;
const MAX_HEADING_LENGTH = 200;
const MAX_OFFERED_HEADINGS = 60;
const IGNORABLE =
  /\b(totals?|sum|average|id|no|number|ref|reference|code|row|line|index|version|date|year|notes?|remarks?|comments?|check)\b|^#$/;

export function mappingOf(heading: string, { columns = {} }: ReadOptions): string | undefined {
  const text = heading.slice(0, MAX_HEADING_LENGTH);
  return Object.entries(columns).find(([from]) => foldText(from) === foldText(text))?.[1];
}

/** A cell as a heading: what the user mapped it to, or else its own text. */
export function headingAt({ sheet, reading }: SheetReader, row: number, column: number): string {
  const text = textAt(sheet, row, column).slice(0, MAX_HEADING_LENGTH);
  return mappingOf(text, reading.options) ?? text;
}

/** Whether a column of figures under this heading can be left out without losing anything. */
export function isIgnorable(heading: string): boolean {
  const words = foldText(heading).replaceAll("_", " ");
  return heading === IGNORE_COLUMN || IGNORABLE.test(words) || headingKey(heading) === "unnamed0";
}

/** The first of the rows with the most cells and no figure, date or email address, if any has two. */
export function likeliestHeadings(sheet: Sheet): { row: number; count: number } | null {
  const counts = rowsBetween(0, Math.min(sheet.rows.length, HEADING_SEARCH_ROWS)).map((row) => {
    const texts = textsAt(sheet, row).slice(0, MAX_OFFERED_HEADINGS);
    return texts.some((text) => looksLikeNumber(text) || looksLikeDate(text) || /\w@\w/.test(text))
      ? 0
      : texts.length;
  });
  const count = Math.max(...counts);
  return count > 1 ? { row: counts.indexOf(count), count } : null;
}

export function offerMapping(cells: SheetReader, row: number, { recognise, choices }: Vocabulary): void {
  const headings = filledColumns(cells.sheet, row)
    .slice(0, MAX_OFFERED_HEADINGS)
    .map((column) => {
      const [own = "", ...below] = [0, 1, 2, 3, 4].map((step) => textAt(cells.sheet, row + step, column));
      const heading = headingAt(cells, row, column);
      return {
        text: tidyText(own.slice(0, MAX_HEADING_LENGTH)),
        example: quote(below.find(Boolean) ?? "").slice(1, -1),
        readAs: heading === IGNORE_COLUMN ? heading : recognise(heading),
      };
    });
  cells.reading.unmapped ??= { headings, choices };
}

/** Figures under a heading that was not understood must not be dropped in silence. A null `fault` excuses one. */
export function refuseUnreadColumns(
  cells: SheetReader,
  table: { row: number; rows: number[]; known: number[]; vocabulary: Vocabulary },
  fault: (heading: string, column: number) => string | null,
): void {
  const [{ sheet }, known] = [cells, new Set(table.known)];
  const unread = table.rows.flatMap((row) =>
    filledColumns(sheet, row).filter((at) => !known.has(at) && looksLikeNumber(textAt(sheet, row, at))),
  );
  for (const column of new Set(unread)) {
    const heading = headingAt(cells, table.row, column);
    const message = isIgnorable(heading) ? null : fault(heading, column);
    if (message === null) continue;
    offerMapping(cells, table.row, table.vocabulary);
    cells.problem(table.row, column, message);
  }
}
