import type { DecimalText } from "@/lib/exact/decimal";
import { cellName, type Cell } from "@/lib/rules/cells";
import { DistinctRows, sameFigure } from "../layout/distinct";
import { findGrids, type GridEntry } from "../layout/grid";
import type { GridLayout } from "../layout/grid-layout";
import { openSheets } from "../open-file";
import { PERCENT } from "../parse/number";
import { sheetQuestion } from "../questions";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";

export interface ElectionRow extends Cell {
  percent: DecimalText;
}

const LAYOUT: GridLayout = {
  unit: PERCENT,
  valueLabel: "Percent",
  valueHeading:
    /^(election|elected|subscription)?(%|pct|percent(age)?)?(elected|ofeligibility)?(?<=.)$|^value$/,
  wrongUnit: /(?<![a-z])[kmg]wh?\b|€/,
  bySupplier: false,
};

/** A supplier's election, as the grid of the Appendix 1 form. It is read as written: the rules come later. */
export function readElection(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<ElectionRow> {
  const reading = new Reading(options);
  const filled = findGrids(openSheets(bytes, options), LAYOUT, reading).filter(({ entries }) =>
    entries.some(({ value }) => value !== null),
  );

  const elections = filled.map(({ entries }) => {
    const distinct = new DistinctRows<GridEntry>(reading, (a, b) => sameFigure(a.value, b.value));
    for (const entry of entries) distinct.add(cellName(entry), entry, entry.place);
    return distinct.rows.flatMap(({ product, quarter, value }) =>
      value === null ? [] : [{ product, quarter, percent: value }],
    );
  });
  if (new Set(elections.map((rows) => JSON.stringify(rows))).size > 1) {
    const names = filled.map(({ sheet }) => sheet.name ?? "");
    reading.problem("", `More than one sheet has an election: ${names.join(", ")}.`, sheetQuestion(names));
  }
  return reading.finish(elections[0] ?? [], "percentages");
}
