import { dec } from "@/lib/exact/decimal";
import { toIrishTime } from "@/lib/exact/irish-time";
import { cellType, writtenPlaces } from "./format-cell";
import type { Column, Row, Table } from "./table";

// Without the mark, Excel opens UTF-8 as Windows-1252 and garbles names.
const BYTE_ORDER_MARK = "\uFEFF";

function textField(text: string): string {
  // A spreadsheet runs a field that starts like a formula, quoted or not. The apostrophe keeps it text.
  const inert = /^(\s*[=+@-].|[\t\r])/s.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function field(column: Column, value: string | null | undefined): string {
  if (value === null || value === undefined) return "";
  switch (cellType(column, value)) {
    case "number":
      // Padded but never rounded, so that a reader can recompute from the file.
      return dec(value).toFixed(Math.max(column.places ?? writtenPlaces(value), dec(value).decimalPlaces()));
    case "instant": {
      const { date, time } = toIrishTime(value);
      return `${date} ${time}`;
    }
    default:
      return textField(value);
  }
}

function tableLines({ title, note, columns, rows, total }: Table, titled: boolean): string[] {
  const line = (row: Row): string => columns.map((column) => field(column, row[column.key])).join(",");
  return [
    ...(titled ? [textField(title)] : []),
    columns.map(({ label }) => textField(label)).join(","),
    ...rows.map(line),
    ...(total ? [line(total)] : []),
    ...(note ? ["", textField(note)] : []),
  ];
}

/** A single table starts with its headings, as programs expect. Several each stand under their title. */
export function writeCsv(tables: Table[]): Uint8Array<ArrayBuffer> {
  const parts = tables.map((table) => `${tableLines(table, tables.length > 1).join("\r\n")}\r\n`);
  return new TextEncoder().encode(BYTE_ORDER_MARK + parts.join("\r\n"));
}
