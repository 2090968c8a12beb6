import { z } from "zod";
import { recordId } from "@/lib/ledger/base/inputs";
import { gasPercent, getSupplierMargin, listMarginRuns, runNumber } from "@/lib/operations/margin/get-margin";
import { endpoint } from "../endpoint";
import { call, margin, position, run } from "../schemas/delivery";
import { date, decimal, roundParams } from "../schemas/values";

export const MARGIN_ENDPOINTS = [
  endpoint({
    id: "getMargin",
    method: "GET",
    path: "/rounds/{roundId}/margin",
    summary: "Read a supplier's margin",
    description:
      "A run's working, the calls, and what moves in gas would do to the next call. A supplier gets its own.",
    scopes: ["trading:read", "reports:read"],
    params: roundParams,
    query: {
      supplierId: recordId.optional().describe("The desk and regulators must name the supplier."),
      run: runNumber.describe("The run's number, if not the latest."),
      gasPercent: gasPercent.optional().describe("One more move in gas to work out."),
    },
    response: z
      .object({
        supplierId: z.string(),
        nextMarginDay: date.nullable(),
        run: z
          .object({ ...run, position })
          .nullable()
          .describe("Null before the first run."),
        calls: z.array(call),
        gasMoves: z.array(z.object({ percent: decimal("The move in every gas price."), ...margin })),
      })
      .meta({ id: "SupplierMargin", description: "One supplier's margin in one round." }),
    run: async (context, input) => {
      const { chosen, outlook, ...view } = await getSupplierMargin(context, input);
      return {
        ...view,
        run: chosen && { ...chosen.run, position: chosen.position },
        gasMoves: outlook?.gasMoves ?? [],
      };
    },
  }),
  endpoint({
    id: "listMarginRuns",
    method: "GET",
    path: "/rounds/{roundId}/margin-runs",
    summary: "List margin runs and calls",
    description: "Each run with its totals over all suppliers, and every call, the latest first.",
    scopes: ["reports:read"],
    params: roundParams,
    response: z
      .object({ runs: z.array(z.object({ ...run, totals: z.object(margin) })), calls: z.array(call) })
      .meta({ id: "MarginRuns", description: "A round's margin so far." }),
    run: listMarginRuns,
  }),
];
