import type { Row } from "@/lib/files/table";
import { MAX_EDITABLE_ACTIONS } from "./periods";
import type { Part } from "./tables";
import type { TaggedPeriod } from "./tag-rows";

/** A corner of a stack's outline: the volume so far, and the price under the name of the part that it is in. */
export type StackPoint = { mwh: number } & Partial<Record<Part, number>>;

/** What the screen draws of a period. The rows stop at MAX_EDITABLE_ACTIONS; the totals and stacks are of all. */
export interface PeriodView extends TaggedPeriod {
  stacks: Record<"Bid" | "Offer", StackPoint[]>;
}

const DRAWING_ORDER: Part[] = ["arbitrage", "untagged", "tradeTagged", "deMinimis"];
const MAX_BLOCKS_PER_PART = 150;

/** Floats, since these become pixels. */
function outline(rows: Row[], side: "Bid" | "Offer"): StackPoint[] {
  const ranked = rows
    .filter((row) => row.side === side)
    .map((row) => ({ row, price: Number(row.price) }))
    .sort((a, b) => (side === "Bid" ? b.price - a.price : a.price - b.price));
  const points: StackPoint[] = [];
  let mwh = 0;
  for (const part of DRAWING_ORDER) {
    const blocks = ranked.filter(({ row }) => Number(row[part]) !== 0);
    const stride = Math.ceil(blocks.length / MAX_BLOCKS_PER_PART);
    blocks.forEach(({ row, price }, index) => {
      const start = mwh;
      mwh += Math.abs(Number(row[part]));
      if (index % stride === 0 || index === blocks.length - 1)
        points.push({ mwh: start, [part]: price }, { mwh, [part]: price });
    });
  }
  return points;
}

export function viewOf(tagged: TaggedPeriod): PeriodView {
  return {
    ...tagged,
    rows: tagged.rows.slice(0, MAX_EDITABLE_ACTIONS),
    differing: tagged.differing.slice(0, MAX_EDITABLE_ACTIONS),
    stacks: { Bid: outline(tagged.rows, "Bid"), Offer: outline(tagged.rows, "Offer") },
  };
}
