import { z } from "zod";
import { resultOf, type TaggingResult } from "@/lib/calculators/tagging/calc";
import { adjustedVolumes } from "@/lib/calculators/tagging/elexon";
import { action } from "@/lib/calculators/tagging/input";
import { tagStack, type Stack } from "@/lib/calculators/tagging/stack";
import { present } from "@/lib/exact/collections";
import { sum } from "@/lib/exact/decimal";
import { nonNegativeDecimal, parseInput } from "@/lib/exact/schemas";
import { besideElexon, identityOf, typedAction, type ActionRows } from "./action-rows";
import type { Period, Terms, TypedPeriod } from "./periods";

/** A period under the annex. */
export interface TaggedPeriod extends Omit<TaggingResult, "actions">, ActionRows {
  rules: "annex";
  terms: Pick<Terms, "dmat" | "brl">;
  stack: Stack;
  unpricedCount: number;
  /** Whether any action is one that today's rules may rank otherwise. */
  hasFlags: boolean;
}

const typedInput = z.object({ dmat: nonNegativeDecimal, brl: nonNegativeDecimal, actions: z.array(action) });

/** A blank term is the period's own. */
export function tagRows(terms: Terms, period: Period, { actions: typed }: TypedPeriod): TaggedPeriod {
  const { dmat, brl, actions } = parseInput(typedInput, {
    dmat: terms.dmat.trim() || (period.dmat ?? ""),
    brl: terms.brl.trim() || (period.brl ?? ""),
    actions: typed.map(typedAction),
  });
  // An unpriced action keeps its row, and takes no part.
  const input = {
    dmat,
    brl,
    actions: actions.map((each) => (each.price === null ? { ...each, volume: "0" } : each)),
  };
  const stack = tagStack(input);
  const { actions: splits, ...totals } = resultOf(input, stack);
  const splitAt = (index: number): (typeof splits)[number] => present(splits[index], "an action's split");
  const rows = actions.map((each, index) => {
    const { deMinimis, arbitrage, tradeTagged, untagged } = splitAt(index);
    return { ...identityOf(each, typed[index]), deMinimis, arbitrage, tradeTagged, untagged };
  });
  return {
    ...totals,
    ...besideElexon(rows, typed, (index) => adjustedVolumes(splitAt(index))),
    rules: "annex",
    terms: { dmat, brl },
    stack,
    unpricedCount: actions.filter(({ price }) => price === null).length,
    hasFlags: typed.some(({ soFlag, cadlFlag, price }) => Boolean(soFlag || cadlFlag) || !price),
  };
}

export function netVolume({ bids, offers }: Pick<TaggedPeriod, "bids" | "offers">): string {
  return sum([bids.untagged, offers.untagged]).toFixed();
}
