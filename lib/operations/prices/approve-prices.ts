import type { IsoDate } from "@/lib/exact/dates";
import { transaction, type Db } from "@/lib/platform/db";
import { DESK } from "../actor";
import { appendAudit } from "../audit/append-audit";
import { loadDay } from "../days/load-day";
import { conflict } from "../errors";
import { operation, recordId } from "../operation";
import { dayInput, lockOpenRound, type LoadedRound } from "../rounds/load-round";
import { priceDay, type DayPrices } from "./price-day";
import { lockQuotes } from "./save-quotes";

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

export const approvePrices = operation({
  roles: DESK,
  input: reviewedDayInput,
  run: (context, { roundId, date, fingerprint }) =>
    transaction(async (tx) => {
      await lockQuotes(tx);
      const round = await lockOpenRound(tx, roundId);
      await loadDay(tx, roundId, date);
      const prices = await reviewedPrices(tx, round, date, fingerprint);
      if (lastQuoter(prices) === context.actor.id)
        throw conflict("You entered these quotes, so a second person must approve the prices.");
      if (await approverOf(tx, roundId, date, fingerprint)) return;
      await tx.priceApproval.create({
        data: { roundId, date, fingerprint, approvedBy: context.actor.name, approvedAt: context.clock.now() },
      });
      await appendAudit(tx, context, roundId, "prices.approved", { date, fingerprint });
    }),
});
