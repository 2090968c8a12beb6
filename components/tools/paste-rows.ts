import { splitClipboard } from "@/components/form/clipboard";
import { InputError } from "@/lib/exact/input-error";
import { checkLimit } from "@/lib/files/limits";
import { looksLikeDate } from "@/lib/files/parse/date";
import { looksLikeNumber, parseNumber, type Unit } from "@/lib/files/parse/number";
import { foldText, headingKey, quote } from "@/lib/files/parse/text";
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

function unitOf(heading: string): string | undefined {
  return /\((.+)\)/.exec(foldText(heading))?.[1]?.replaceAll(" ", "");
}

/** Refuses figures whose place is in doubt, and tells of those that have none or may be in another unit. */
function checkHeadings(
  headings: string[],
  headed: (RowsColumn | undefined)[],
  rows: string[][],
  reading: Reading,
): void {
  const twice = headed.find((column, position) => column && headed.indexOf(column) < position);
  if (twice)
    throw InputError.at("", `The block has two columns for ${quote(twice.label)}. Copy only one of them.`);
  const stray = rows.flatMap((row) => row.filter((cell, position) => cell && !headings[position]))[0];
  if (stray)
    throw InputError.at("", `${quote(stray)} has no heading above it. Give its column one, or leave it out.`);

  const unknown = headings.filter((heading, position) => heading && !headed[position]);
  if (unknown.length > 0)
    reading.notice(`Left out of the paste, having no column here: ${unknown.map(quote).join(", ")}.`);
  headed.forEach((column, position) => {
    const heading = headings[position] ?? "";
    const [theirs, ours] = [unitOf(heading), unitOf(column?.label ?? "")];
    if (column && theirs && ours && theirs !== ours)
      reading.notice(
        `Check the unit: ${quote(heading)} was pasted as ${quote(column.label)}, with nothing converted.`,
      );
  });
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
  const rows = splitClipboard(text);
  checkLimit("rows", rows.length);
  const first = rows.findIndex((row) => row.some(Boolean));
  const headings = rows[first] ?? [];
  const headed = headings.map((heading) => columnHeaded(heading, columns));
  const known = headed.filter(Boolean).length;
  const hasHeadings =
    known >= 2 || (known === 1 && !headings.some((cell) => looksLikeNumber(cell) || looksLikeDate(cell)));
  const targets = hasHeadings ? headed : columns.slice(firstColumn);

  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  if (!hasHeadings && width > targets.length) {
    throw InputError.at(
      "",
      `The block has ${width} columns, and there is room for ${targets.length}. Paste it further left, or copy its headings with it.`,
    );
  }
  const reading = new Reading(options);
  if (hasHeadings) checkHeadings(headings, headed, rows, reading);
  const cells = new SheetReader({ name: null, rows }, reading);
  // A blank row or cell is pasted as one, so that nothing moves up and no old figure stays among the new.
  const body = [...rows.entries()].slice(
    hasHeadings ? first + 1 : 0,
    rows.findLastIndex((row) => row.some(Boolean)) + 1,
  );
  const pasted = body.map(([index, row]) =>
    Object.fromEntries(
      targets
        .slice(0, Math.max(width, row.length))
        .flatMap((column, position) =>
          column ? [[column.key, readCell(cells, index, position, column, row[position] ?? "")]] : [],
        ),
    ),
  );
  if (pasted.length === 0 && hasHeadings)
    throw InputError.at("", "The block has headings and nothing under them.");
  return pasted.length === 0 ? { rows: [], notices: [] } : reading.finish(pasted, "rows");
}
