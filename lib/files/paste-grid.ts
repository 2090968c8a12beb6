import { isZero } from "@/lib/exact/decimal";
import { cellName, hasCell } from "@/lib/rules/cells";
import type { GridLayout } from "./layouts";
import { looksLikeNumber } from "./parse/number";
import { quote } from "./parse/text";
import { labelled, type PasteGrid } from "./paste-labels";
import { pastedSheet } from "./paste-sheet";
import type { ReadOptions, ReadResult } from "./read-options";
import { ELECTION_LAYOUT } from "./readers/election";
import { VOLUME_LAYOUTS } from "./readers/volumes";
import { Reading } from "./reading";
import { DistinctRows, sameFigure } from "./rows/distinct";
import { findGrids, type GridEntry } from "./rows/grid";

const PRICE_LAYOUT: GridLayout = {
  unit: { name: "€/MWh", pattern: /^(€|eur)?(\/mwh)?$/ },
  valueLabel: "Price",
  valueHeading: /^((baseline|strike)?prices?|strike|estsem|value)(eur)?(mwh)?$/,
  wrongUnit: /(?<![a-z/]|per )[kmg]wh?\b|kwh|[£$%]|\b(gbp|usd)\b/,
  bySupplier: false,
};

function layoutFor(unit: string): GridLayout {
  if (unit.includes("%")) return ELECTION_LAYOUT;
  if (unit.includes("€")) return PRICE_LAYOUT;
  return VOLUME_LAYOUTS[unit.includes("MWh") ? "mwh" : "mw"];
}

/**
 * Lays text copied from a spreadsheet over a grid. A blank in the block gives a null value. Every figure but
 * zero gets a cell of its own, or the block is refused.
 */
export function readPastedGrid(
  text: string,
  grid: PasteGrid,
  options: ReadOptions = {},
): ReadResult<GridEntry> {
  const [sheet, layout, reading] = [pastedSheet(text), layoutFor(grid.unit), new Reading(options)];
  if (!sheet.rows.flat().some(looksLikeNumber))
    throw reading.refusal([{ field: "", message: "The block has no figures." }]);
  const [found] = findGrids([labelled(sheet, grid, layout, reading)], layout, reading);
  const distinct = new DistinctRows<GridEntry>(reading, (a, b) => sameFigure(a.value, b.value));
  for (const entry of found?.entries ?? []) {
    if (hasCell(grid.cells, entry)) distinct.add(cellName(entry), entry, entry.place);
    else if (entry.value && !isZero(entry.value))
      reading.problem(
        "",
        `${cellName(entry)} is not on offer, and the block has ${quote(entry.value)} there.`,
      );
  }
  return reading.finish(distinct.rows, "figures for this grid");
}
