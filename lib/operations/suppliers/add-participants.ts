import { z } from "zod";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { recordId } from "@/lib/ledger/base/inputs";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { requireNotRetired } from "@/lib/ledger/suppliers/load-participants";
import { command } from "../command";
import { theRound } from "../locks";

/** A supplier that is in the round already stays as it is, papers and all. */
export const addParticipants = command({
  name: "addParticipants",
  roles: DESK,
  input: roundInput.extend({
    supplierIds: z.array(recordId).min(1, "choose at least one supplier").max(1000),
  }),
  locks: theRound,
  async change({ tx, context }, { roundId, supplierIds }) {
    for (const id of supplierIds) await requireNotRetired(tx, id);
    const added = await tx.participant.createManyAndReturn({
      data: supplierIds.map((supplierId) => ({ roundId, supplierId })),
      skipDuplicates: true,
    });
    for (const participant of added)
      await appendAudit(tx, context, roundId, "participant.saved", participant);
  },
});
