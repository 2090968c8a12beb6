import type { IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { fromJson, type Db } from "@/lib/platform/db";
import type { Grid } from "@/lib/rules/cells";
import type { Strike } from "@/lib/rules/strike";
import type { Context } from "../base/context";
import type { LoadedRound } from "../rounds/load-round";
import { approverOf, ownPart } from "./approval";
import { currentPricing, priceDay, type DayPrices } from "./price-day";

export interface PriceReview extends DayPrices {
  approvedBy: string | null;
  /** What the reader last changed, which keeps them from approving. */
  ownPart: "quotes" | "formulae" | null;
  confirmed: { by: string; at: IsoInstant; strikes: Grid<Strike>; stale: boolean } | null;
}

/** A day's prices as the quotes now give them, beside those last confirmed. */
export async function reviewPrices(
  tx: Db,
  { actor }: Context,
  round: LoadedRound,
  date: IsoDate,
): Promise<PriceReview> {
  const prices = await priceDay(tx, round, date);
  const pricing = await currentPricing(tx, round.id, date);
  return {
    ...prices,
    approvedBy: await approverOf(tx, round.id, date, prices.fingerprint),
    ownPart: round.requiresPriceApproval ? await ownPart(tx, actor.id, round.id, prices) : null,
    confirmed: pricing && {
      by: pricing.confirmedBy,
      at: pricing.confirmedAt.toISOString(),
      strikes: fromJson(pricing.strikes),
      stale: pricing.fingerprint !== prices.fingerprint,
    },
  };
}
