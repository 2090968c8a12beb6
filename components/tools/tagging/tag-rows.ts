import { z } from "zod";
import { resultOf, type TaggingResult } from "@/lib/calculators/tagging/calc";
import {
  ANNEX_VOLUMES,
  adjustedVolumes,
  differences,
  type AdjustedVolume,
} from "@/lib/calculators/tagging/elexon";
import { taggingInput } from "@/lib/calculators/tagging/input";
import { tagStack, type Stack } from "@/lib/calculators/tagging/stack";
import { dec, sum } from "@/lib/exact/decimal";
import { decimalText, parseInput } from "@/lib/exact/schemas";
import type { Row } from "@/lib/files/table";
import type { TypedRow } from "../blank-rows";
import type { Period, Terms } from "./periods";

export interface TaggedPeriod extends Omit<TaggingResult, "actions"> {
  terms: Terms;
  stack: Stack;
  /** Each action with its split and, where Elexon's volumes are known, ours beside them. */
  rows: Row[];
  differing: AdjustedVolume[][];
  /** Null without any of Elexon's volumes. */
  differenceCount: number | null;
}

const published = z.object({ actions: z.array(z.partialRecord(z.enum(ANNEX_VOLUMES), decimalText)) });

/** A blank term is the period's own, and a blank name is no error. */
export function tagRows(typed: Terms, period: Omit<Period, "actions">, rows: TypedRow[]): TaggedPeriod {
  const input = parseInput(taggingInput, {
    dmat: typed.dmat.trim() || period.dmat,
    brl: typed.brl.trim() || period.brl,
    actions: rows.map(({ id, bidOfferPairId, volume, price }, index) => ({
      id: id?.trim() || `Action ${index + 1}`,
      bidOfferPairId: bidOfferPairId?.trim() || undefined,
      volume,
      price,
    })),
  });
  const theirs = parseInput(published, {
    actions: rows.map((row) =>
      Object.fromEntries(ANNEX_VOLUMES.flatMap((name) => (row[name] ? [[name, row[name]]] : []))),
    ),
  }).actions;
  const hasPublished = theirs.some((volumes) => Object.keys(volumes).length > 0);
  const stack = tagStack(input);
  const { actions, ...totals } = resultOf(input, stack);

  const differing: AdjustedVolume[][] = [];
  const tagged = actions.map(({ id, ...split }, index): Row => {
    const { volume = "0", price = "0", bidOfferPairId } = input.actions[index] ?? {};
    const signed = stack.volumes[index] ?? 0n;
    const row: Row = {
      unit: String(id),
      pair: String(bidOfferPairId ?? ""),
      acceptance: rows[index]?.acceptanceId ?? "",
      side: signed === 0n ? "" : signed < 0n ? "Bid" : "Offer",
      price: dec(price ?? 0).toFixed(Math.max(2, dec(price ?? 0).decimalPlaces())),
      volume: dec(volume).toFixed(),
      ...split,
    };
    if (!hasPublished) return row;
    const ours = adjustedVolumes(split);
    const elexons = theirs[index] ?? {};
    const names = differences(ours, elexons);
    differing.push(names);
    for (const name of ANNEX_VOLUMES)
      Object.assign(row, { [name]: ours[name], [`${name}Elexon`]: elexons[name] ?? null });
    return {
      ...row,
      check: Object.keys(elexons).length === 0 ? "Not given" : names.length > 0 ? "Differs" : "Matches",
    };
  });
  const differenceCount = hasPublished ? differing.filter((names) => names.length > 0).length : null;
  return {
    ...totals,
    terms: { dmat: input.dmat, brl: input.brl },
    stack,
    rows: tagged,
    differing,
    differenceCount,
  };
}

export function netVolume({ bids, offers }: Pick<TaggedPeriod, "bids" | "offers">): string {
  return sum([bids.untagged, offers.untagged]).toFixed();
}
