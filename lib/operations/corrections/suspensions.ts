import { z } from "zod";
import { formatInstant } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { irishDate, irishInstant } from "@/lib/exact/irish-time";
import { isoDate } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { conflict, found } from "@/lib/ledger/base/errors";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { recordCorrection } from "@/lib/ledger/corrections/register";
import { afterLastReceipt } from "@/lib/ledger/rounds/after-last-receipt";
import { lockRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import { transaction, type Db } from "@/lib/platform/db";
import { nextTradingDay } from "@/lib/rules/calendar";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { operation } from "../operation";
import { reviewed } from "../reviewed";

/** Elections already recorded stand. */
async function suspend(
  tx: Db,
  context: Context,
  round: LoadedRound,
  supplierId: string,
  start: Date,
  reason: string,
): Promise<void> {
  const { name } = await loadParticipant(tx, round.id, supplierId);
  const earliest = await afterLastReceipt(tx, context, { roundId: round.id, supplierId });
  const from = start > earliest ? start : earliest;
  await tx.supplierSuspension.create({ data: { roundId: round.id, supplierId, from, reason } });
  await appendAudit(tx, context, round.id, "supplier.suspended", { supplierId, from });
  const summary = `${name} is suspended: its elections are refused from ${formatInstant(from)}.`;
  if (round.openedAt)
    await recordCorrection(tx, context, round, {
      kind: "suspension",
      supplierId,
      date: null,
      summary,
      reason,
    });
}

export const suspendSupplier = reviewed({
  roles: DESK,
  input: participantInput.extend({ from: isoDate, reason: reasonText }),
  reach: ({ roundId, from }) => ({ roundId, from }),
  async change({ tx, context, round }, { roundId, supplierId, from, reason }): Promise<void> {
    if (from < irishDate(context.clock.now()))
      throw InputError.at("from", "must not be in the past: elections already made stand");
    if (await tx.supplierSuspension.count({ where: { roundId, supplierId, until: null } }))
      throw conflict("This supplier is suspended already.");
    await suspend(tx, context, round, supplierId, irishInstant(from, "00:00"), reason);
  },
});

export const liftSuspension = reviewed({
  roles: DESK,
  input: participantInput.extend({ reason: reasonText }),
  reach: ({ roundId }, { clock }) => ({ roundId, from: irishDate(clock.now()) }),
  async change({ tx, context, round }, { roundId, supplierId, reason }): Promise<void> {
    const { name, retiredAt } = found(
      await tx.supplier.findUnique({ where: { id: supplierId } }),
      "supplier",
    );
    if (retiredAt) throw conflict(`${name} is retired, which is for good.`);
    const until = await afterLastReceipt(tx, context, { roundId, supplierId });
    const { count } = await tx.supplierSuspension.updateMany({
      where: { roundId, supplierId, until: null },
      data: { until },
    });
    if (count === 0) throw conflict(`${name} is not suspended.`);
    await appendAudit(tx, context, roundId, "supplier.resumed", { supplierId, until });
    const summary = `${name} may elect again from ${formatInstant(until)}.`;
    await recordCorrection(tx, context, round, {
      kind: "suspension-lifted",
      supplierId,
      date: null,
      summary,
      reason,
    });
  },
});

/** For good: it elects no more, and joins no new round. Its trades run on, and its people can still read them. */
export const retireSupplier = operation({
  roles: DESK,
  input: z.object({ supplierId: recordId, reason: reasonText }),
  run: (context, { supplierId, reason }) =>
    transaction(async (tx) => {
      const now = context.clock.now();
      const { name, retiredAt } = found(
        await tx.supplier.findUnique({ where: { id: supplierId } }),
        "supplier",
      );
      if (retiredAt) throw conflict(`${name} is retired already.`);
      const places = await tx.participant.findMany({
        where: { supplierId, round: { discardedAt: null } },
        orderBy: { roundId: "asc" },
      });
      for (const { roundId } of places) {
        const round = await lockRound(tx, roundId);
        const isSuspended = await tx.supplierSuspension.count({
          where: { roundId, supplierId, until: null, from: { lte: now } },
        });
        if (nextTradingDay(round.terms, now) && !isSuspended)
          await suspend(tx, context, round, supplierId, now, reason);
      }
      await tx.supplier.update({ where: { id: supplierId }, data: { retiredAt: now } });
      await appendAudit(tx, context, DESK_CHAIN, "supplier.retired", { supplierId, reason });
    }),
});
