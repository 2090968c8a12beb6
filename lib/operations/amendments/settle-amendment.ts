import { z } from "zod";
import { applyAmendment } from "@/lib/ledger/amendments/apply-amendment";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK, ownRows, TRADERS } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { conflict, found } from "@/lib/ledger/base/errors";
import { attachedFile, storeFile } from "@/lib/ledger/base/files";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { DESK_AUDIENCE, notify } from "@/lib/ledger/notices/notify";
import { lockRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db, transaction, type Db } from "@/lib/platform/db";
import type { Amendment } from "@/lib/platform/generated/client";
import { operation } from "../operation";
import { reviewed } from "../reviewed";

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

async function reach(
  { amendmentId }: { amendmentId: string },
  context: Context,
): Promise<{ roundId: string; from: string; to: string }> {
  const { roundId, date } = await loadOwn(db(), context, amendmentId);
  return { roundId, from: date, to: date };
}

/** Agreeing again changes nothing, so it is safe to retry. */
export const agreeAmendment = reviewed({
  roles: TRADERS,
  input: amendmentInput,
  reach,
  async change({ tx, context, round }, { amendmentId }): Promise<void> {
    const amendment = await loadOwn(tx, context, amendmentId);
    if (amendment.status === "agreed") return;
    requireProposed(amendment);
    await applyAmendment(tx, context, round, amendment);
    await tellOtherSide(tx, context, round, amendment, "agreed", [
      `${context.actor.name} agreed it, and it has taken effect.`,
    ]);
  },
});

/** The desk puts an amendment into effect on the supplier's written agreement, which is kept with it. */
export const attachAgreement = operation({
  roles: DESK,
  input: amendmentInput.extend({ agreement: attachedFile }),
  run: async (context, input) => {
    const { roundId } = await reach(input, context);
    await transaction(async (tx) => {
      const round = await lockRound(tx, roundId);
      const amendment = await loadOwn(tx, context, input.amendmentId);
      requireProposed(amendment);
      await applyAmendment(tx, context, round, amendment, await storeFile(tx, context, input.agreement));
    });
  },
});

function ending(
  status: "declined" | "withdrawn",
): (context: Context, input: { amendmentId: string; reason: string }) => Promise<void> {
  return async (context, { amendmentId: id, reason }) => {
    const { roundId } = await loadOwn(db(), context, id);
    await transaction(async (tx) => {
      const round = await lockRound(tx, roundId);
      const amendment = await loadOwn(tx, context, id);
      requireProposed(amendment);
      await tx.amendment.update({
        where: { id },
        data: { status, note: reason, settledBy: context.actor.name, settledAt: context.clock.now() },
      });
      await appendAudit(tx, context, roundId, `amendment.${status}`, {
        id,
        supplierId: amendment.supplierId,
        reason,
      });
      await tellOtherSide(tx, context, round, amendment, status, [
        "The trades stay as they are.",
        `Reason: ${reason}`,
      ]);
    });
  };
}

const endingInput = amendmentInput.extend({ reason: reasonText });
export const declineAmendment = operation({ roles: TRADERS, input: endingInput, run: ending("declined") });
export const withdrawAmendment = operation({ roles: DESK, input: endingInput, run: ending("withdrawn") });
