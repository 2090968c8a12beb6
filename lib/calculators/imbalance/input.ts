import { z } from "zod";
import { decimalText, nonNegativeDecimal, positiveDecimal } from "@/lib/exact/schemas";
import { action, periodFields } from "../tagging/input";

export const FLAGS = ["soFlag", "cadlFlag", "storProviderFlag"] as const;
/** In £/MWh. Each belongs to one settlement period. */
export const PERIOD_PRICES = [
  "marketPrice",
  "reserveScarcityPrice",
  "buyPriceAdjustment",
  "sellPriceAdjustment",
] as const;
export type PeriodPrice = (typeof PERIOD_PRICES)[number];

/** MWh, for a term that an input leaves out. */
export const TODAYS_TERMS = { dmat: "0.1", par: "1", rpar: "1" };

// Elexon writes null for a flag or a figure that does not apply.
const flag = z.boolean().nullish();

const flaggedAction = action.extend({
  /** Taken by the system operator to manage the network, not to balance energy. */
  soFlag: flag,
  /** Shorter than the Continuous Acceptance Duration Limit. */
  cadlFlag: flag,
  /** From Short Term Operating Reserve. */
  storProviderFlag: flag,
  transmissionLossMultiplier: positiveDecimal.nullish(),
});

export const imbalanceInput = z.object({
  ...periodFields,
  dmat: nonNegativeDecimal.nullish(),
  /** The Price Average Reference volume, and the Replacement one. */
  par: positiveDecimal.nullish(),
  rpar: positiveDecimal.nullish(),
  marketPrice: decimalText.nullish(),
  reserveScarcityPrice: decimalText.nullish(),
  buyPriceAdjustment: decimalText.nullish(),
  sellPriceAdjustment: decimalText.nullish(),
  actions: z.array(flaggedAction),
});

export type FlaggedAction = z.output<typeof flaggedAction>;
export type ImbalanceInput = z.output<typeof imbalanceInput>;

export function isFlagged({ soFlag, cadlFlag }: FlaggedAction): boolean {
  return Boolean(soFlag) || Boolean(cadlFlag);
}
