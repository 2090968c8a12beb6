// A paste is a sheet, and goes through the same stages as a file. The screen supplies the headings that it lacks.
import Papa from "papaparse";
import { checkLimit } from "./limits";
import { isCellLabel } from "./parse/labels";
import { tidyText } from "./parse/text";
import type { RecastRow, Sheet } from "./sheet";

export interface PastedSheet extends Sheet {
  rows: string[][];
}

/** Tabs divide the cells. Commas or semicolons do so only where the first line's headings show it, since 12,5 is a figure. */
function delimiterOf(text: string): string {
  const [first = ""] = text.split("\n", 1);
  const dividesLabels = (mark: string): boolean => first.split(mark).slice(1).some(isCellLabel);
  return (text.includes("\t") ? undefined : [";", ","].find(dividesLabels)) ?? "\t";
}

/** A blank row keeps its place, or those after it would move up. */
export function pastedSheet(copied: string): PastedSheet {
  const text = copied.replace(/\r\n?/g, "\n").replace(/\n$/, "");
  const delimiter = delimiterOf(text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: "\n" });
  // A quotation mark that is never closed would swallow every cell after it.
  const rows = errors.length > 0 ? text.split("\n").map((line) => line.split(delimiter)) : data;
  checkLimit("rows", rows.length);
  return { name: null, rows: rows.map((row) => row.map(tidyText)) };
}

/** The sheet's rows with one of headings put in before `row`. Faults are still named by the rows that were copied. */
export function withHeadings(rows: RecastRow[], row: number, headings: string[]): RecastRow[] {
  return rows.toSpliced(row, 0, { row, cells: headings, sources: [] });
}

export function rowsOf({ rows }: PastedSheet): RecastRow[] {
  return rows.map((cells, row) => ({ row, cells }));
}
