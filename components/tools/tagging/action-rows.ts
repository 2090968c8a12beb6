import { z } from "zod";
import {
  ADJUSTED_VOLUMES,
  differences,
  type AdjustedVolume,
  type AdjustedVolumes,
} from "@/lib/calculators/tagging/elexon";
import type { Action } from "@/lib/calculators/tagging/input";
import { dec, isZero, type DecimalText } from "@/lib/exact/decimal";
import { decimalText, parseInput } from "@/lib/exact/schemas";
import type { Row } from "@/lib/files/table";
import type { TypedRow } from "../blank-rows";

/** Each action with its results and, where Elexon's are known, those beside them. */
export interface ActionRows {
  rows: Row[];
  differing: AdjustedVolume[][];
  /** Null without any of Elexon's volumes. */
  differenceCount: number | null;
}

/** A blank name is no error, and a blank price is an unpriced action. */
export function typedAction({ id, bidOfferPairId, volume, price }: TypedRow, index: number): object {
  return {
    id: id?.trim() || `Action ${index + 1}`,
    bidOfferPairId: bidOfferPairId?.trim() || undefined,
    volume,
    price: price?.trim() || null,
  };
}

export function priceText(price: DecimalText | null): DecimalText | null {
  return price && dec(price).toFixed(Math.max(2, dec(price).decimalPlaces()));
}

export function identityOf({ id, bidOfferPairId, volume, price }: Action, typed?: TypedRow): Row {
  return {
    unit: String(id),
    pair: String(bidOfferPairId ?? ""),
    acceptance: typed?.acceptanceId ?? "",
    side: isZero(volume) ? "" : volume.startsWith("-") ? "Bid" : "Offer",
    price: priceText(price),
    volume: dec(volume).toFixed(),
  };
}

const published = z.object({ actions: z.array(z.partialRecord(z.enum(ADJUSTED_VOLUMES), decimalText)) });

export function besideElexon(
  rows: Row[],
  typed: TypedRow[],
  oursAt: (index: number) => Partial<AdjustedVolumes> & { repriced?: boolean },
): ActionRows {
  const theirs = parseInput(published, {
    actions: typed.map((row) =>
      Object.fromEntries(ADJUSTED_VOLUMES.flatMap((name) => (row[name] ? [[name, row[name]]] : []))),
    ),
  }).actions;
  if (theirs.every((volumes) => Object.keys(volumes).length === 0))
    return { rows, differing: [], differenceCount: null };

  const differing: AdjustedVolume[][] = [];
  const compared = rows.map((row, index): Row => {
    const [ours, elexons, indicator] = [
      oursAt(index),
      theirs[index] ?? {},
      typed[index]?.repricedIndicator || null,
    ];
    const names = differences(ours, elexons);
    differing.push(names);
    const differs = names.length > 0 || (indicator !== null && ours.repriced === (indicator === "No"));
    const pairs = ADJUSTED_VOLUMES.flatMap((name) => [
      [name, ours[name] ?? null] as const,
      [`${name}Elexon`, elexons[name] ?? null] as const,
    ]);
    const check = Object.keys(elexons).length === 0 ? "Not given" : differs ? "Differs" : "Matches";
    return { ...row, ...Object.fromEntries(pairs), repricedElexon: indicator, check };
  });
  return {
    rows: compared,
    differing,
    differenceCount: compared.filter(({ check }) => check === "Differs").length,
  };
}
