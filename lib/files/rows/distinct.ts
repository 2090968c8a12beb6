import { dec, type DecimalText } from "@/lib/exact/decimal";
import type { Question } from "../read-options";
import type { Reading } from "../reading";

/** Keeps one row per key. A row repeated with the same figures is harmless, and with others is a problem. */
export class DistinctRows<Row> {
  private readonly seen = new Map<string, { row: Row; place: string }>();

  constructor(
    private readonly reading: Reading,
    private readonly agree: (a: Row, b: Row) => boolean,
  ) {}

  get rows(): Row[] {
    return Array.from(this.seen.values(), ({ row }) => row);
  }

  /** `name` is the row's key, and says in words what it is for. */
  add(name: string, row: Row, place: string, onConflict?: Question): void {
    const earlier = this.seen.get(name);
    if (!earlier) this.seen.set(name, { row, place });
    else if (!this.agree(earlier.row, row)) {
      const other = earlier.place.replace(/^./, (letter) => letter.toLowerCase());
      this.reading.problem(
        place,
        `${name} is given twice, and differently: here and at ${other}`,
        onConflict,
      );
    }
  }
}

/** Trailing zeros make no difference. */
export function sameFigure(a: DecimalText | null | undefined, b: DecimalText | null | undefined): boolean {
  return a && b ? dec(a).eq(b) : !a && !b;
}
