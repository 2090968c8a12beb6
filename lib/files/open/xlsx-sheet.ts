import { columnIndex, parseRange, rowIndex, SERIAL_EPOCH } from "../address";
import type { RawCell, Sheet } from "../sheet";
import { numberCell } from "./number-cell";
import { PLAIN_STYLE, type NumberStyle } from "./number-style";
import { errorCell, SheetBuilder, textCell, UNCALCULATED, type Workbook } from "./workbook";
import { walkXml } from "./xml";

export interface XlsxWorkbook extends Workbook {
  strings: string[];
  styles: NumberStyle[];
  /** Its writer left the formulae to whoever opens it, and saved zero for each. */
  awaitsCalculation: boolean;
}

export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

export function isTrue(attribute = ""): boolean {
  return /^(1|true)$/.test(attribute);
}

interface StoredCell {
  type: string;
  style: number;
  value?: string;
  /** Some writers store a text both here and as the value. */
  inline?: string;
  hasFormula?: boolean;
}

/** A cell of type "d" has its date and time written out. */
function writtenDate(text: string, style: NumberStyle): RawCell {
  const time = Date.parse(text.includes("T") ? text.replace(/Z?$/, "Z") : text);
  if (!/^\d{4}-/.test(text) || Number.isNaN(time)) return text;
  const serial = String((time - Date.parse(SERIAL_EPOCH)) / 86_400_000);
  return numberCell(serial, { type: style.type === "month" ? "month" : "date" }, false);
}

function toCell(stored: StoredCell, workbook: XlsxWorkbook): RawCell {
  const style = workbook.styles[stored.style] ?? PLAIN_STYLE;
  const { type, inline, hasFormula } = stored;
  const value = type === "inlineStr" ? (inline ?? stored.value) : (stored.value ?? inline);
  if (hasFormula && workbook.awaitsCalculation && Number(value ?? 0) === 0) return UNCALCULATED;
  if (!value) return !hasFormula || (type === "str" && value === "") ? "" : UNCALCULATED;
  switch (type) {
    case "s": {
      const text = workbook.strings[Number(value)];
      if (text === undefined) return { type: "error", text: "refers to text that the workbook lacks" };
      return textCell(text, style);
    }
    case "b":
      return value === "1" ? "TRUE" : "FALSE";
    case "e":
      return errorCell(value);
    case "n":
      return numberCell(value.trim(), style, workbook.from1904);
    case "d":
      return writtenDate(value.trim(), style);
    default:
      return textCell(unescapeText(value), style);
  }
}

export function readXlsxSheet(name: string, xml: string, workbook: XlsxWorkbook): Sheet {
  const sheet = new SheetBuilder(workbook);
  let [row, column] = [-1, -1];
  let stored: StoredCell = { type: "n", style: 0 };
  let [inPhonetic, isRowHidden] = [false, false];
  walkXml(xml, {
    open(tag, { r = "", t = "n", s, ref, hidden, ht, width, min, max }) {
      // A row or a cell without a reference follows the one before.
      if (tag === "row") {
        [row, column] = [Number(r) > 0 ? Number(r) - 1 : row + 1, -1];
        isRowHidden = isTrue(hidden) || Number(ht) === 0;
      } else if (tag === "c") {
        column = /[a-z]/i.test(r) ? columnIndex(r) : column + 1;
        if (rowIndex(r) >= 0) row = rowIndex(r);
        if (isRowHidden) sheet.hideRow(row);
        stored = { type: t, style: Number(s ?? 0) };
      } else if (tag === "f") stored.hasFormula = true;
      else if (tag === "rPh") inPhonetic = true;
      else if (tag === "col" && (isTrue(hidden) || Number(width) === 0))
        sheet.hideColumns(Number(min) - 1, Number(max ?? min) - 1);
      else if (tag === "mergeCell") {
        const range = parseRange(ref ?? "");
        if (range) sheet.merge(range);
      }
    },
    close(tag, text) {
      if (tag === "v") stored.value = text;
      else if (tag === "t" && !inPhonetic) stored.inline = (stored.inline ?? "") + text;
      else if (tag === "rPh") inPhonetic = false;
      else if (tag === "c") sheet.put(row, column, toCell(stored, workbook));
    },
  });
  return sheet.finish(name);
}
