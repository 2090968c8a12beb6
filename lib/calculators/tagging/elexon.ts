import type { IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import type { Split } from "./calc";

/** Elexon publishes what is left of an action after each stage. With a BRL of zero, NIV tagging is trade tagging. */
export const ANNEX_VOLUMES = ["dmatAdjustedVolume", "arbitrageAdjustedVolume", "nivAdjustedVolume"] as const;
export const ADJUSTED_VOLUMES = [...ANNEX_VOLUMES, "parAdjustedVolume"] as const;
export type AdjustedVolume = (typeof ADJUSTED_VOLUMES)[number];
export type AdjustedVolumes = Record<AdjustedVolume, DecimalText>;

/** Elexon's files are rounded, volumes and adjusted volumes alike. */
export const TOLERANCE_MWH = "0.005";
/** £/MWh. Prices are published to the penny. */
export const TOLERANCE_PRICE = "0.005";

export function dmatOn(date: IsoDate): DecimalText {
  return date < "2019-04-01" ? "1" : "0.1";
}

export function adjustedVolumes({
  arbitrage,
  tradeTagged,
  untagged,
}: Split): Omit<AdjustedVolumes, "parAdjustedVolume"> {
  const afterArbitrage = dec(untagged).plus(tradeTagged);
  return {
    dmatAdjustedVolume: afterArbitrage.plus(arbitrage).toFixed(),
    arbitrageAdjustedVolume: afterArbitrage.toFixed(),
    nivAdjustedVolume: untagged,
  };
}

/** The published volumes that are further from ours than their rounding explains. */
export function differences(
  ours: Partial<AdjustedVolumes>,
  published: Partial<AdjustedVolumes>,
): AdjustedVolume[] {
  return ADJUSTED_VOLUMES.filter((name) => {
    const [own, theirs] = [ours[name], published[name]];
    return own !== undefined && theirs !== undefined && dec(own).minus(theirs).abs().gt(TOLERANCE_MWH);
  });
}
