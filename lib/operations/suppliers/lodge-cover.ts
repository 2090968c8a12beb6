import { z } from "zod";
import { dec } from "@/lib/exact/decimal";
import { formatEur, formatInstant } from "@/lib/exact/format";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { irishOrZonedInstant, positiveDecimal, requiredText } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { notify } from "@/lib/ledger/notices/notify";
import { afterLastReceipt } from "@/lib/ledger/rounds/after-last-receipt";
import { lockRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import { transaction, type Db } from "@/lib/platform/db";
import type { CoverKind } from "@/lib/platform/generated/enums";
import { operation } from "../operation";

interface NewCoverEntry {
  supplierId: string;
  kind: CoverKind;
  reference: string;
  amountEur: string;
  lodgedAt: Date;
  reversesId?: string;
  reason?: string;
}

/** Appends to the ledger, and tells the supplier. The caller holds the round's lock. */
export async function appendCover(
  tx: Db,
  context: Context,
  round: LoadedRound,
  entry: NewCoverEntry,
): Promise<string> {
  const { supplierId, amountEur, reference, reversesId } = entry;
  const earliest = await afterLastReceipt(tx, context, { roundId: round.id, supplierId });
  const countsFrom = entry.lodgedAt > earliest ? entry.lodgedAt : earliest;
  const recordedAt = new Date(Math.min(earliest.getTime(), context.clock.now().getTime()));
  const { id } = await tx.coverEntry.create({
    data: { ...entry, roundId: round.id, recordedAt, countsFrom },
  });
  await appendAudit(tx, context, round.id, reversesId ? "cover.reversed" : "cover.lodged", {
    ...entry,
    id,
    countsFrom,
  });
  await notify(tx, context, [
    {
      kind: "cover",
      key: id,
      audience: supplierId,
      subject: `${round.name}: ${formatEur(dec(amountEur).abs())} of credit cover ${reversesId ? "reversed" : "recorded"}`,
      body: [
        `Reference ${reference}. This counts from ${formatInstant(countsFrom)}.`,
        ...(entry.reason ? [`Reason: ${entry.reason}`] : []),
      ],
      link: `/supplier?round=${round.id}`,
    },
  ]);
  return id;
}

const amountEur = positiveDecimal
  .refine((amount) => dec(amount).decimalPlaces() <= 2, "must be in whole cents")
  .refine((amount) => dec(amount).lt(1e12), "must be under €1,000,000,000,000")
  .transform((amount) => dec(amount).toFixed(2));

export const coverInput = z.object({
  kind: z.enum(["letter_of_credit", "cash"]),
  reference: requiredText(80),
  amountEur,
  lodgedAt: irishOrZonedInstant,
});

/** The caller holds the round's lock. */
export async function recordCover(
  tx: Db,
  context: Context,
  round: LoadedRound,
  entry: z.output<typeof coverInput> & { supplierId: string },
): Promise<{ entryId: string }> {
  const { supplierId, reference } = entry;
  await loadParticipant(tx, round.id, supplierId);
  const problems: Problem[] = [];
  if (entry.lodgedAt > context.clock.now())
    problems.push({ field: "lodgedAt", message: "must not be in the future" });
  // This stops a retry from counting twice. A corrected amount may keep the bank's reference.
  const sameAmount = await tx.coverEntry.findMany({
    where: { roundId: round.id, supplierId, amountEur: entry.amountEur, reversedBy: null },
  });
  if (sameAmount.some((other) => other.reference.toLowerCase() === reference.toLowerCase())) {
    problems.push({
      field: "reference",
      message: "is already in the ledger with this amount: give a top-up a reference of its own",
    });
  }
  throwIfAny(problems);
  return { entryId: await appendCover(tx, context, round, entry) };
}

export const lodgeCover = operation({
  roles: DESK,
  input: participantInput.extend(coverInput.shape),
  run: (context, { roundId, ...entry }) =>
    transaction(async (tx) => recordCover(tx, context, await lockRound(tx, roundId), entry)),
});
