import type { DecimalText } from "@/lib/exact/decimal";
import type { Cell } from "@/lib/rules/cells";
import type { GridLayout } from "../layouts";
import { openSheets } from "../open-file";
import { MEGAWATTS } from "../parse/number";
import { foldText } from "../parse/text";
import { sheetQuestion } from "../questions";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { DistinctRows, sameFigure } from "../rows/distinct";
import { entryName, findGrids } from "../rows/grid";

export interface EligibilityRow extends Cell {
  supplier: string;
  mw: DecimalText;
}

const LAYOUT: GridLayout = {
  unit: MEGAWATTS,
  valueLabel: "Quantity (MW)",
  valueHeading: /^(eligib(le|ility))?(quantity|qty|volume)?(in)?(mw)?(?<=.)$|^value$/,
  wrongUnit: /(?<![a-z])([kg]wh?|mwh)\b|[%€]|^(strike ?)?prices?$/,
  bySupplier: true,
};

/** Section 4's matrices: one table for all suppliers, or a titled matrix for each. */
export function readEligibility(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<EligibilityRow> {
  const reading = new Reading(options);
  const grids = findGrids(openSheets(bytes, options), LAYOUT, reading);
  const whichSheet = grids.length > 1 ? sheetQuestion(grids.map(({ name }) => name)) : undefined;
  type Entry = Omit<EligibilityRow, "mw"> & { mw: DecimalText | null };
  const distinct = new DistinctRows<Entry>(reading, (a, b) => sameFigure(a.mw, b.mw));
  // "SAMPLE SUPPLY LTD" further down is the same supplier, under the spelling that came first.
  const spellings = new Map<string, string>();

  for (const { entries } of grids) {
    for (const { supplier: name, product, quarter, value, place } of entries) {
      if (name === null) continue;
      const supplier = spellings.get(foldText(name)) ?? name;
      spellings.set(foldText(name), supplier);
      distinct.add(
        entryName({ supplier, product, quarter }),
        { supplier, product, quarter, mw: value },
        place,
        whichSheet,
      );
    }
  }
  const rows = distinct.rows.flatMap(({ mw, ...row }) => (mw === null ? [] : [{ ...row, mw }]));
  return reading.finish(rows, "quantities");
}
