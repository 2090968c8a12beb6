import { dec, isZero } from "@/lib/exact/decimal";
import { InputError } from "@/lib/exact/input-error";
import { cellAddress, type Range } from "../address";
import { checkCellFits, checkLimit, MAX_COLUMNS, type Limits } from "../limits";
import { looksLikeNumber, parseNumber } from "../parse/number";
import { cellText, type RawCell, type Sheet, type TypedCell } from "../sheet";
import type { NumberStyle } from "./number-style";

/** What a workbook's sheets share, whatever its format. The counts are of all of them together. */
export interface Workbook {
  from1904: boolean;
  limits: Limits;
  cells: number;
  characters: number;
}

export function newWorkbook(limits: Limits, from1904 = false): Workbook {
  return { from1904, limits, cells: 0, characters: 0 };
}

export function damagedWorkbook(): InputError {
  return InputError.at("", "The workbook is damaged or cut short. Save or download it again.");
}

export const UNCALCULATED: TypedCell = {
  type: "error",
  text: "has a formula that was never calculated, so it has no saved result: recalculate the workbook in a spreadsheet and save it, or type the value",
};

export function errorCell(error: string): TypedCell {
  return { type: "error", text: `shows the spreadsheet error ${error.slice(0, 20)}` };
}

/** Text ignores its cell's format, so a fraction stored as text under a percent format could mean either. */
export function textCell(text: string, style: NumberStyle | undefined): RawCell {
  if (style?.type !== "percent") return text;
  const parsed = parseNumber(text, { decimalMark: "point" });
  if ("problem" in parsed || isZero(parsed.value) || dec(parsed.value).gt(1)) return text;
  const readings = `${parsed.value}% or ${dec(parsed.value).times(100).toFixed()}%`;
  return { type: "error", text: `is ambiguous: it is text in a percentage cell, and could mean ${readings}` };
}

/** Gathers a workbook's sheet, within the limits. */
export class SheetBuilder {
  private readonly rows: Sheet["rows"] = [];
  private readonly texts = new Map<string, string>();
  private readonly hiddenRows = new Set<number>();
  private readonly hiddenColumns = new Uint8Array(MAX_COLUMNS);

  constructor(private readonly workbook: Workbook) {}

  put(row: number, column: number, cell: RawCell): void {
    if (cell === "") return;
    const { rows, workbook } = this;
    checkLimit("rows", row + 1, workbook.limits);
    checkCellFits(column, cellText(cell));
    workbook.cells += Math.max(1, column + 1 - (rows[row]?.length ?? 0)) + Math.max(0, row - rows.length);
    checkLimit("cells", workbook.cells, workbook.limits);
    // A workbook stores a text once, however many cells repeat it.
    if (typeof cell === "string")
      checkLimit("unpackedBytes", (workbook.characters += cell.length), workbook.limits);
    while (rows.length <= row) this.startRow();
    const cells = rows[row];
    if (cells)
      cells[column] = typeof cell === "object" && cell.type === "date" ? this.withSharedTexts(cell) : cell;
  }

  /** The row before is copied, which frees the spare room of an array that was grown. */
  private startRow(): void {
    const last = this.rows.pop();
    this.rows.push(...(last ? [last.slice()] : []), []);
  }

  /** Years of half hours have few different dates and times. */
  private withSharedTexts(cell: TypedCell): TypedCell {
    const shared = (text: string): string => {
      if (!this.texts.has(text)) this.texts.set(text, text);
      return this.texts.get(text) ?? text;
    };
    const { type, text, time } = cell;
    return time ? { type, text: shared(text), time: shared(time) } : { type, text: shared(text) };
  }

  /** A label merged downwards belongs to each of its rows. A merged figure could be each cell's or their sum. */
  merge({ top, left, bottom, right }: Range): void {
    const cell = this.rows[top]?.[left];
    if (!cell) return;
    const isFigure = looksLikeNumber(cellText(cell));
    const text = `is merged with the figure in ${cellAddress(top, left)}`;
    for (let row = top; row <= Math.min(bottom, this.rows.length - 1); row += 1) {
      for (let column = row === top ? left + 1 : left; column <= (isFigure ? right : left); column += 1)
        this.put(row, column, isFigure ? { type: "error", text, isMerged: true } : cell);
    }
  }

  hideRow(row: number): void {
    this.hiddenRows.add(row);
  }

  hideColumns(first: number, last: number): void {
    this.hiddenColumns.fill(1, first, last + 1);
  }

  finish(name: string): Sheet {
    const columns = new Set<number>();
    for (let at = this.hiddenColumns.indexOf(1); at >= 0; at = this.hiddenColumns.indexOf(1, at + 1))
      columns.add(at);
    return {
      name: name.slice(0, 200).replace(/[\p{Cc}\p{Cs}]/gu, " "),
      rows: this.rows,
      ...(this.hiddenRows.size + columns.size > 0 && { hidden: { rows: this.hiddenRows, columns } }),
      ...(this.workbook.from1904 && { from1904: true }),
    };
  }
}
