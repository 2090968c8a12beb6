import type { DecimalText } from "@/lib/exact/decimal";
import type { Cell } from "@/lib/rules/cells";
import type { GridLayout } from "../layouts";
import { PERCENT } from "../parse/number";
import type { ReadOptions, ReadResult } from "../read-options";
import { readSingleGrid } from "../rows/single-grid";

export interface ElectionRow extends Cell {
  percent: DecimalText;
}

export const ELECTION_LAYOUT: GridLayout = {
  unit: PERCENT,
  valueLabel: "Percent",
  valueHeading:
    /^(election|elected|subscription)?(%|pct|percent(age)?)?(elected|ofeligibility)?(?<=.)$|^value$/,
  wrongUnit: /(?<![a-z])[kmg]wh?\b|€|\bfractions?\b|^(strike ?)?prices?$/,
  bySupplier: false,
};

/** A supplier's election, as the grid of the Appendix 1 form. It is read as written: the rules come later. */
export function readElection(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<ElectionRow> {
  const { rows, ...rest } = readSingleGrid(bytes, options, ELECTION_LAYOUT, {
    whole: "an election",
    figures: "percentages",
  });
  return { rows: rows.map(({ value, ...cell }) => ({ ...cell, percent: value })), ...rest };
}
