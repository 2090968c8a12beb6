import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { formatDay } from "@/lib/exact/format";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { decideAgain } from "@/lib/ledger/decisions/decide-again";
import { keyedFields, keyingWarnings } from "@/lib/ledger/decisions/keyed-form";
import { isKeyed, type Channel } from "@/lib/ledger/decisions/receipt";
import { toArrival } from "@/lib/ledger/decisions/record-elections";
import { withholdForm } from "@/lib/ledger/decisions/withhold-form";
import type { Reach } from "@/lib/ledger/review/effect";
import { findDay } from "@/lib/ledger/rounds/load-day";
import { loadParticipant } from "@/lib/ledger/suppliers/load-participants";
import { db, type Db } from "@/lib/platform/db";
import type { Election } from "@/lib/platform/generated/client";
import { cellName, gridEntries, type Grid } from "@/lib/rules/cells";
import { command } from "../command";
import type { Locks } from "../locks";
import { Work } from "../work";

const withdrawal = z.object({ reference: recordId, reason: reasonText });
const CAUSE = "The desk has put right a form that it keyed in.";

async function loadElection(tx: Db, reference: string): Promise<Election> {
  return found(await tx.election.findUnique({ where: { reference } }), "election");
}

const ON_ITS_ROUND = {
  locks: async ({ reference }: { reference: string }): Promise<Locks> => ({
    openRound: (await loadElection(db(), reference)).roundId,
  }),
  review: async ({ reference }: { reference: string }, { tx }: Work): Promise<Reach> => ({
    from: (await loadElection(tx, reference)).date,
  }),
  secondPerson: true,
} as const;

/** Marks a keyed form as withdrawn. The caller decides the round again. */
async function withdraw(
  { tx, context, round, register, warnings }: Work,
  { reference, reason }: z.output<typeof withdrawal>,
  replacedFor?: string,
): Promise<Election> {
  const row = await loadElection(tx, reference);
  const { supplierId, date } = row;
  if (!isKeyed(row))
    throw conflict("The supplier sent this election itself, so it is binding and cannot be withdrawn.");
  if (row.withdrawn) throw conflict(`Election ${reference} is already withdrawn.`);
  if ((await findDay(tx, round.id, date))?.status === "confirmed")
    throw conflict(`${formatDay(date)} is confirmed. Amend its trades by agreement instead.`);

  const { name } = await loadParticipant(tx, round.id, supplierId);
  const isReplaced = replacedFor === supplierId;
  const summary = `Form ${reference}, keyed in for ${name} on ${formatDay(date)}, is ${isReplaced ? "replaced" : "withdrawn"}.`;
  warnings.push(await withholdForm(tx, row, name));
  await register({ kind: isReplaced ? "replacement" : "withdrawal", supplierId, date, summary, reason });
  await tx.election.update({
    where: { reference },
    data: { withdrawn: true, withdrawnAt: context.clock.now(), withdrawalReason: reason },
  });
  await appendAudit(tx, context, round.id, "election.withdrawn", { reference, supplierId });
  return row;
}

export const withdrawElection = command({
  name: "withdrawElection",
  roles: DESK,
  input: withdrawal,
  ...ON_ITS_ROUND,
  async change(work, input) {
    const { reference, date } = await withdraw(work, input);
    await decideAgain(work.tx, work.context, work.round, { from: date, cause: CAUSE });
    return { reference };
  },
});

/** For the colleague who approves it. The register has less, since each supplier reads its own entry. */
async function describeReplacement(
  tx: Db,
  reference: string,
  name: string,
  { signatory, percent }: { signatory: string; percent: Grid },
): Promise<string> {
  const { roundId, supplierId, date } = await loadElection(tx, reference);
  const keyedFor = await loadParticipant(tx, roundId, supplierId);
  const figures = gridEntries(percent).map(([cell, value]) => `${cellName(cell)} at ${value}%`);
  return `Form ${reference}, keyed in for ${keyedFor.name} on ${formatDay(date)}, is replaced by one from ${name}, signed by ${signatory}: ${figures.join("; ") || "no figures"}.`;
}

/** The form as it should have been keyed, for the same supplier or another. It keeps its time of receipt and its scan. */
export const replaceElection = command({
  name: "replaceElection",
  roles: DESK,
  input: withdrawal.extend({ ...keyedFields.shape, supplierId: recordId }),
  ...ON_ITS_ROUND,
  async change(work, { reference, reason, judgement, ...form }) {
    const { tx, context, round } = work;
    const participant = await loadParticipant(tx, round.id, form.supplierId);
    work.describe({ summary: await describeReplacement(tx, reference, participant.name, form), reason });
    const { date, receivedAt, channel, scanId, supplierId } = await withdraw(
      work,
      { reference, reason },
      form.supplierId,
    );
    if (supplierId !== form.supplierId) {
      const summary = `A form from ${participant.name} for ${formatDay(date)}, first keyed in wrongly, is recorded with its time of receipt.`;
      // The reason may name the other supplier.
      await work.register({
        kind: "replacement",
        supplierId: form.supplierId,
        date,
        summary,
        reason: "It was keyed in for another supplier.",
      });
    }
    const scan = scanId
      ? await tx.storedFile.findUniqueOrThrow({ where: { id: scanId }, select: { id: true, sha256: true } })
      : undefined;
    const submission = {
      ...{ ...form, context, roundId: round.id, receivedAt, scan, channel: channel as Channel },
      bar: judgement === "clear" ? null : judgement,
      idempotencyKey: `replaces ${reference}`,
    };
    const arrivals = [toArrival(round, date, submission, participant)];
    const receipt = present(
      (await decideAgain(tx, context, round, { from: date, cause: CAUSE, arrivals }))[0],
      "a receipt",
    );
    work.warnings.push(...(await keyingWarnings(tx, receipt)));
    return { reference: receipt.reference };
  },
});
