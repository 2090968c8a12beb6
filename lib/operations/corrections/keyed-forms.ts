import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { formatDay } from "@/lib/exact/format";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { conflict, found } from "@/lib/ledger/base/errors";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { decideAgain } from "@/lib/ledger/decisions/decide-again";
import { keyedFields, keyingWarnings } from "@/lib/ledger/decisions/keyed-form";
import { isKeyed, type Channel } from "@/lib/ledger/decisions/receipt";
import { toArrival } from "@/lib/ledger/decisions/record-elections";
import { findDay } from "@/lib/ledger/rounds/load-day";
import { loadParticipant } from "@/lib/ledger/suppliers/load-participants";
import { db } from "@/lib/platform/db";
import type { Election } from "@/lib/platform/generated/client";
import { correction, type CorrectionWork } from "../correction";

const withdrawal = z.object({ reference: recordId, reason: reasonText });
const CAUSE = "The desk has put right a form that it keyed in.";

async function reach({ reference }: { reference: string }): Promise<{ roundId: string; from: string }> {
  const { roundId, date } = found(await db().election.findUnique({ where: { reference } }), "election");
  return { roundId, from: date };
}

/** Marks a keyed form as withdrawn. The caller decides the round again. */
async function withdraw(
  { tx, context, round, describe }: CorrectionWork,
  { reference, reason }: z.output<typeof withdrawal>,
  replacedFor?: string,
): Promise<Election> {
  const row = await tx.election.findUniqueOrThrow({ where: { reference } });
  const { supplierId, date } = row;
  if (!isKeyed(row))
    throw conflict("The supplier sent this election itself, so it is binding and cannot be withdrawn.");
  if (row.withdrawn) throw conflict(`Election ${reference} is already withdrawn.`);
  if ((await findDay(tx, round.id, date))?.status === "confirmed")
    throw conflict(`${formatDay(date)} is confirmed. Amend its trades by agreement instead.`);

  const { name } = await loadParticipant(tx, round.id, supplierId);
  const isReplaced = replacedFor === supplierId;
  const summary = `Form ${reference}, keyed in for ${name} on ${formatDay(date)}, is ${isReplaced ? "replaced" : "withdrawn"}.`;
  await describe({ kind: isReplaced ? "replacement" : "withdrawal", supplierId, date, summary, reason });
  await tx.election.update({ where: { reference }, data: { withdrawn: true } });
  await appendAudit(tx, context, round.id, "election.withdrawn", { reference, supplierId });
  return row;
}

export const withdrawElection = correction({
  command: "withdrawElection",
  input: withdrawal,
  reach,
  async change(work, input) {
    const { reference, date } = await withdraw(work, input);
    await decideAgain(work.tx, work.context, work.round, { from: date, cause: CAUSE });
    return { reference };
  },
});

/** The form as it should have been keyed, for the same supplier or another. It keeps its time of receipt and its scan. */
export const replaceElection = correction({
  command: "replaceElection",
  input: withdrawal.extend({ ...keyedFields.shape, supplierId: recordId }),
  reach,
  async change(work, { reference, reason, judgement, ...form }) {
    const { tx, context, round } = work;
    const participant = await loadParticipant(tx, round.id, form.supplierId);
    const { date, receivedAt, channel, scanId, supplierId } = await withdraw(
      work,
      { reference, reason },
      form.supplierId,
    );
    if (supplierId !== form.supplierId) {
      const summary = `A form from ${participant.name} for ${formatDay(date)}, first keyed in wrongly, is recorded with its time of receipt.`;
      // The reason may name the other supplier.
      await work.describe({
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
