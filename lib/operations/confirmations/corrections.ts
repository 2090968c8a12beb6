import { requiredText } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK, TRADERS } from "@/lib/ledger/base/actor";
import { supplierIdOf } from "@/lib/ledger/base/context";
import { conflict, found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { DESK_AUDIENCE, notify } from "@/lib/ledger/notices/notify";
import { letterStatus } from "@/lib/ledger/positions/trades";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { command } from "../command";
import { theRound } from "../locks";

const text = requiredText(2000);

const REFUSALS = {
  superseded: "This letter has been superseded. Reload the page to see the new one.",
  "correction-asked": "A correction has already been asked for, and the desk has yet to answer.",
};

/** Section 6.2. Even an accepted letter can be queried, since the formula and the valid percentage prevail. */
export const askCorrection = command({
  name: "askCorrection",
  roles: TRADERS,
  input: roundInput.extend({ number: recordId, message: text }),
  locks: theRound,
  async change({ tx, context }, { roundId, number, message }) {
    const supplierId = supplierIdOf(context);
    const letter = found(
      await tx.letter.findFirst({
        where: { number, trade: { roundId, supplierId } },
        select: { supersededAt: true, acceptedAt: true, requests: true, trade: true },
      }),
      "letter",
    );
    const status = letterStatus(letter, letter.trade);
    if (status === "superseded" || status === "correction-asked") throw conflict(REFUSALS[status]);

    const { id } = await tx.correctionRequest.create({
      data: { letterNumber: number, message, askedBy: context.actor.name, askedAt: context.clock.now() },
    });
    await appendAudit(tx, context, roundId, "correction.asked", { supplierId, number, message });
    await notify(tx, context, [
      {
        kind: "correction",
        key: id,
        audience: DESK_AUDIENCE,
        subject: `Correction asked for on letter ${number}`,
        body: [message],
        link: `/letters/${number}`,
      },
    ]);
  },
});

export const answerCorrection = command({
  name: "answerCorrection",
  roles: DESK,
  input: roundInput.extend({ requestId: recordId, answer: text }),
  locks: theRound,
  async change({ tx, context }, { roundId, requestId, answer }) {
    const request = await tx.correctionRequest.findFirst({
      where: { id: requestId, letter: { trade: { roundId } } },
      include: { letter: { select: { trade: { select: { supplierId: true } } } } },
    });
    const { letterNumber: number, letter, answeredAt, message } = found(request, "request");
    if (answeredAt) throw conflict("This request has already been answered.");

    const { supplierId } = letter.trade;
    await tx.correctionRequest.update({
      where: { id: requestId },
      data: { answer, answeredBy: context.actor.name, answeredAt: context.clock.now() },
    });
    await appendAudit(tx, context, roundId, "correction.answered", { supplierId, number, answer });
    await notify(tx, context, [
      {
        kind: "correction",
        key: requestId,
        audience: supplierId,
        subject: `The desk's answer on letter ${number}`,
        body: [`You asked: ${message}`, `The desk answers: ${answer}`],
        link: `/letters/${number}`,
      },
    ]);
  },
});
