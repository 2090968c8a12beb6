import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { lockRound } from "@/lib/ledger/rounds/load-round";
import {
  loadParticipant,
  participantInput,
  type LoadedParticipant,
} from "@/lib/ledger/suppliers/load-participants";
import { transaction, type Db } from "@/lib/platform/db";
import { operation } from "../operation";

/** Eligibility, cover and elections are never erased, so a supplier that has any stays in its round. */
export async function isRemovable(tx: Db, roundId: string, participant: LoadedParticipant): Promise<boolean> {
  const { id: supplierId, eligibilityVersions, cover } = participant;
  if (eligibilityVersions.length > 0 || cover.length > 0) return false;
  return (await tx.election.count({ where: { roundId, supplierId }, take: 1 })) === 0;
}

export const removeParticipant = operation({
  roles: DESK,
  input: participantInput,
  run: (context, { roundId, supplierId }) =>
    transaction(async (tx) => {
      await lockRound(tx, roundId);
      const participant = await loadParticipant(tx, roundId, supplierId);
      if (!(await isRemovable(tx, roundId, participant))) {
        throw conflict(
          `${participant.name} has eligibility, cover or an election on record, so it stays in the round. To keep it from trading, set its eligibility to zero.`,
        );
      }
      await tx.participant.delete({ where: { roundId_supplierId: { roundId, supplierId } } });
      await appendAudit(tx, context, roundId, "participant.removed", { supplierId });
    }),
});
