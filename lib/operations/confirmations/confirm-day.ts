import { z } from "zod";
import { formatDay, formatTime } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { irishInstant } from "@/lib/exact/irish-time";
import { typedText } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { waitingCorrections } from "@/lib/ledger/corrections/proposals";
import { recordCorrection } from "@/lib/ledger/corrections/register";
import { confirmPrices } from "@/lib/ledger/letters/confirm-prices";
import { loadPriceInputs, partiesSince, unapproved } from "@/lib/ledger/prices/approval";
import { currentPricing } from "@/lib/ledger/prices/price-day";
import { requireChecked, reviewedDayInput, reviewedPrices } from "@/lib/ledger/prices/reviewed-prices";
import { thatDay } from "@/lib/ledger/review/effect";
import { earlierOpenDate, loadDay } from "@/lib/ledger/rounds/load-day";
import { electionTimes } from "@/lib/rules/calendar";
import { approversOf, describeInputs } from "@/lib/rules/price-inputs";
import { command } from "../command";

/** A confirmed day cannot take an election, so confirmation leaves time for any still being recorded. */
const GRACE_MS = 60_000;
/** Irish time, by our reading: gas and carbon trade until then, and the ECB's rates come earlier. */
const MARKETS_CLOSE = "17:00";

/**
 * Fixes a closed day's prices and issues its letters and report. After a corrected quote, running it again
 * reprices the day and supersedes the letters whose strike has changed. With the same prices it does nothing.
 */
export const confirmDay = command({
  name: "confirmDay",
  roles: DESK,
  input: reviewedDayInput.extend({
    warningsChecked: z.boolean().default(false),
    reason: typedText(500).default(""),
  }),
  locks: ({ roundId }) => ({ quotes: true, openRound: roundId }),
  review: thatDay,
  async change({ tx, context, round, warnings }, { roundId, date, fingerprint, warningsChecked, reason }) {
    const day = await loadDay(tx, roundId, date);
    const now = context.clock.now();
    const open = day.status === "open" ? date : await earlierOpenDate(tx, roundId, date);
    if (open) throw conflict(`Close ${formatDay(open)} before you confirm.`);
    const from = new Date(electionTimes(round.terms, date).closesAt.getTime() + GRACE_MS);
    if (now < from)
      throw conflict(
        `Trades can be confirmed from ${formatTime(from)}, once every election sent in time is recorded.`,
      );

    const prices = await reviewedPrices(tx, round, date, fingerprint);
    const previous = await currentPricing(tx, roundId, date);
    if (previous?.fingerprint === fingerprint) return { letters: 0 };
    if (previous && !reason) throw InputError.at("reason", "is required for a correction");
    requireChecked(prices.warnings, warningsChecked);
    const inputs = await loadPriceInputs(tx, round, date, prices.formulaVersion);
    const approvedBy = approversOf(inputs.map((one) => one.approvedBy));
    if (round.requiresPriceApproval && !approvedBy)
      throw conflict(
        `A second person must approve the day's prices first. Still to approve: ${describeInputs(unapproved(inputs))}.`,
      );

    if (!previous) warnings.push(...(await waitingCorrections(tx, roundId)));
    warnings.push(...prices.warnings);
    if (now < irishInstant(date, MARKETS_CLOSE))
      warnings.push(
        `The markets do not close until ${MARKETS_CLOSE}, so these cannot be the day's closing prices.`,
      );
    if (previous) {
      const summary = `${formatDay(date)} was priced again, from corrected quotes.`;
      await recordCorrection(tx, context, round, {
        kind: "repricing",
        supplierId: null,
        date,
        summary,
        reason,
        ...(approvedBy && (await partiesSince(tx, inputs, previous.confirmedAt))),
      });
    }
    return {
      letters: await confirmPrices(tx, context, round, day, prices, {
        reason: previous ? reason : null,
        approvedBy,
      }),
    };
  },
});
