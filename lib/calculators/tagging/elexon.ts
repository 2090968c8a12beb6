import type { IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import type { Split } from "./calc";

/** Elexon publishes what is left of an action after each stage. With a BRL of zero, NIV tagging is trade tagging. */
export const ADJUSTED_VOLUMES = [
  "dmatAdjustedVolume",
  "arbitrageAdjustedVolume",
  "nivAdjustedVolume",
] as const;
export type AdjustedVolume = (typeof ADJUSTED_VOLUMES)[number];
export type AdjustedVolumes = Record<AdjustedVolume, DecimalText>;

/** Elexon's files are rounded, volumes and adjusted volumes alike. */
export const TOLERANCE_MWH = "0.005";

export function dmatOn(date: IsoDate): DecimalText {
  return date < "2019-04-01" ? "1" : "0.1";
}

export function adjustedVolumes({ arbitrage, tradeTagged, untagged }: Split): AdjustedVolumes {
  const afterArbitrage = dec(untagged).plus(tradeTagged);
  return {
    dmatAdjustedVolume: afterArbitrage.plus(arbitrage).toFixed(),
    arbitrageAdjustedVolume: afterArbitrage.toFixed(),
    nivAdjustedVolume: untagged,
  };
}

/** The published volumes that are further from ours than their rounding explains. */
export function differences(ours: AdjustedVolumes, published: Partial<AdjustedVolumes>): AdjustedVolume[] {
  return ADJUSTED_VOLUMES.filter((name) => {
    const theirs = published[name];
    return theirs !== undefined && dec(ours[name]).minus(theirs).abs().gt(TOLERANCE_MWH);
  });
}
