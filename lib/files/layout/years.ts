import type { Quarter } from "@/lib/rules/cells";
import { parseQuarter } from "../parse/labels";
import { foldText, headingKey } from "../parse/text";
import { filledColumns, textAt, type Sheet } from "../sheet";

export function isYearHeading(heading: string): boolean {
  return /^(calendar|delivery)?year$/.test(headingKey(heading));
}

/** From "Q4" or "4", and "2011". A contract year such as 2011/12 names no quarter. */
export function quarterInYear(quarter: string, year: string): Quarter | null {
  const number = /^(?:q|qtr|quarter)? ?([1-4])(?: ?\(.*\))?$/.exec(foldText(quarter))?.[1];
  return number && /^\d{4}$/.test(year) ? parseQuarter(`Q${number} ${year}`) : null;
}

/**
 * The quarters of headings such as "Q4" under a row of years, by column. A year that stands once holds
 * only while its quarters rise, so Q1 after Q4 needs a year of its own.
 */
export function quartersUnderYears(sheet: Sheet, row: number): Map<number, Quarter> {
  const quarters = new Map<number, Quarter>();
  let [year, before] = ["", ""];
  for (const column of filledColumns(sheet, row)) {
    const text = textAt(sheet, row, column);
    const above = textAt(sheet, row - 1, column);
    const cell = sheet.rows[row - 1]?.[column];
    if (above && !(typeof cell === "object" && cell.isMerged)) [year, before] = [above, ""];
    const quarter = /^q/i.test(text) ? quarterInYear(text, year) : null;
    if (quarter && quarter > before) quarters.set(column, (before = quarter));
    else year = "";
  }
  return quarters;
}

/** The same rule down a column: takes from `inherited` the rows whose quarter has come round again. */
export function dropWrappedYears(
  sheet: Sheet,
  rows: number[],
  column: number,
  inherited: Map<number, number>,
): void {
  let [before, hasWrapped] = ["", false];
  for (const row of rows) {
    const number = /[1-4]/.exec(textAt(sheet, row, column))?.[0] ?? before;
    hasWrapped = inherited.has(row) && (hasWrapped || number < before);
    if (hasWrapped) inherited.delete(row);
    before = number;
  }
}
