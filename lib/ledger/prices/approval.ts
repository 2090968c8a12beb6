import type { IsoDate } from "@/lib/exact/dates";
import type { Db } from "@/lib/platform/db";
import { conflict } from "../base/errors";
import { recordId } from "../base/inputs";
import { dayInput, type LoadedRound } from "../rounds/load-round";
import { priceDay, type DayPrices } from "./price-day";

export const reviewedDayInput = dayInput.extend({ fingerprint: recordId });

/** The day's prices, if they are complete and still those that the person had on screen. */
export async function reviewedPrices(
  tx: Db,
  round: LoadedRound,
  date: IsoDate,
  fingerprint: string,
): Promise<DayPrices> {
  const prices = await priceDay(tx, round, date);
  if (prices.missing.length > 0) throw conflict(`The day is not priced. ${prices.missing.join(". ")}.`);
  if (prices.fingerprint !== fingerprint)
    throw conflict("The prices have changed since you reviewed them. Reload the page and review them again.");
  return prices;
}

/** The person who last changed a quote that the day's prices use, and so cannot approve them. */
export function lastQuoter({ quotes }: DayPrices): string | undefined {
  return quotes.toSorted((a, b) => b.id - a.id)[0]?.recordedById;
}

export async function approverOf(
  tx: Db,
  roundId: string,
  date: IsoDate,
  fingerprint: string,
): Promise<string | null> {
  const approval = await tx.priceApproval.findUnique({
    where: { roundId_date_fingerprint: { roundId, date, fingerprint } },
  });
  return approval?.approvedBy ?? null;
}
