import { canonicalJson } from "@/lib/exact/canonical";
import { throwIfAny } from "@/lib/exact/input-error";
import { DESK } from "@/lib/ledger/base/actor";
import { reasonText } from "@/lib/ledger/base/inputs";
import { flagMonths } from "@/lib/ledger/delivery/flag-months";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { deliveryTermsOf, deliveryTermsSchema } from "@/lib/rules/delivery-terms";
import { describeDeliveryTerms } from "@/lib/reports/delivery-terms";
import { deliveryMonths } from "@/lib/settlement/months";
import { command } from "../command";
import { theOpenRound } from "../locks";
import { amendTerms } from "./amend-terms";

/** They count for what is issued or run from now on. A changed cap brings revised statements. */
export const setDeliveryTerms = command({
  name: "setDeliveryTerms",
  roles: DESK,
  input: roundInput.extend({ delivery: deliveryTermsSchema, reason: reasonText }),
  locks: theOpenRound,
  async change({ tx, context, round }, { roundId, delivery, reason }) {
    const months = deliveryMonths(round.terms);
    throwIfAny(
      Object.keys(delivery.priceCaps)
        .filter((month) => !months.includes(month))
        .map((month) => ({
          field: `delivery.priceCaps.${month}`,
          message: "is not a month of this round",
        })),
    );
    const before = deliveryTermsOf(round.terms);
    if (canonicalJson(before) === canonicalJson(delivery)) return;
    await flagMonths(
      tx,
      months.filter((month) => before.priceCaps[month] !== delivery.priceCaps[month]),
      roundId,
    );
    await amendTerms(tx, context, round, {
      action: "delivery-terms.changed",
      change: { delivery },
      reason,
      subject: "new terms for payment and margin",
      body: describeDeliveryTerms(delivery)
        .map(([name, value]) => `${name}: ${value}`)
        .join("\n"),
    });
  },
});
