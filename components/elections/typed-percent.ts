import { dec, isZero } from "@/lib/exact/decimal";
import type { Problem } from "@/lib/exact/input-error";
import { parseNumber, PERCENT } from "@/lib/files/parse/number";
import { isBlank } from "@/lib/files/parse/text";
import { cellKey, makeGrid, valueAt, type Cell, type Grid } from "@/lib/rules/cells";

/** Reads the grid as people type it ("25", "25%", "12,5"). `percent` has the cells that could be read. */
export function readTypedPercent(cells: Cell[], typed: Grid): { percent: Grid; problems: Problem[] } {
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

/** Every cell as a field's text, so that filling the form also clears the cells that the grid lacks. */
export function toTypedPercent(cells: Cell[], percent: Grid): Grid {
  return makeGrid(cells, (cell) => valueAt(percent, cell) ?? "");
}
