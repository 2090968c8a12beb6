import { dec, isZero } from "@/lib/exact/decimal";
import { columnIndex } from "../address";
import { checkCellFits, checkLimit, type Limits } from "../limits";
import { looksLikeNumber, parseNumber } from "../parse/number";
import { cellText, type RawCell, type Sheet } from "../sheet";
import { numberCell } from "./number-cell";
import { PLAIN_STYLE, type NumberStyle } from "./number-style";
import { walkXml } from "./xml";

export interface Workbook {
  strings: string[];
  styles: NumberStyle[];
  from1904: boolean;
  limits: Limits;
  /** Counted across its sheets. */
  cells: number;
}

export function unescapeText(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}

interface StoredCell {
  type: string;
  style: number;
  value: string | null;
  hasFormula: boolean;
}

function toCell({ type, style, value, hasFormula }: StoredCell, workbook: Workbook): RawCell {
  if (!value) {
    if (!hasFormula || (type === "str" && value === "")) return "";
    return { type: "error", text: "has a formula with no saved result: open the workbook and save it again" };
  }
  switch (type) {
    case "s":
      return (
        workbook.strings[Number(value)] ?? { type: "error", text: "refers to text that the workbook lacks" }
      );
    case "b":
      return value === "1" ? "TRUE" : "FALSE";
    case "e":
      return { type: "error", text: `shows the spreadsheet error ${value.slice(0, 20)}` };
    case "n":
      return numberCell(value.trim(), workbook.styles[style] ?? PLAIN_STYLE, workbook.from1904);
    default:
      return unescapeText(value);
  }
}

/** Text ignores its cell's format, so a fraction stored as text under a percent format could mean either. */
function checkPercentText(cell: RawCell, style: NumberStyle | undefined): RawCell {
  if (style?.type !== "percent" || typeof cell !== "string") return cell;
  const parsed = parseNumber(cell, { decimalMark: "point" });
  if ("problem" in parsed || isZero(parsed.value) || dec(parsed.value).gt(1)) return cell;
  const readings = `${parsed.value}% or ${dec(parsed.value).times(100).toFixed()}%`;
  return { type: "error", text: `is ambiguous: it is text in a percentage cell, and could mean ${readings}` };
}

function position(address: string): [row: number, column: number] {
  return [Number(address.replace(/\D/g, "")) - 1, columnIndex(address)];
}

export function readSheetRows(xml: string, workbook: Workbook): Sheet["rows"] {
  const rows: Sheet["rows"] = [];
  const put = (row: number, column: number, cell: RawCell): void => {
    checkLimit("rows", row + 1, workbook.limits);
    checkCellFits(column, cellText(cell));
    workbook.cells += Math.max(1, column + 1 - (rows[row]?.length ?? 0)) + Math.max(0, row - rows.length);
    checkLimit("cells", workbook.cells, workbook.limits);
    while (rows.length <= row) rows.push([]);
    const cells = rows[row];
    if (cells) cells[column] = cell;
  };

  // A label merged downwards belongs to each of its rows. A merged figure could be each cell's or their sum.
  const merge = (range: string): void => {
    const [from = "", to = from] = range.split(":");
    const [[top, left], [bottom, right]] = [position(from), position(to)];
    const cell = rows[top]?.[left];
    if (!cell) return;
    const isFigure = looksLikeNumber(cellText(cell));
    for (let row = top; row <= Math.min(bottom, rows.length - 1); row += 1) {
      for (let column = row === top ? left + 1 : left; column <= (isFigure ? right : left); column += 1) {
        put(
          row,
          column,
          isFigure ? { type: "error", text: `is merged with the figure in ${from}`, isMerged: true } : cell,
        );
      }
    }
  };

  let [row, column] = [-1, -1];
  let stored: StoredCell = { type: "n", style: 0, value: null, hasFormula: false };
  let inPhonetic = false;
  walkXml(xml, {
    open(name, { r, t = "n", s, ref }) {
      if (name === "row") [row, column] = [Number(r) > 0 ? Number(r) - 1 : row + 1, -1];
      else if (name === "c") {
        column = r ? columnIndex(r) : column + 1;
        stored = { type: t, style: Number(s ?? 0), value: null, hasFormula: false };
      } else if (name === "f") stored.hasFormula = true;
      else if (name === "rPh") inPhonetic = true;
      else if (name === "mergeCell" && ref) merge(ref);
    },
    close(name, text) {
      if (name === "v" || (name === "t" && !inPhonetic)) stored.value = (stored.value ?? "") + text;
      else if (name === "rPh") inPhonetic = false;
      else if (name === "c") {
        const cell = checkPercentText(toCell(stored, workbook), workbook.styles[stored.style]);
        if (cell !== "") put(row, column, cell);
      }
    },
  });
  return rows;
}
