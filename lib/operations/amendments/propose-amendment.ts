import { formatDay } from "@/lib/exact/format";
import { isoDate } from "@/lib/exact/schemas";
import { applyAmendment, describeAmendment, planAmendment } from "@/lib/ledger/amendments/apply-amendment";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { conflict, found } from "@/lib/ledger/base/errors";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { newReference } from "@/lib/ledger/decisions/submission";
import { notify } from "@/lib/ledger/notices/notify";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import { makeGrid } from "@/lib/rules/cells";
import { percentGrid } from "@/lib/rules/schemas";
import { correction } from "../correction";

/**
 * Puts new percentages for a confirmed day to the supplier. A cell that is left out stays as it is. Its review
 * shows what agreement would bring. With `requestId`, it also answers that correction request.
 */
export const proposeAmendment = correction({
  command: "proposeAmendment",
  input: participantInput.extend({
    date: isoDate,
    percent: percentGrid,
    reason: reasonText,
    requestId: recordId.optional(),
  }),
  reach: ({ roundId, date }) => ({ roundId, from: date, to: date }),
  async change(
    { tx, context, round, author, isApproval, describe, instead, warnings },
    { requestId, ...input },
  ) {
    const { roundId, supplierId, date, reason } = input;
    const { name } = await loadParticipant(tx, roundId, supplierId);
    const waiting = await tx.amendment.findFirst({
      where: { roundId, supplierId, date, status: "proposed" },
    });
    if (waiting)
      throw conflict(`Amendment ${waiting.id} of that day awaits the supplier. Withdraw it first.`);
    if (requestId)
      found(
        await tx.correctionRequest.findFirst({
          where: { id: requestId, letter: { trade: { roundId, supplierId } } },
        }),
        "request",
      );

    const id = newReference(date).replace("E", "A");
    const restated = await planAmendment(tx, context, round, { ...input, id });
    const percent = makeGrid(
      restated.map(({ line }) => line),
      (line) => line.percent,
    );
    const summary = describeAmendment(name, { date, percent });
    await describe({ kind: "amendment", supplierId, date, summary, reason }, { register: false });
    const now = context.clock.now();
    const data = {
      ...input,
      id,
      percent,
      proposedBy: author.name,
      approvedBy: isApproval ? context.actor.name : null,
      proposedAt: now,
    };

    await applyAmendment(tx, context, round, await tx.amendment.create({ data }));
    warnings.push(`Nothing changes until ${name} agrees. This is what its agreement would bring.`);
    instead(async () => {
      await tx.amendment.create({ data });
      await appendAudit(tx, context, roundId, "amendment.proposed", {
        id,
        supplierId,
        date,
        percent,
        reason,
        approvedBy: data.approvedBy,
      });
      if (requestId) {
        const answer = `We propose amendment ${id}, which awaits your agreement. ${reason}`;
        await tx.correctionRequest.updateMany({
          where: { id: requestId, answeredAt: null },
          data: { answer, answeredBy: author.name, answeredAt: now },
        });
      }
      await notify(tx, context, [
        {
          kind: "correction",
          key: id,
          audience: supplierId,
          subject: `${round.name}: an amendment of ${formatDay(date)} to agree or decline`,
          body: [
            `The desk proposes: ${summary}`,
            `Reason: ${reason}`,
            "Nothing changes unless an authorised trader agrees.",
          ],
          link: `/amendments/${id}`,
        },
      ]);
    });
    return { amendmentId: id };
  },
});
