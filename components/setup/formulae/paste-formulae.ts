import { formatCount } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { isCellLabel } from "@/lib/files/parse/labels";
import { readPastedRows, type PasteColumn } from "@/lib/files/paste-rows";
import { pastedSheet } from "@/lib/files/paste-sheet";
import type { ReadOptions, ReadResult } from "@/lib/files/read-options";
import { readFormulae } from "@/lib/files/readers/formulae";
import { cellName, hasCell, type Cell } from "@/lib/rules/cells";
import { columnName, toRow } from "./formula-sheet";

/** The sheet on screen, and the row and column in focus. */
interface Target {
  cells: Cell[];
  columns: string[];
  row: number;
  column: number;
}

type Coefficients = [cell: Cell, byColumn: Record<string, string>];

function refuse(message: string): never {
  throw InputError.at("", message);
}

function byName(text: string, { cells, columns }: Target, options: ReadOptions): ReadResult<Coefficients> {
  const { rows, notices } = readFormulae(new TextEncoder().encode(text), options);
  const blank = Object.fromEntries(columns.map((column) => [column, ""]));
  const placed = rows.map(({ formula, ...cell }): Coefficients => {
    const typed = toRow(formula);
    const lacking = Object.keys(typed).find((column) => !columns.includes(column));
    if (lacking) refuse(`The block has a term for ${columnName(lacking)}. Add its column first.`);
    if (!hasCell(cells, cell)) refuse(`${cellName(cell)} is not on offer.`);
    return [cell, { ...blank, ...typed }];
  });
  return { rows: placed, notices };
}

/** A block that names its products and quarters is read as a file of formulae. Any other fills from the focus. */
export function pastedFormulae(
  text: string,
  target: Target,
  options: ReadOptions = {},
): ReadResult<Coefficients> {
  if (pastedSheet(text).rows.flat().some(isCellLabel)) return byName(text, target, options);
  const columns = target.columns.map((key): PasteColumn => ({ key, label: columnName(key), type: "number" }));
  // A term left out in silence would change every strike.
  const read = readPastedRows(text, { columns, firstColumn: target.column, needsEveryFigure: true }, options);
  const room = target.cells.slice(target.row);
  const rows = read.rows.map((typed, index): Coefficients => [
    room[index] ??
      refuse(
        `The block has ${read.rows.length} rows, and there is room for ${formatCount(room.length, "row")}.`,
      ),
    typed,
  ]);
  return { rows, notices: read.notices };
}
