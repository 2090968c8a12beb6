import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import {
  loadParticipant,
  participantInput,
  type LoadedParticipant,
} from "@/lib/ledger/suppliers/load-participants";
import type { Db } from "@/lib/platform/db";
import type { Prisma } from "@/lib/platform/generated/client";
import { command } from "../command";
import { theRound } from "../locks";

const NONE = { none: {} };

/** These are never erased, so a supplier that has any stays in its round. */
export const NOTHING_ON_RECORD = {
  eligibility: NONE,
  cover: NONE,
  elections: NONE,
  suspensions: NONE,
  amendments: NONE,
  statements: NONE,
  marginPositions: NONE,
} satisfies Prisma.ParticipantWhereInput;

export async function isRemovable(tx: Db, roundId: string, { id }: LoadedParticipant): Promise<boolean> {
  return (await tx.participant.count({ where: { roundId, supplierId: id, ...NOTHING_ON_RECORD } })) > 0;
}

export const removeParticipant = command({
  name: "removeParticipant",
  roles: DESK,
  input: participantInput,
  locks: theRound,
  async change({ tx, context, round }, { roundId, supplierId }) {
    const participant = await loadParticipant(tx, roundId, supplierId);
    if (!(await isRemovable(tx, roundId, participant))) {
      throw conflict(
        `${participant.name} has eligibility, cover, an election or a suspension on record, so it stays in the round. To keep it from trading, ${round.openedAt ? "suspend it" : "set its eligibility to zero"}.`,
      );
    }
    await tx.participant.delete({ where: { roundId_supplierId: { roundId, supplierId } } });
    await appendAudit(tx, context, roundId, "participant.removed", { supplierId });
  },
});
