import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { reviewedDayInput, reviewedPrices, lastQuoter, approverOf } from "@/lib/ledger/prices/approval";
import { lockQuotes } from "@/lib/ledger/prices/store-quotes";
import { loadDay } from "@/lib/ledger/rounds/load-day";
import { lockOpenRound } from "@/lib/ledger/rounds/load-round";
import { transaction } from "@/lib/platform/db";
import { operation } from "../operation";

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
