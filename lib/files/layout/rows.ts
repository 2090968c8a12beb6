import { looksLikeDate } from "../parse/date";
import { looksLikeNumber } from "../parse/number";
import { foldText, headingKey, isBlank, quote } from "../parse/text";
import { filledColumns, placeName, textAt, type Sheet } from "../sheet";
import type { SheetReader } from "../sheet-reader";

/** "Total" and nothing more. Total Gas & Power Ltd is a supplier. */
export function isTotalLabel(text: string): boolean {
  if (/^-?\d/.test(text)) return false;
  if (/^totals? (for|of|by|per|eligibility|quantity|volume|elected|election)\b/.test(foldText(text)))
    return true;
  return /^((sub|grand|overall)?totals?(mw|%|all\w*)?|sum|average|mean|all(suppliers|products|quarters))$/.test(
    headingKey(text),
  );
}

/** Also "Acme Total", where a label names what is summed. */
export function isSumLabel(text: string): boolean {
  return isTotalLabel(text) || /.\s(sub-?)?total$/.test(foldText(text));
}

export function isSumRow(sheet: Sheet, row: number): boolean {
  return filledColumns(sheet, row).some((column) => isSumLabel(textAt(sheet, row, column)));
}

/** The columns that have a figure in any of these rows, other than those that are `known`. */
export function otherFigureColumns(sheet: Sheet, rows: number[], known: Set<number>): Set<number> {
  return new Set(
    rows.flatMap((row) =>
      filledColumns(sheet, row).filter(
        (column) => !known.has(column) && looksLikeNumber(textAt(sheet, row, column)),
      ),
    ),
  );
}

/** What a row of units under the headings has: "(MW)", "p/therm", "dd/mm/yyyy". */
export function isUnitOrBlank(text: string): boolean {
  return (
    isBlank(text) ||
    (!/(?<!co)\d/i.test(text) && /[([/€£$%]|^(eur|usd|gb[px]|mwh?|p|text|date|yyyy.*)$/i.test(text))
  );
}

/** A title, a footnote or a "Source: ICE" line, as against a row of data that is spoiled. */
export function isRemark(sheet: Sheet, row: number): boolean {
  if (/^-?\d[\d./-]*$/.test(textAt(sheet, row, 0))) return false;
  const [first = "", ...others] = filledColumns(sheet, row).map((column) =>
    foldText(textAt(sheet, row, column)),
  );
  if (
    /^(# |\/\/|\*|(notes?|source|exported|generated|printed|prepared|signed)( by| on| at)?(:|$))/.test(first)
  ) {
    return others.filter(looksLikeNumber).length === 0;
  }
  if (others.length > 0) return first.endsWith(":") && others.filter(looksLikeNumber).length === 0;
  const isUnsplitRow = /[;,|]\S*[;,|]|\s[\d.,]+%?\s+[\d.,]+%?$/.test(first) && /\d/.test(first);
  return !isUnsplitRow && !looksLikeNumber(first) && !looksLikeDate(first);
}

export function rowsBetween(from: number, before: number): number[] {
  return Array.from({ length: Math.max(0, before - from) }, (_, i) => from + i);
}

export function rowText(sheet: Sheet, row: number): string {
  return filledColumns(sheet, row)
    .slice(0, 8)
    .map((column) => textAt(sheet, row, column))
    .join(" ");
}

export function skippedNotice(sheet: Sheet, row: number): string {
  return `${placeName(sheet, row)} was left out as a total or a remark: ${quote(rowText(sheet, row))}`;
}

export function noteSkipped({ sheet, reading }: SheetReader, row: number): void {
  reading.notice(skippedNotice(sheet, row));
}
