import { dec, isZero, ZERO, type Decimal } from "@/lib/exact/decimal";
import { cellName } from "@/lib/rules/cells";
import type { GridEntry } from "../rows/grid";

/**
 * The rows that add up the other suppliers' figures, of those that have no name of their own. One figure
 * that equals one other supplier's is too slight a sign.
 */
export function unlabelledSums(byRow: Map<number, GridEntry[]>, unlabelled: number[]): number[] {
  const figuresIn = (entries: GridEntry[]): GridEntry[] =>
    entries.filter(({ value }) => value && !isZero(value));
  const sums = new Map<string, { sum: Decimal; count: number }>();
  for (const entry of figuresIn([...byRow.values()].flat())) {
    const { sum, count } = sums.get(cellName(entry)) ?? { sum: ZERO, count: 0 };
    sums.set(cellName(entry), { sum: sum.plus(entry.value ?? "0"), count: count + 1 });
  }
  return unlabelled.filter((row) => {
    let others = 0;
    for (const entry of figuresIn(byRow.get(row) ?? [])) {
      const all = sums.get(cellName(entry));
      // The sum of all has this figure in it too.
      if (!all?.sum.eq(dec(entry.value ?? "0").times(2))) return false;
      others += all.count - 1;
    }
    return others > 1;
  });
}
