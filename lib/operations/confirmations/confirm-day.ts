import { z } from "zod";
import { formatDay, formatTime } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { typedText } from "@/lib/exact/schemas";
import { appendAudit, chainHead } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { issueLetters } from "@/lib/ledger/letters/issue-letters";
import { approverOf, reviewedDayInput, reviewedPrices } from "@/lib/ledger/prices/approval";
import { currentPricing } from "@/lib/ledger/prices/price-day";
import { lockQuotes } from "@/lib/ledger/prices/store-quotes";
import { issueDailyReports } from "@/lib/ledger/reports/issue-daily-reports";
import { dayKey, earlierOpenDate, loadDay } from "@/lib/ledger/rounds/load-day";
import { lockOpenRound } from "@/lib/ledger/rounds/load-round";
import { toJson, transaction } from "@/lib/platform/db";
import { electionTimes } from "@/lib/rules/calendar";
import { makeGrid, valueAt } from "@/lib/rules/cells";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { operation } from "../operation";

/** A confirmed day cannot take an election, so confirmation leaves time for any still being recorded. */
const GRACE_MS = 60_000;

/**
 * Fixes a closed day's prices and issues its letters and report. After a corrected quote, running it again
 * reprices the day and supersedes the letters whose strike has changed. With the same prices it does nothing.
 */
export const confirmDay = operation({
  roles: DESK,
  input: reviewedDayInput.extend({
    warningsChecked: z.boolean().default(false),
    reason: typedText(500).default(""),
  }),
  run: (context, { roundId, date, fingerprint, warningsChecked, reason }) =>
    transaction(async (tx) => {
      await lockQuotes(tx);
      const round = await lockOpenRound(tx, roundId);
      const day = await loadDay(tx, roundId, date);
      const now = context.clock.now();
      const open = day.status === "open" ? date : await earlierOpenDate(tx, roundId, date);
      if (open) throw conflict(`Close ${formatDay(open)} before you confirm.`);
      const from = new Date(electionTimes(round.terms, date).closesAt.getTime() + GRACE_MS);
      if (now < from)
        throw conflict(
          `Trades can be confirmed from ${formatTime(from)}, once every election sent in time is recorded.`,
        );

      const { market, strikes, formulaVersion, warnings } = await reviewedPrices(
        tx,
        round,
        date,
        fingerprint,
      );
      const previous = await currentPricing(tx, roundId, date);
      if (previous?.fingerprint === fingerprint) return { letters: 0 };
      if (previous && !reason) throw InputError.at("reason", "is required for a correction");
      if (warnings.length > 0 && !warningsChecked)
        throw InputError.at("warningsChecked", "tick this once you have checked the quotes that look wrong");
      const approvedBy = await approverOf(tx, roundId, date, fingerprint);
      if (round.requiresPriceApproval && !approvedBy)
        throw conflict("A second person must approve the day's prices first.");

      const facts = {
        date,
        version: (previous?.version ?? 0) + 1,
        formulaVersion,
        reason: previous ? reason : null,
        approvedBy,
      };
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
        data: { status: "confirmed", stale: false, confirmedAt: day.confirmedAt ?? now },
      });
      const prices = makeGrid(round.cells, (cell) => valueAt(strikes, cell)?.strike);
      await appendAudit(tx, context, roundId, "day.confirmed", {
        ...facts,
        market,
        // Ties the two chains together: the market is the quotes as the desk's chain had them here.
        quotesHead: await chainHead(tx, DESK_CHAIN),
        strikes: prices,
        warnings,
        letters,
      });
      await issueDailyReports(tx, context, round, date);
      return { letters: letters.length };
    }),
});
