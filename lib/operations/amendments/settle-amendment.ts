import { z } from "zod";
import { InputError } from "@/lib/exact/input-error";
import { applyAmendment } from "@/lib/ledger/amendments/apply-amendment";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK, ownRows, TRADERS } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { conflict, found } from "@/lib/ledger/base/errors";
import { attachedFile, storeFile } from "@/lib/ledger/base/files";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { DESK_AUDIENCE, notify } from "@/lib/ledger/notices/notify";
import { thatDay, type Reach } from "@/lib/ledger/review/effect";
import type { LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db, type Db } from "@/lib/platform/db";
import type { Amendment } from "@/lib/platform/generated/client";
import { command } from "../command";
import type { Locks } from "../locks";
import { Work } from "../work";

const amendmentInput = z.object({ amendmentId: recordId });

async function loadOwn(tx: Db, { actor }: Context, id: string): Promise<Amendment> {
  return found(await tx.amendment.findFirst({ where: { id, ...ownRows(actor) } }), "amendment");
}

function requireProposed({ id, status }: Amendment): void {
  if (status !== "proposed") throw conflict(`Amendment ${id} is already ${status}.`);
}

/** Tells the side that did not act. */
function tellOtherSide(
  tx: Db,
  context: Context,
  round: LoadedRound,
  { id, supplierId }: Amendment,
  deed: string,
  body: string[],
): Promise<void> {
  const audience = context.actor.supplierId ? DESK_AUDIENCE : supplierId;
  const subject = `${round.name}: amendment ${id} ${deed}`;
  return notify(tx, context, [
    { kind: "correction", key: `${id}:${deed}`, audience, subject, body, link: `/amendments/${id}` },
  ]);
}

type Named = z.output<typeof amendmentInput>;

async function itsRound({ amendmentId }: Named, context: Context): Promise<Locks> {
  return { openRound: (await loadOwn(db(), context, amendmentId)).roundId };
}

async function itsDays({ amendmentId }: Named, { tx, context }: Work): Promise<Reach> {
  const amendment = await loadOwn(tx, context, amendmentId);
  return amendment.eligibility ? {} : thatDay(amendment);
}

/** Agreeing again changes nothing, so it is safe to retry. */
export const agreeAmendment = command({
  name: "agreeAmendment",
  roles: TRADERS,
  input: amendmentInput,
  locks: itsRound,
  review: itsDays,
  async change({ tx, context, round, warnings }, { amendmentId }): Promise<void> {
    const amendment = await loadOwn(tx, context, amendmentId);
    if (amendment.status === "agreed") return;
    requireProposed(amendment);
    warnings.push(...(await applyAmendment(tx, context, round, amendment)));
    await tellOtherSide(tx, context, round, amendment, "agreed", [
      `${context.actor.name} agreed it, and it has taken effect.`,
    ]);
  },
});

/** The desk puts an amendment into effect on the supplier's written agreement, which is kept with it. A review needs no file. */
export const attachAgreement = command({
  name: "attachAgreement",
  roles: DESK,
  input: amendmentInput.extend({ agreement: attachedFile.optional() }),
  locks: itsRound,
  review: itsDays,
  async change({ tx, context, round, warnings, isReview }, { amendmentId, agreement }): Promise<void> {
    if (!isReview && !agreement?.bytes.length) throw InputError.at("agreement", "is required");
    const amendment = await loadOwn(tx, context, amendmentId);
    requireProposed(amendment);
    const file = agreement && (await storeFile(tx, context, agreement));
    warnings.push(
      "This binds the supplier at once, on the strength of the file. Check that an authorised trader signed it, and that it has these figures.",
      ...(await applyAmendment(tx, context, round, amendment, file)),
    );
  },
});

const endingInput = amendmentInput.extend({ reason: reasonText });

async function end(
  { tx, context, round }: Work,
  { amendmentId: id, reason }: z.output<typeof endingInput>,
  status: "declined" | "withdrawn",
): Promise<void> {
  const amendment = await loadOwn(tx, context, id);
  requireProposed(amendment);
  await tx.amendment.update({
    where: { id },
    data: { status, note: reason, settledBy: context.actor.name, settledAt: context.clock.now() },
  });
  await appendAudit(tx, context, round.id, `amendment.${status}`, {
    id,
    supplierId: amendment.supplierId,
    reason,
  });
  await tellOtherSide(tx, context, round, amendment, status, [
    "The trades stay as they are.",
    `Reason: ${reason}`,
  ]);
}

export const declineAmendment = command({
  name: "declineAmendment",
  roles: TRADERS,
  input: endingInput,
  locks: itsRound,
  change: (work, input) => end(work, input, "declined"),
});

export const withdrawAmendment = command({
  name: "withdrawAmendment",
  roles: DESK,
  input: endingInput,
  locks: itsRound,
  change: (work, input) => end(work, input, "withdrawn"),
});
