import { z } from "zod";
import { isZero } from "@/lib/exact/decimal";
import { InputError, isInputError, throwIfAny } from "@/lib/exact/input-error";
import type { GridFigure } from "@/lib/files/rows/single-grid";
import { parseNumber, type Unit } from "@/lib/files/parse/number";
import { cellName, hasCell, makeGrid, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import { productSchema } from "@/lib/rules/schemas";

/** A GridField's text, as saved work holds it. */
export const typedGridSchema = z.partialRecord(productSchema, z.record(z.string(), z.string().default("")));

export const EURO_PER_MWH: Unit = { name: "euro", pattern: /^(€|€?\/mwh)$/ };

/** "25%" and "€1,234.50" as plain decimals. Anything else stays as typed, so that its field names the fault. */
export function plainNumber(text: string, unit?: Unit): string {
  const parsed = parseNumber(text, { unit });
  return "value" in parsed ? parsed.value : text;
}

/** Only these cells: a form remembers those that are no longer on screen. */
export function plainGrid(cells: Cell[], typed: Grid, unit?: Unit): Grid {
  return makeGrid(cells, (cell) => plainNumber(valueAt(typed, cell) ?? "", unit));
}

/** Runs a calculation whose input is not laid out as the form is, and puts each problem at its field on screen. */
export function withFields<Result>(fieldOf: (path: string) => string, calculate: () => Result): Result {
  try {
    return calculate();
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, field: fieldOf(problem.field) })));
  }
}

/** A file's figures as a GridField's text. One that the grid has no place for is refused, not dropped. */
export function figuresOn(cells: Cell[], figures: GridFigure[]): Grid {
  const strays = figures.filter((figure) => !hasCell(cells, figure) && !isZero(figure.value));
  throwIfAny(
    strays.map((cell) => ({ field: "", message: `${cellName(cell)} is not in the grid on screen.` })),
  );
  const given = makeGrid(figures, ({ value }) => value);
  return makeGrid(cells, (cell) => valueAt(given, cell) ?? "");
}
