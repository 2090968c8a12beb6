import type { Failure } from "@/components/form/send";
import { dec, isZero } from "@/lib/exact/decimal";
import type { Problem } from "@/lib/exact/input-error";
import { parseNumber, PERCENT } from "@/lib/files/parse/number";
import { isBlank } from "@/lib/files/parse/text";
import { cellKey, gridCells, gridEntries, makeGrid, valueAt, type Cell, type Grid } from "@/lib/rules/cells";

export interface TypedPercent {
  /** The cells that could be read. */
  percent: Grid;
  problems: Problem[];
}

/** Reads the grid as people type it ("25", "25%", "12,5"). */
export function readTypedPercent(cells: Cell[], typed: Grid): TypedPercent {
  const problems: Problem[] = [];
  const percent = makeGrid(cells, (cell) => {
    const text = valueAt(typed, cell) ?? "";
    if (isBlank(text)) return undefined;
    const parsed = parseNumber(text, { unit: PERCENT });
    if ("value" in parsed && dec(parsed.value).gte(0)) return isZero(parsed.value) ? undefined : parsed.value;
    problems.push({
      field: `percent.${cellKey(cell)}`,
      message: "value" in parsed ? "must not be negative" : "must be a percentage, such as 25",
    });
    return undefined;
  });
  return { percent, problems };
}

export function whyUnusable({ percent, problems }: TypedPercent): Failure | undefined {
  if (problems.length === 0 && gridCells(percent).length > 0) return undefined;
  const message =
    problems.length > 0
      ? "Nothing has been sent. Check the following."
      : "Enter a percentage in at least one cell.";
  return { ok: false, code: "bad-input", message, problems };
}

export function isSamePercent(one: Grid, other: Grid): boolean {
  const entries = gridEntries(one);
  return (
    entries.length === gridCells(other).length &&
    entries.every(([cell, value]) => dec(value).eq(valueAt(other, cell) ?? 0))
  );
}

/** Every cell as a field's text, so that filling the form also clears the cells that the grid lacks. */
export function toTypedPercent(cells: Cell[], percent: Grid): Grid {
  return makeGrid(cells, (cell) => valueAt(percent, cell) ?? "");
}
