import { formatDay } from "@/lib/exact/format";
import { applyAmendment } from "@/lib/ledger/amendments/apply-amendment";
import {
  describeAmendment,
  planAmendment,
  type WantedAmendment,
} from "@/lib/ledger/amendments/plan-amendment";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { conflict, found } from "@/lib/ledger/base/errors";
import { rivalsNamed } from "@/lib/ledger/corrections/register";
import { newReference } from "@/lib/ledger/decisions/submission";
import { notify } from "@/lib/ledger/notices/notify";
import { loadParticipant } from "@/lib/ledger/suppliers/load-participants";
import { toJson } from "@/lib/platform/db";
import { makeGrid } from "@/lib/rules/cells";
import { Work } from "../work";

interface Offer extends Omit<WantedAmendment, "id"> {
  reason: string;
  /** A correction request that it answers. */
  requestId?: string;
}

async function answerRequest(
  { tx, context, round, author }: Work,
  { supplierId, reason, requestId }: Offer,
  id: string,
): Promise<void> {
  const { answeredAt, letterNumber: number } = await tx.correctionRequest.findUniqueOrThrow({
    where: { id: requestId },
  });
  if (answeredAt) return;
  const answer = `We propose amendment ${id}, which awaits your agreement. ${reason}`;
  await tx.correctionRequest.update({
    where: { id: requestId },
    data: { answer, answeredBy: author.name, answeredAt: context.clock.now() },
  });
  await appendAudit(tx, context, round.id, "correction.answered", { supplierId, number, answer });
}

/** Stores an amendment for its supplier to agree or decline. The review shows what agreement would bring. */
export async function putToSupplier(work: Work, offer: Offer): Promise<{ amendmentId: string }> {
  const { tx, context, round, author, approver, warnings } = work;
  const { supplierId, date, eligibility, reason, requestId } = offer;
  const roundId = round.id;
  const { name } = await loadParticipant(tx, roundId, supplierId);
  const waiting = await tx.amendment.findFirst({ where: { roundId, supplierId, date, status: "proposed" } });
  if (waiting)
    throw conflict(`Amendment ${waiting.id} of ${formatDay(date)} awaits the supplier. Withdraw it first.`);
  if (requestId)
    found(
      await tx.correctionRequest.findFirst({
        where: { id: requestId, letter: { trade: { roundId, supplierId } } },
      }),
      "request",
    );

  const id = newReference(date).replace("E", "A");
  const { restated } = await planAmendment(tx, context, round, { ...offer, id });
  const percent = makeGrid(eligibility ? [] : restated.map(({ line }) => line), (line) => line.percent);
  const summary = describeAmendment(name, { date, percent, eligibility });
  work.describe({ summary, reason });
  const terms = {
    id,
    supplierId,
    date,
    percent,
    eligibility: eligibility ?? undefined,
    reason,
    approvedBy: approver?.name ?? null,
  };
  const data = {
    ...terms,
    eligibility: eligibility ? toJson(eligibility) : undefined,
    roundId,
    proposedBy: author.name,
    proposedAt: context.clock.now(),
  };
  warnings.push(
    `Nothing changes until ${name} agrees. This is what its agreement would bring.`,
    ...(await applyAmendment(tx, context, round, await tx.amendment.create({ data }))),
    ...(await rivalsNamed(tx, roundId, offer)),
  );

  work.commitInstead(async () => {
    await tx.amendment.create({ data });
    await appendAudit(tx, context, roundId, "amendment.proposed", terms);
    if (requestId) await answerRequest(work, offer, id);
    await notify(tx, context, [
      {
        kind: "correction",
        key: id,
        audience: supplierId,
        subject: `${round.name}: an amendment of ${eligibility ? "your eligibility" : formatDay(date)} to agree or decline`,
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
}
