import type { IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import type { Grid } from "@/lib/rules/cells";
import { approversOf, describeInputs } from "@/lib/rules/price-inputs";
import type { Strike } from "@/lib/rules/strike";
import type { Context } from "../base/context";
import { fromJson } from "../json/from-json";
import type { LoadedRound } from "../rounds/load-round";
import { authorsOf, loadPriceInputs, unapproved } from "./approval";
import { currentPricing, priceDay, type DayPrices } from "./price-day";

export interface PriceReview extends DayPrices {
  approvedBy: string | null;
  /** In words, what has yet to be approved: what others entered, and what the reader did. Empty where nothing has. */
  toApprove: string;
  ownToApprove: string;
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
  const inputs = await loadPriceInputs(tx, round, date, prices.formulaVersion);
  const waiting = round.requiresPriceApproval ? unapproved(inputs) : [];
  const others = waiting.filter(({ authorId }) => authorId !== actor.id);
  return {
    ...prices,
    approvedBy: approversOf(inputs.map(({ approvedBy }) => approvedBy)),
    toApprove:
      others.length > 0 ? `${describeInputs(others)}, entered by ${await authorsOf(tx, others)}` : "",
    ownToApprove: describeInputs(waiting.filter(({ authorId }) => authorId === actor.id)),
    confirmed: pricing && {
      by: pricing.confirmedBy,
      at: pricing.confirmedAt.toISOString(),
      strikes: fromJson.strikes(pricing.strikes),
      stale: pricing.fingerprint !== prices.fingerprint,
    },
  };
}
