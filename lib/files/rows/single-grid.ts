import type { DecimalText } from "@/lib/exact/decimal";
import { cellName, type Cell } from "@/lib/rules/cells";
import type { GridLayout } from "../layouts";
import { openSheets } from "../open-file";
import { sheetQuestion } from "../questions";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { DistinctRows, sameFigure } from "./distinct";
import { findGrids, type GridEntry } from "./grid";

export interface GridFigure extends Cell {
  value: DecimalText;
}

/** A file that holds one product and quarter grid. The nouns name it and its figures in messages. */
export function readSingleGrid(
  bytes: Uint8Array,
  options: ReadOptions,
  layout: GridLayout,
  nouns: { whole: string; figures: string },
): ReadResult<GridFigure> {
  const reading = new Reading(options);
  const filled = findGrids(openSheets(bytes, options), layout, reading);

  const grids = filled.map(({ entries }) => {
    const distinct = new DistinctRows<GridEntry>(reading, (a, b) => sameFigure(a.value, b.value));
    for (const entry of entries) distinct.add(cellName(entry), entry, entry.place);
    return distinct.rows.flatMap(({ product, quarter, value }) =>
      value === null ? [] : [{ product, quarter, value }],
    );
  });
  if (new Set(grids.map((rows) => JSON.stringify(rows))).size > 1) {
    const names = filled.map(({ name }) => name);
    reading.problem("", `More than one sheet has ${nouns.whole}: ${names.join(", ")}.`, sheetQuestion(names));
  }
  return reading.finish(grids[0] ?? [], nouns.figures);
}
