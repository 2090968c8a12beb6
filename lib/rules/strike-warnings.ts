import { dec, fixed, type DecimalText } from "@/lib/exact/decimal";
import { formatEur } from "@/lib/exact/format";
import { cellName, gridEntries, valueAt, type Grid } from "./cells";

const MAX_MOVE_PERCENT = 25;

/** "+3.1%" */
export function describeMove(from: DecimalText, to: DecimalText): string {
  if (dec(from).isZero()) return "";
  const percent = fixed(dec(to).minus(from).times(100).div(dec(from).abs()), 1);
  return `${dec(percent).gt(0) ? "+" : ""}${percent}%`;
}

/** Strikes at or below zero, or far from the last confirmed ones, or at first from the baseline. */
export function strikeWarnings(strikesEur: Grid, lastEur: Grid | null, baselineEur: Grid): string[] {
  return gridEntries(strikesEur).flatMap(([cell, strike]) => {
    const stated = `The ${cellName(cell)} strike is ${formatEur(strike)}`;
    if (dec(strike).lte(0)) return `${stated}, which is not above zero.`;
    const before = valueAt(lastEur ?? baselineEur, cell);
    if (!before || dec(strike).minus(before).abs().times(100).lte(dec(before).abs().times(MAX_MOVE_PERCENT)))
      return [];
    return `${stated}, ${describeMove(before, strike)} on the ${lastEur ? "last strike" : "baseline"} of ${formatEur(before)}.`;
  });
}
