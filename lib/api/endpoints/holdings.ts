import { z } from "zod";
import { getHoldings } from "@/lib/operations/holdings/get-holdings";
import { endpoint } from "../endpoint";
import { cell, decimal, roundParams } from "../schemas/values";

const value = {
  tradeCount: z.int(),
  mwh: decimal("The energy, priced or not."),
  unpricedMwh: decimal("The part of `mwh` whose day is final but not yet confirmed."),
  notionalEur: decimal("The sum of the priced trades' notionals."),
  averageStrikeEur: decimal("Of the priced trades, weighted by MWh. Null if there are none.").nullable(),
};

const holdings = z
  .object({
    items: z.array(
      z
        .object({ ...cell, mw: decimal("The quantity, priced or not."), ...value })
        .meta({ id: "Holding", description: "What you hold of one product in one quarter." }),
    ),
    total: z.object(value),
  })
  .meta({ id: "Holdings", description: "Your trades, summed by product and then by quarter." });

export const HOLDINGS_ENDPOINT = endpoint({
  id: "getHoldings",
  method: "GET",
  path: "/holdings",
  summary: "Read your holdings",
  description:
    "Across rounds, as amended. An election counts once its day is final: in the volume at once, and in the value when it is priced.",
  scopes: ["trading:read"],
  query: { roundId: roundParams.roundId.optional().describe("Only this round's.") },
  response: holdings,
  run: getHoldings,
});
