import { foldText, tidyText } from "../parse/text";
import { filledColumns, textAt, type Sheet } from "../sheet";

/**
 * A fact stated beside a table, as "Trading date: 27/06/2011" in one cell or in two. `column` is the
 * value's. The label is tried in lower case.
 */
export function statedFact(
  sheet: Sheet,
  row: number,
  label: RegExp,
): { text: string; column: number } | null {
  const filled = filledColumns(sheet, row).slice(0, 20);
  for (const [position, column] of filled.entries()) {
    const [name = "", ...rest] = tidyText(textAt(sheet, row, column)).split(":");
    if (!label.test(foldText(name))) continue;
    const inline = rest.join(":").trim();
    if (inline) return { text: inline, column };
    const next = filled[position + 1];
    const text = next === undefined ? "" : tidyText(textAt(sheet, row, next));
    if (next !== undefined && text && !text.endsWith(":")) return { text, column: next };
  }
  return null;
}
