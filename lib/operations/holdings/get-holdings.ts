import { z } from "zod";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { supplierIdOf } from "@/lib/ledger/base/context";
import { recordId } from "@/lib/ledger/base/inputs";
import { loadOwnRound } from "@/lib/ledger/positions/own-round";
import { loadTrades } from "@/lib/ledger/positions/trades";
import { snapshot } from "@/lib/platform/db";
import { holdingsOf } from "@/lib/reports/holdings";
import { operation } from "../operation";

/** What the supplier has bought on final days, in every round or in one, with the trades behind it. */
export const getHoldings = operation({
  roles: SUPPLIERS,
  input: z.object({ roundId: recordId.optional() }),
  run: (context, { roundId }) =>
    snapshot(async (tx) => {
      if (roundId) await loadOwnRound(tx, context, roundId);
      const trades = await loadTrades(tx, { supplierId: supplierIdOf(context), roundId });
      return { ...holdingsOf(trades), trades };
    }),
});

export type HoldingsView = Awaited<ReturnType<typeof getHoldings>>;
