import Papa from "papaparse";
import { InputError } from "@/lib/exact/input-error";
import { checkLimit } from "@/lib/files/limits";
import { looksLikeDate } from "@/lib/files/parse/date";
import { parseNumber, type Unit } from "@/lib/files/parse/number";
import { foldText, headingKey, quote, tidyText } from "@/lib/files/parse/text";
import type { ReadOptions, ReadResult } from "@/lib/files/read-options";
import { Reading } from "@/lib/files/reading";
import { SheetReader } from "@/lib/files/sheet-reader";
import type { TypedRow } from "./blank-rows";

export interface RowsColumn {
  /** The row's key. Its problems are at `NAME.ROW.KEY`. */
  key: string;
  /** Includes the unit. */
  label: string;
  /** Text when left out. A date is typed as YYYY-MM-DD. */
  type?: "number" | "date";
  /** What a pasted number may carry, such as a pound sign. */
  unit?: Unit;
  /** Makes the cell a choice. */
  options?: [value: string, label: string][];
  /** Other headings by which a pasted column is known. */
  aliases?: string[];
  placeholder?: string;
}

function columnHeaded(heading: string, columns: RowsColumn[]): RowsColumn | undefined {
  const wanted = headingKey(heading);
  return columns.find(({ key, label, aliases = [] }) =>
    [label, key, ...aliases].some((name) => headingKey(name) === wanted),
  );
}

/** Text that is no number or date is kept as it is, so that its field shows the error. */
function readCell(
  cells: SheetReader,
  row: number,
  position: number,
  column: RowsColumn,
  text: string,
): string {
  const { type, unit, options } = column;
  if (options)
    return options.find((names) => names.some((name) => foldText(name) === foldText(text)))?.[0] ?? text;
  if (type === "date" && looksLikeDate(text)) return cells.date(row, position) ?? text;
  if (type === "number" && "value" in parseNumber(text, { unit, decimalMark: "point" })) {
    return cells.number(row, position, { unit }) ?? text;
  }
  return text;
}

/**
 * A block copied from a spreadsheet, as the cells that it fills in each row. It goes by its headings if it has
 * them, and otherwise from the column that it was pasted in. What is ambiguous throws a FileError with its question.
 */
export function readPastedRows(
  text: string,
  columns: RowsColumn[],
  firstColumn: number,
  options: ReadOptions,
): ReadResult<TypedRow> {
  const { data } = Papa.parse<string[]>(text.replace(/\r\n?/g, "\n"), { delimiter: "\t", newline: "\n" });
  checkLimit("rows", data.length);
  const rows = data.map((row) => row.map(tidyText));
  const filled = [...rows.entries()].filter(([, row]) => row.some(Boolean));
  const headings = filled[0]?.[1] ?? [];
  const headed = headings.map((heading) => columnHeaded(heading, columns));
  const hasHeadings = headed.filter(Boolean).length >= Math.min(2, headings.length);
  const targets = hasHeadings ? headed : columns.slice(firstColumn);

  const width = filled.reduce((most, [, row]) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  if (width > targets.length) {
    throw InputError.at(
      "",
      `The block has ${width} columns, and there is room for ${targets.length}. Paste it further left, or copy its headings with it.`,
    );
  }
  const reading = new Reading(options);
  const cells = new SheetReader({ name: null, rows }, reading);
  const pasted = filled.slice(hasHeadings ? 1 : 0).map(([index, row]) =>
    Object.fromEntries(
      row.flatMap((cell, position) => {
        const column = targets[position];
        return column ? [[column.key, readCell(cells, index, position, column, cell)]] : [];
      }),
    ),
  );
  const unknown = hasHeadings ? headings.filter((heading, position) => heading && !headed[position]) : [];
  if (unknown.length > 0)
    reading.notice(`Left out of the paste, having no column here: ${unknown.map(quote).join(", ")}.`);
  return pasted.length === 0 ? { rows: [], notices: [] } : reading.finish(pasted, "rows");
}
