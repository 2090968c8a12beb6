import { isZero } from "@/lib/exact/decimal";
import type { Row } from "@/lib/files/table";
import { MAX_EDITABLE_ACTIONS, typedPeriod, type Period, type Terms } from "./periods";
import { priceRows, type PricedPeriod } from "./price-rows";
import { tagRows, type TaggedPeriod } from "./tag-rows";

export type WorkedPeriod = TaggedPeriod | PricedPeriod;

export function workPeriod(terms: Terms, period: Period, typed = typedPeriod(period)): WorkedPeriod {
  return (terms.rules === "annex" ? tagRows : priceRows)(terms, period, typed);
}

const DRAWING_ORDER = ["arbitrage", "untagged", "par", "tradeTagged", "deMinimis"] as const;
export type DrawnPart = (typeof DRAWING_ORDER)[number];
const MAX_BLOCKS_PER_PART = 150;

/** A corner of a stack's outline: the volume so far, and the price under the name of the part that it is in. */
export type StackPoint = { mwh: number } & Partial<Record<DrawnPart, number>>;

/** What the screen draws of a period. The rows stop at MAX_EDITABLE_ACTIONS; everything else is of all. */
export type PeriodView<Worked = WorkedPeriod> = Worked & {
  actionCount: number;
  stacks: Record<"Bid" | "Offer", StackPoint[]>;
  /** The actions that PAR keeps, each with its place among all. */
  setters: { row: Row; index: number }[];
};

/** Floats, since these become pixels. */
function partsOf(row: Row, rules: Terms["rules"]): Partial<Record<DrawnPart, number>> {
  if (rules === "annex")
    return Object.fromEntries(DRAWING_ORDER.map((part) => [part, Number(row[part] ?? 0)]));
  const left = (stage: string): number => Number(row[`${stage}AdjustedVolume`]);
  return {
    deMinimis: left("dmat") === 0 ? Number(row.volume) : 0,
    arbitrage: left("dmat") - left("arbitrage"),
    tradeTagged: left("arbitrage") - left("niv"),
    untagged: left("niv") - left("par"),
    par: left("par"),
  };
}

function outline({ rows, rules }: WorkedPeriod, side: "Bid" | "Offer"): StackPoint[] {
  const own = rows.filter((row) => row.side === side).map((row) => ({ row, parts: partsOf(row, rules) }));
  const points: StackPoint[] = [];
  let mwh = 0;
  for (const part of DRAWING_ORDER) {
    const blocks = own
      .flatMap(({ row, parts }) => {
        const price = (part === "untagged" || part === "par" ? row.finalPrice : null) ?? row.price;
        const volume = Math.abs(parts[part] ?? 0);
        return price && volume > 0 ? [{ price: Number(price), volume }] : [];
      })
      .sort((a, b) => (side === "Bid" ? b.price - a.price : a.price - b.price));
    const stride = Math.ceil(blocks.length / MAX_BLOCKS_PER_PART);
    blocks.forEach(({ volume, price }, index) => {
      const start = mwh;
      mwh += volume;
      if (index % stride === 0 || index === blocks.length - 1)
        points.push({ mwh: start, [part]: price }, { mwh, [part]: price });
    });
  }
  return points;
}

export function viewOf(worked: WorkedPeriod): PeriodView {
  const setters = worked.rows.flatMap((row, index) =>
    isZero(row.parAdjustedVolume ?? "0") ? [] : [{ row, index }],
  );
  return {
    ...worked,
    actionCount: worked.rows.length,
    rows: worked.rows.slice(0, MAX_EDITABLE_ACTIONS),
    differing: worked.differing.slice(0, MAX_EDITABLE_ACTIONS),
    stacks: { Bid: outline(worked, "Bid"), Offer: outline(worked, "Offer") },
    setters,
  };
}
