import type { IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import type { Db } from "@/lib/platform/db";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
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

/** What a person last changed of a day's prices, and so why they may not approve them. */
export async function ownPart(
  tx: Db,
  actorId: string,
  roundId: string,
  { quotes, formulaVersion }: DayPrices,
): Promise<"quotes" | "formulae" | null> {
  if (quotes.toSorted((a, b) => b.id - a.id)[0]?.recordedById === actorId) return "quotes";
  // A correction is logged as its approver's act, and names its author.
  const [version] = await tx.$queryRaw<{ authorId: string }[]>`
    SELECT coalesce("data"::jsonb ->> 'authorId', "actorId") AS "authorId" FROM "AuditEntry"
    WHERE "chain" = ${roundId} AND "action" = 'formulae.published' ORDER BY "sequence" OFFSET ${Math.max(0, formulaVersion - 1)} LIMIT 1`;
  return version?.authorId === actorId ? "formulae" : null;
}

export async function storeApproval(
  tx: Db,
  context: Context,
  roundId: string,
  date: IsoDate,
  prices: DayPrices,
): Promise<void> {
  const own = await ownPart(tx, context.actor.id, roundId, prices);
  if (own)
    throw conflict(
      `You entered these ${own}, so a second person must approve the prices of ${formatDay(date)}.`,
    );
  const { fingerprint } = prices;
  if (await approverOf(tx, roundId, date, fingerprint)) return;
  await tx.priceApproval.create({
    data: { roundId, date, fingerprint, approvedBy: context.actor.name, approvedAt: context.clock.now() },
  });
  await appendAudit(tx, context, roundId, "prices.approved", { date, fingerprint });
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

export function requireChecked(warnings: string[], warningsChecked: boolean): void {
  if (warnings.length > 0 && !warningsChecked)
    throw InputError.at(
      "warningsChecked",
      `tick this once you have checked the figures that look wrong. ${warnings[0]}`,
    );
}
