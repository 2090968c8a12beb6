import { formatEur, formatInstant } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { decideAgain } from "@/lib/ledger/decisions/decide-again";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { loadCoverLedger } from "@/lib/ledger/suppliers/cover-ledger";
import { loadParticipant } from "@/lib/ledger/suppliers/load-participants";
import { command } from "../command";
import { theOpenRound } from "../locks";

/** Section 8 tests what was lodged, so cover that the desk recorded late can be made to count from then. */
export const backdateCover = command({
  name: "backdateCover",
  roles: DESK,
  input: roundInput.extend({ entryId: recordId, reason: reasonText }),
  locks: theOpenRound,
  secondPerson: true,
  async change({ tx, context, round, register }, { roundId, entryId, reason }) {
    const { supplierId } = found(
      await tx.coverEntry.findFirst({ where: { id: entryId, roundId } }),
      "cover entry",
    );
    const entry = (await loadCoverLedger(tx, roundId, supplierId)).find(({ id }) => id === entryId);
    if (!entry?.backdatable)
      throw conflict("That entry counts from its lodging already, or is not a lodgement that stands.");
    const { name } = await loadParticipant(tx, roundId, supplierId);
    const date = irishDate(entry.lodgedAt);
    const summary = `${formatEur(entry.amountEur)} of cover from ${name} (${entry.reference}) counts from its lodging on ${formatInstant(entry.lodgedAt)}.`;
    await register({ kind: "cover-backdated", supplierId, date, summary, reason });
    await tx.coverBackdating.create({ data: { entryId } });
    await appendAudit(tx, context, roundId, "cover.backdated", { supplierId, entryId });
    await decideAgain(tx, context, round, {
      from: date,
      cause: "Cover that the desk recorded late now counts from its lodging.",
    });
  },
});
