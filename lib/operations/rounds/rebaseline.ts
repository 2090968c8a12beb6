import { canonicalJson } from "@/lib/exact/canonical";
import type { IsoDate } from "@/lib/exact/dates";
import { formatDay, formatEur } from "@/lib/exact/format";
import { throwIfAny } from "@/lib/exact/input-error";
import { isoDate } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { reasonText } from "@/lib/ledger/base/inputs";
import { afterLastReceipt } from "@/lib/ledger/rounds/after-last-receipt";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { electionTimes, windowOn } from "@/lib/rules/calendar";
import { cellName, gridEntries } from "@/lib/rules/cells";
import { priceGrid } from "@/lib/rules/schemas";
import type { RoundTerms } from "@/lib/rules/terms";
import { baselineProblems } from "@/lib/rules/terms-schema";
import { command } from "../command";
import { theOpenRound } from "../locks";
import { amendTerms } from "./amend-terms";

function dayFault(terms: RoundTerms, from: IsoDate, now: Date): string | null {
  if (!windowOn(terms, from)) return `${formatDay(from)} is not a trading day of this round`;
  return electionTimes(terms, from).opensAt < now
    ? `elections for ${formatDay(from)} have already opened: choose a later day`
    : null;
}

/** Section 8. Trades already made keep the cover that they used. */
export const rebaseline = command({
  name: "rebaseline",
  roles: DESK,
  input: roundInput.extend({ from: isoDate, baselinePrices: priceGrid, reason: reasonText }),
  locks: theOpenRound,
  async change({ tx, context, round }, { roundId, from, baselinePrices, reason }) {
    const { terms } = round;
    const fault = dayFault(terms, from, await afterLastReceipt(tx, context, { roundId }));
    throwIfAny([
      ...(fault ? [{ field: "from", message: fault }] : []),
      ...baselineProblems(terms, baselinePrices, "baselinePrices"),
    ]);
    const change = { from, baselinePrices };
    // A retry, which must not tell everyone twice.
    if (canonicalJson(terms.baselineChanges.slice(-1)) === canonicalJson([change])) return;

    const prices = gridEntries(baselinePrices).map(
      ([cell, price]) => `${cellName(cell)}: ${formatEur(price)}/MWh`,
    );
    await amendTerms(tx, context, round, {
      action: "baseline.changed",
      change: { baselineChanges: [...terms.baselineChanges, change] },
      reason,
      subject: `new baseline prices from ${formatDay(from)}`,
      body: [
        `From ${formatDay(from)}, credit cover is worked out from these prices (section 8).`,
        ...prices,
      ].join("\n"),
    });
  },
});
