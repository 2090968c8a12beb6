import { sum } from "@/lib/exact/decimal";
import { formatEur } from "@/lib/exact/format";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { loadCommitments } from "@/lib/ledger/positions/holdings";
import { lockRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { appendCover } from "@/lib/ledger/suppliers/append-cover";
import { loadParticipant } from "@/lib/ledger/suppliers/load-participants";
import { transaction } from "@/lib/platform/db";
import { operation } from "../operation";

export const reverseCover = operation({
  roles: DESK,
  input: roundInput.extend({ entryId: recordId, reason: reasonText }),
  run: (context, { roundId, entryId, reason }) =>
    transaction(async (tx) => {
      const round = await lockRound(tx, roundId);
      const entry = found(
        await tx.coverEntry.findFirst({ where: { id: entryId, roundId }, include: { reversedBy: true } }),
        "cover entry",
      );
      if (entry.reversesId || entry.reversedBy)
        throw conflict("That entry is a reversal, or is already reversed.");

      const { supplierId, kind, reference } = entry;
      const amountEur = entry.amountEur.negated().toFixed(2);
      const returns = await tx.coverEntry.findMany({
        where: { roundId, supplierId, returnsId: { not: null }, reversedBy: null },
      });
      if (returns.some(({ returnsId }) => returnsId === entryId))
        throw conflict("Some of that entry has been returned. Reverse that return first.");
      const { cover } = await loadParticipant(tx, roundId, supplierId);
      // Surplus goes back once the windows are over, when trades no longer use cover as they did.
      const left = sum([...cover.map(({ amount }) => amount), amountEur]).minus(
        sum(returns.map((one) => one.amountEur.toFixed())),
      );
      const held = (await loadCommitments(tx, roundId, [supplierId])).get(supplierId) ?? [];
      const used = sum(held.map((holding) => holding.cover));
      if (!entry.returnsId && left.lt(used)) {
        throw conflict(
          `That would leave ${formatEur(left)} of cover, and ${formatEur(used)} is used. Record the correct entry first, then reverse this one.`,
        );
      }
      await appendCover(tx, context, round, {
        supplierId,
        kind,
        reference,
        amountEur,
        lodgedAt: context.clock.now(),
        reversesId: entryId,
        reason,
      });
    }),
});
