import { DESK } from "@/lib/ledger/base/actor";
import { reviewedDayInput, reviewedPrices, storeApproval } from "@/lib/ledger/prices/approval";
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
      await storeApproval(tx, context, roundId, date, await reviewedPrices(tx, round, date, fingerprint));
    }),
});
