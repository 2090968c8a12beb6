import { fromJson } from "@/lib/platform/db";
import type { Grid } from "@/lib/rules/cells";
import type { Strike } from "@/lib/rules/strike";
import { DESK_AND_REGULATORS } from "../actor";
import { toReceipt } from "../elections/receipt";
import { operation, recordId } from "../operation";
import { currentPricing } from "../prices/price-day";
import { dayInput } from "../rounds/load-round";
import { loadParticipant } from "../suppliers/load-participants";
import { readRegister } from "./register";

/** The working behind a report's row: one supplier's elections on one date, and that day's confirmed prices. */
export const getSupplierDay = operation({
  roles: DESK_AND_REGULATORS,
  input: dayInput.extend({ supplierId: recordId }),
  run: (context, where) =>
    readRegister(context, where.roundId, async (tx, round) => {
      const { name } = await loadParticipant(tx, round.id, where.supplierId);
      const elections = await tx.election.findMany({
        where,
        orderBy: [{ receivedAt: "asc" }, { sequence: "asc" }],
      });
      const pricing = await currentPricing(tx, round.id, where.date);
      return {
        name,
        receipts: elections.map((election) => toReceipt(round.terms, election)),
        strikes: fromJson<Grid<Strike>>(pricing?.strikes ?? {}),
      };
    }),
});
