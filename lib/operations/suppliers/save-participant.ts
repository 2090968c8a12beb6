import { z } from "zod";
import { InputError, throwIfAny } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { isoDate, typedText } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { isPoolFixed } from "@/lib/ledger/positions/pool";
import type { LoadedRound } from "@/lib/ledger/rounds/load-round";
import { participantInput, requireNotRetired } from "@/lib/ledger/suppliers/load-participants";
import type { Db } from "@/lib/platform/db";
import { PAPERS } from "@/lib/rules/papers";
import { blankable } from "@/lib/rules/schemas";
import { command } from "../command";
import { theRound } from "../locks";

const received = blankable(isoDate)
  .transform((date) => date ?? null)
  .default(null);

export const papersInput = participantInput.extend({
  newEntrant: z.boolean().default(false),
  unaffiliatedRecord: blankable(typedText(500))
    .transform((text) => text ?? null)
    .default(null),
  masterAgreementOn: received,
  creditCoverOn: received,
  tradingMandateOn: received,
  authorisedTradersOn: received,
});

/** The caller holds the round's lock. */
export async function storeParticipant(
  tx: Db,
  context: Context,
  round: LoadedRound,
  participant: z.output<typeof papersInput>,
): Promise<void> {
  const { roundId, supplierId } = participant;
  const today = irishDate(context.clock.now());
  throwIfAny(
    PAPERS.filter((paper) => (participant[paper] ?? "") > today).map((field) => ({
      field,
      message: "must not be in the future",
    })),
  );

  const where = { roundId_supplierId: { roundId, supplierId } };
  const before = await tx.participant.findUnique({ where });
  if (!before) await requireNotRetired(tx, supplierId);
  if (before && before.newEntrant !== participant.newEntrant) {
    if (await tx.election.count({ where: { roundId, supplierId } }))
      throw InputError.at("newEntrant", "cannot change once the supplier has elected");
    if (await isPoolFixed(tx, round))
      throw InputError.at("newEntrant", "cannot change once the supplemental quantities are fixed");
  }
  await tx.participant.upsert({ where, create: participant, update: participant });
  await appendAudit(tx, context, roundId, "participant.saved", participant);
}

/** Adds a supplier to a round, or updates its papers. */
export const saveParticipant = command({
  name: "saveParticipant",
  roles: DESK,
  input: papersInput,
  locks: theRound,
  change: ({ tx, context, round }, participant) => storeParticipant(tx, context, round, participant),
});
