import { z } from "zod";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import { InputError } from "@/lib/exact/input-error";
import { parseInput, requiredText } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { unrounded } from "./contract";
import { lots, lotsOrNone, rows } from "./schemas";

const allocationInput = z.object({
  lots,
  buyers: rows(z.object({ name: requiredText(100), position: lotsOrNone })),
});

export interface Allocation {
  name: string;
  position: number;
  /** The exact pro rata share, to 4 places. */
  share: DecimalText;
  lots: number;
  working: WorkingStep[];
}

/** Whole lots, pro rata to gross bought positions: largest remainder, then larger position, then first listed. */
export function calcGiltAllocation(raw: unknown): Allocation[] {
  const input = parseInput(allocationInput, raw);
  const open = sum(input.buyers.map((buyer) => buyer.position));
  if (open.lt(input.lots)) {
    throw InputError.at(
      "buyers",
      `hold ${open.toFixed()} lots between them, fewer than the ${input.lots} delivered`,
    );
  }
  const shares = input.buyers.map((buyer) => {
    const claim = dec(buyer.position).times(input.lots);
    return {
      ...buyer,
      exact: claim.div(open),
      whole: claim.divToInt(open).toNumber(),
      remainder: claim.mod(open),
    };
  });
  const leftOver = input.lots - sum(shares.map(({ whole }) => whole)).toNumber();
  // The sort is stable, so a full tie stays in the order listed.
  const ranked = shares.toSorted((a, b) => b.remainder.comparedTo(a.remainder) || b.position - a.position);
  const favoured = new Set(ranked.slice(0, leftOver));

  const clause = "8.01, Procedures";
  return shares.map((share) => {
    const { name, position, exact, whole } = share;
    const extra = favoured.has(share) ? 1 : 0;
    const working = [
      {
        label: "Pro rata share",
        formula: `${input.lots} × ${position} ÷ ${open.toFixed()}`,
        value: unrounded(exact),
        clause,
      },
      { label: "Whole lots", formula: "rounded down", value: String(whole), clause },
      {
        label: "Extra lot",
        formula: `${leftOver} left over, for the largest remainders`,
        value: String(extra),
        clause,
      },
    ];
    return { name, position, share: fixed(exact, 4), lots: whole + extra, working };
  });
}
