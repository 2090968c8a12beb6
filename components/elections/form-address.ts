import { cellKey, gridEntries, type Grid } from "@/lib/rules/cells";

/** The address of today's form, filled with these figures. */
export function formAddress(roundId: string, percent: Grid): string {
  const cells = gridEntries(percent).map(([cell, value]) => [cellKey(cell), value]);
  return `/supplier/elect?${new URLSearchParams([["round", roundId], ...cells])}`;
}
