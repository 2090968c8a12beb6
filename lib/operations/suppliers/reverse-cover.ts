import { sum } from "@/lib/exact/decimal";
import { formatEur } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { recordCorrection } from "@/lib/ledger/corrections/register";
import { loadCommitments } from "@/lib/ledger/positions/holdings";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { appendCover } from "@/lib/ledger/suppliers/append-cover";
import { loadParticipant } from "@/lib/ledger/suppliers/load-participants";
import { reviewed } from "../reviewed";

export const reverseCover = reviewed({
  roles: DESK,
  input: roundInput.extend({ entryId: recordId, reason: reasonText }),
  allowsDraft: true,
  reach: ({ roundId }, { clock }) => ({ roundId, from: irishDate(clock.now()) }),
  async change({ tx, context, round }, { roundId, entryId, reason }): Promise<void> {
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
    const { name, cover, amendments } = await loadParticipant(tx, roundId, supplierId);
    const counts = ({ expiresOn }: { expiresOn?: string | null }): boolean =>
      !expiresOn || expiresOn >= irishDate(context.clock.now());
    // Surplus goes back once the windows are over, when trades no longer use cover as they did.
    const left = sum([...cover.filter(counts).map(({ amount }) => amount), amountEur]).minus(
      sum(returns.filter(counts).map((one) => one.amountEur.toFixed())),
    );
    const held = (await loadCommitments(tx, roundId, [supplierId])).get(supplierId) ?? [];
    const used = sum([...held, ...amendments].map((holding) => holding.cover));
    if (!entry.returnsId && counts(entry) && left.lt(used)) {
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
    const summary = `The entry of ${formatEur(entry.amountEur.toFixed())} (${reference}) in the cover of ${name} is reversed.`;
    if (round.openedAt)
      await recordCorrection(tx, context, round, {
        kind: "cover-reversed",
        supplierId,
        date: null,
        summary,
        reason,
      });
  },
});
