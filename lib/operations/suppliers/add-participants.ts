import { z } from "zod";
import { transaction } from "@/lib/platform/db";
import { DESK } from "../actor";
import { appendAudit } from "../audit/append-audit";
import { found } from "../errors";
import { operation, recordId } from "../operation";
import { lockRound, roundInput } from "../rounds/load-round";

/** A supplier that is in the round already stays as it is, papers and all. */
export const addParticipants = operation({
  roles: DESK,
  input: roundInput.extend({
    supplierIds: z.array(recordId).min(1, "choose at least one supplier").max(1000),
  }),
  run: (context, { roundId, supplierIds }) =>
    transaction(async (tx) => {
      await lockRound(tx, roundId);
      for (const id of supplierIds) found(await tx.supplier.findUnique({ where: { id } }), "supplier");
      const added = await tx.participant.createManyAndReturn({
        data: supplierIds.map((supplierId) => ({ roundId, supplierId })),
        skipDuplicates: true,
      });
      for (const participant of added)
        await appendAudit(tx, context, roundId, "participant.saved", participant);
    }),
});
