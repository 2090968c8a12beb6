import { toJson, type Db } from "@/lib/platform/db";
import type { TradingDay } from "@/lib/platform/generated/client";
import { strikesEur } from "@/lib/reports/daily-figures";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { appendAudit, chainHead } from "../audit/append-audit";
import type { Context } from "../base/context";
import { currentPricing, type DayPrices } from "../prices/price-day";
import { issueDailyReports } from "../reports/issue-daily-reports";
import { dayKey } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";
import { issueLetters } from "./issue-letters";

/**
 * Stores a version of a day's prices, and issues its letters and report. It gives the number of letters.
 * The caller holds the locks on the quotes and the round.
 */
export async function confirmPrices(
  tx: Db,
  context: Context,
  round: LoadedRound,
  { roundId, date, confirmedAt }: TradingDay,
  { market, strikes, formulaVersion, warnings, fingerprint }: DayPrices,
  grounds: { reason: string | null; approvedBy: string | null },
): Promise<number> {
  const now = context.clock.now();
  const version = ((await currentPricing(tx, roundId, date))?.version ?? 0) + 1;
  const facts = { date, version, formulaVersion, ...grounds };
  const pricing = await tx.pricing.create({
    data: {
      ...facts,
      roundId,
      fingerprint,
      market: toJson(market),
      strikes: toJson(strikes),
      confirmedBy: context.actor.name,
      confirmedAt: now,
    },
  });
  const letters = await issueLetters(tx, context, round, pricing);
  await tx.tradingDay.update({
    where: dayKey(roundId, date),
    data: { status: "confirmed", stale: false, confirmedAt: confirmedAt ?? now },
  });
  await appendAudit(tx, context, roundId, "day.confirmed", {
    ...facts,
    market,
    // Ties the two chains together: the market is the quotes as the desk's chain had them here.
    quotesHead: await chainHead(tx, DESK_CHAIN),
    strikes: strikesEur(strikes),
    warnings,
    letters,
  });
  await issueDailyReports(tx, context, round, date);
  return letters.length;
}
