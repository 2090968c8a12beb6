import { daysBetween } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { toIrishTime } from "@/lib/exact/irish-time";
import { columnLetters, SERIAL_EPOCH } from "../address";
import { cellType, formatCell, writtenPlaces } from "../format-cell";
import type { Column, Row, Table } from "../table";

export const SPREADSHEET_NAMESPACE = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
const DAY_MS = 86_400_000;
const ROWS_MEASURED = 500;

export interface CellStyle {
  format: string;
  look: "body" | "heading" | "total";
  right?: boolean;
}

/** Gives a style its number in the workbook. */
type StyleId = (style: CellStyle) => number;

export function escapeXml(text: string): string {
  return text
    .replace(/[^\P{Cc}\t\n]|[\p{Cs}\uFFFE\uFFFF]/gu, "")
    .replace(/[&<>"]/g, (mark) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[mark] ?? "quot"};`);
}

function serialTime(wallClock: string): string {
  const ms = Date.parse(wallClock) - Date.parse(SERIAL_EPOCH);
  return dec(ms).div(DAY_MS).toFixed(11);
}

/** The stored number and its format, or null for text. */
function numberIn(column: Column, value: string): [number: string, format: string] | null {
  switch (cellType(column, value)) {
    case "number": {
      const places = column.places ?? writtenPlaces(value);
      return [value, places > 0 ? `#,##0.${"0".repeat(places)}` : "#,##0"];
    }
    case "date":
      return [String(daysBetween(SERIAL_EPOCH, value)), "d mmm yyyy"];
    case "instant": {
      const { date, time } = toIrishTime(value);
      return [serialTime(`${date}T${time}Z`), "d mmm yyyy hh:mm:ss"];
    }
    case "utc-instant":
      return [serialTime(value), "yyyy-mm-dd hh:mm:ss.000"];
    case "text":
      return null;
  }
}

function textCell(address: string, text: string, style: number): string {
  // Excel decodes _x0041_ as A unless the underscore is itself escaped.
  const escaped = escapeXml(text).replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
  return `<c r="${address}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${escaped}</t></is></c>`;
}

function columnWidth(column: Column, rows: Row[]): number {
  const lengths = rows.map((row) => formatCell(column, row[column.key]).length);
  return Math.min(60, Math.max(9, column.label.length + 1, ...lengths) + 3);
}

export function sheetXml({ columns, rows, total, note }: Table, styleId: StyleId): string {
  const lines: string[] = [];
  const addRow = (cell: (column: Column, address: string) => string): void => {
    const number = lines.length + 1;
    const cells = columns.map((column, index) => cell(column, `${columnLetters(index)}${number}`));
    lines.push(`<row r="${number}">${cells.join("")}</row>`);
  };
  const addValues = (row: Row, look: CellStyle["look"]): void =>
    addRow((column, address) => {
      const value = row[column.key];
      if (!value) return "";
      const number = numberIn(column, value);
      if (number)
        return `<c r="${address}" s="${styleId({ format: number[1], look })}"><v>${number[0]}</v></c>`;
      return textCell(address, value, styleId({ format: "General", look, right: column.type === "number" }));
    });

  addRow(({ label, type = "text" }, address) =>
    textCell(address, label, styleId({ format: "General", look: "heading", right: type !== "text" })),
  );
  for (const row of rows) addValues(row, "body");
  if (total) addValues(total, "total");
  if (note) lines.push(`<row r="${lines.length + 2}">${textCell(`A${lines.length + 2}`, note, 0)}</row>`);

  const measured = [...rows.slice(0, ROWS_MEASURED), total ?? {}];
  const widths = columns.map(
    (column, i) =>
      `<col min="${i + 1}" max="${i + 1}" width="${columnWidth(column, measured)}" customWidth="1"/>`,
  );
  return [
    `<worksheet xmlns="${SPREADSHEET_NAMESPACE}"><sheetViews><sheetView workbookViewId="0">`,
    `<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`,
    widths.length > 0 ? `<cols>${widths.join("")}</cols>` : "",
    `<sheetData>${lines.join("")}</sheetData></worksheet>`,
  ].join("");
}
