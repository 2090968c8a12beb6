import { looksLikeDate } from "../parse/date";
import { looksLikeNumber } from "../parse/number";
import { foldText, headingKey, isBlank } from "../parse/text";
import { textAt, textsAt, type Sheet } from "../sheet";

const TOTAL_OF = /^totals? (for|of|by|per|eligibility|quantity|volume|elected|election)\b/;
const TOTAL =
  /^((sub|grand|overall)?totals?(mw|%|all\w*)?|sum|average|mean|all(suppliers|products|quarters))$/;
const NOTE = /^(# |\/\/|\*|(notes?|source|exported|generated|printed|prepared|signed)( by| on| at)?(:|$))/;

/** "Total" and nothing more. Total Gas & Power Ltd is a supplier. */
export function isTotalLabel(text: string): boolean {
  return !/^-?\d/.test(text) && (TOTAL_OF.test(foldText(text)) || TOTAL.test(headingKey(text)));
}

/** Also "Acme Total", where a label names what is summed. */
export function isSumLabel(text: string): boolean {
  return isTotalLabel(text) || /.\s(sub-?)?total$/.test(foldText(text));
}

/** What a row of units under the headings has: "(MW)", "p/therm", "dd/mm/yyyy". */
export function isUnitOrBlank(text: string): boolean {
  const isUnit =
    /[([/€£$%]|^(euros?|eur|usd|gb[px]|[kmg]wh?|p|\w+ per \w+|text|date|yyyy.*|hh:mm.*|utc|cet|min(ute)?s?)$/i.test(
      text,
    );
  return isBlank(text) || (isUnit && !/(?<!co)\d/i.test(text));
}

export function isNote(text: string): boolean {
  return NOTE.test(foldText(text));
}

/** A title, a footnote or a "Source: ICE" line, as against a row of data that is spoiled. */
export function isRemark(sheet: Sheet, row: number): boolean {
  if (/^-?\d[\d./-]*$/.test(textAt(sheet, row, 0))) return false;
  const [first = "", ...others] = textsAt(sheet, row).map(foldText);
  if (isNote(first)) return !others.some(looksLikeNumber);
  if (others.length > 0) return first.endsWith(":") && !others.some(looksLikeNumber);
  const isUnsplitRow = /[;,|]\S*[;,|]|\s[\d.,]+%?\s+[\d.,]+%?$/.test(first) && /\d/.test(first);
  return !isUnsplitRow && !looksLikeNumber(first) && !looksLikeDate(first);
}

/** In these columns, or else in any. */
export function hasFigures(sheet: Sheet, row: number, columns?: number[]): boolean {
  return textsAt(sheet, row, columns).some(looksLikeNumber);
}

export function rowsBetween(from: number, before: number): number[] {
  return Array.from({ length: Math.max(0, before - from) }, (_, i) => from + i);
}

export function rowText(sheet: Sheet, row: number): string {
  return textsAt(sheet, row).slice(0, 8).join(" ");
}
