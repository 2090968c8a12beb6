import { isDitto } from "../parse/text";
import { textAt, type Sheet } from "../sheet";

export interface Grouping {
  /** Every row under the headings. A total or a remark ends a group, so it cannot be left out here. */
  rows: number[];
  data: Set<number>;
  /** Whether a label from above may not run on into this row. */
  breaksAt: (row: number) => boolean;
}

/**
 * For a column that names each group once and leaves the rest blank, as merged cells do: the row that
 * holds the label of each row that has none. If any label is repeated down the column, a blank is an
 * omission instead, and only a ditto mark stands for the label above.
 */
export function labelRows(
  sheet: Sheet,
  column: number,
  { rows, data, breaksAt }: Grouping,
): Map<number, number> {
  const texts = [...data].map((row) => textAt(sheet, row, column));
  const repeats = texts.some((text, i) => text !== "" && text === texts[i - 1] && !isDitto(text));
  const sources = new Map<number, number>();
  let source: number | undefined;
  for (const row of rows) {
    const text = textAt(sheet, row, column);
    if (text && !isDitto(text)) source = row;
    else if (!text && (breaksAt(row) || (repeats && data.has(row)))) source = undefined;
    else if (source !== undefined && data.has(row)) sources.set(row, source);
  }
  return sources;
}
