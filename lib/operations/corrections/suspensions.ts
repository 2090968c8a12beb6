import { z } from "zod";
import { formatCount, formatInstant } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { irishDate, irishInstant } from "@/lib/exact/irish-time";
import { isoDate } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { conflict, found } from "@/lib/ledger/base/errors";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { recordCorrection } from "@/lib/ledger/corrections/register";
import { LIVE } from "@/lib/ledger/positions/trades";
import { afterLastReceipt } from "@/lib/ledger/rounds/after-last-receipt";
import { lockRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import type { Db } from "@/lib/platform/db";
import { nextTradingDay } from "@/lib/rules/calendar";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { command } from "../command";
import { locksOfSupplier, theOpenRound } from "../locks";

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

export const suspendSupplier = command({
  name: "suspendSupplier",
  roles: DESK,
  input: participantInput.extend({ from: isoDate, reason: reasonText }),
  locks: theOpenRound,
  review: () => null,
  async change({ tx, context, round }, { roundId, supplierId, from, reason }): Promise<void> {
    if (from < irishDate(context.clock.now()))
      throw InputError.at("from", "must not be in the past: elections already made stand");
    if (await tx.supplierSuspension.count({ where: { roundId, supplierId, until: null } }))
      throw conflict("This supplier is suspended already.");
    await suspend(tx, context, round, supplierId, irishInstant(from, "00:00"), reason);
  },
});

export const liftSuspension = command({
  name: "liftSuspension",
  roles: DESK,
  input: participantInput.extend({ reason: reasonText }),
  locks: theOpenRound,
  review: () => null,
  secondPerson: true,
  async change({ tx, context, register }, { roundId, supplierId, reason }): Promise<void> {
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
    const summary = `The suspension of ${name} is lifted, so it may elect again.`;
    await register({
      kind: "suspension-lifted",
      supplierId,
      date: null,
      summary,
      reason,
    });
  },
});

/** For good: it elects no more, and joins no new round. Its trades run on, and its people can still read them. */
export const retireSupplier = command({
  name: "retireSupplier",
  roles: DESK,
  input: z.object({ supplierId: recordId, reason: reasonText }),
  locks: ({ supplierId }) => locksOfSupplier(supplierId),
  async change({ tx, context, warnings }, { supplierId, reason }) {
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
      if (!nextTradingDay(round.terms, now) || isSuspended) continue;
      await suspend(tx, context, round, supplierId, now, reason);
      warnings.push(`It can elect no more in ${round.name}, which has trading days left.`);
    }
    const trades = await tx.trade.count({ where: { supplierId, ...LIVE } });
    warnings.push(
      `This cannot be undone: ${name} can never join another round.${trades > 0 ? ` Its ${formatCount(trades, "trade")} will run on.` : ""}`,
    );
    await tx.supplier.update({ where: { id: supplierId }, data: { retiredAt: now } });
    await appendAudit(tx, context, DESK_CHAIN, "supplier.retired", { supplierId, reason });
  },
});
