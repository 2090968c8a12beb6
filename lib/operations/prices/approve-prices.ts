import { formatDay } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { approveInputs } from "@/lib/ledger/prices/approval";
import { reviewedDayInput, reviewedPrices } from "@/lib/ledger/prices/reviewed-prices";
import { loadDay } from "@/lib/ledger/rounds/load-day";
import { describeInputs } from "@/lib/rules/price-inputs";
import { command } from "../command";

/** Approves all that the day's prices rest on and others entered. What the actor entered waits for a colleague. */
export const approvePrices = command({
  name: "approvePrices",
  roles: DESK,
  input: reviewedDayInput,
  locks: ({ roundId }) => ({ quotes: true, openRound: roundId }),
  async change({ tx, context, round }, { roundId, date, fingerprint }) {
    await loadDay(tx, roundId, date);
    const { approved, waiting } = await approveInputs(
      tx,
      context,
      round,
      date,
      await reviewedPrices(tx, round, date, fingerprint),
    );
    if (approved === 0 && waiting.length > 0)
      throw conflict(
        `You entered ${describeInputs(waiting)}, so a second person must approve the prices of ${formatDay(date)}.`,
      );
    return { waitsForColleague: waiting.map(({ name }) => name) };
  },
});
