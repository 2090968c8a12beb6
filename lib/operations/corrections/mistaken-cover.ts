import { present } from "@/lib/exact/collections";
import { dec } from "@/lib/exact/decimal";
import { formatEur } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { euroAmount, reasonText, recordId } from "@/lib/ledger/base/inputs";
import { decideAgain } from "@/lib/ledger/decisions/decide-again";
import { loadMarginStandings } from "@/lib/ledger/delivery/margin-standing";
import { loadStandings } from "@/lib/ledger/positions/standing";
import { afterLastReceipt } from "@/lib/ledger/rounds/after-last-receipt";
import { loadConfirmedDays } from "@/lib/ledger/rounds/load-day";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { appendCover, storeCoverEntry, type NewCoverEntry } from "@/lib/ledger/suppliers/append-cover";
import { loadParticipant } from "@/lib/ledger/suppliers/load-participants";
import type { Db } from "@/lib/platform/db";
import type { CoverEntry } from "@/lib/platform/generated/client";
import { command } from "../command";
import { theRound } from "../locks";
import { Work } from "../work";

const mistakenEntry = roundInput.extend({ entryId: recordId, reason: reasonText });

/** An entry that stands, and that nothing else in the ledger has been taken from. */
async function loadStandingEntry(
  tx: Db,
  roundId: string,
  id: string,
): Promise<CoverEntry & { isBackdated: boolean }> {
  const { reversedBy, returnedBy, backdating, ...entry } = found(
    await tx.coverEntry.findFirst({
      where: { id, roundId },
      include: { reversedBy: true, backdating: true, returnedBy: { where: { reversedBy: null } } },
    }),
    "cover entry",
  );
  if (entry.reversesId || reversedBy) throw conflict("That entry is a reversal, or is already reversed.");
  if (returnedBy.length > 0)
    throw conflict("Some of that entry has been returned. Reverse that return first.");
  return { ...entry, isBackdated: backdating !== null };
}

function reversalOf(
  { id, supplierId, kind, reference, amountEur }: CoverEntry,
  now: Date,
  reason: string,
): NewCoverEntry {
  return {
    supplierId,
    kind,
    reference,
    amountEur: amountEur.negated().toFixed(2),
    lodgedAt: now,
    reversesId: id,
    reason,
  };
}

/** Trades stand whatever becomes of their cover. Once margin has been run, its exposure is what needs covering. */
async function warnOfShortfall({ tx, context, round, warnings }: Work, supplierId: string): Promise<void> {
  const now = await afterLastReceipt(tx, context, { roundId: round.id, supplierId });
  const {
    name,
    coverLodgedEur: heldEur,
    coverUsedEur,
  } = present((await loadStandings(tx, round, now, [supplierId]))[0], "a standing");
  const [margin] = await loadMarginStandings(tx, round, now, supplierId);
  const neededEur = margin?.position.exposure ?? coverUsedEur;
  const shortEur = dec(neededEur).minus(heldEur);
  if (shortEur.gt(0))
    warnings.push(
      `This leaves ${name} short by ${formatEur(shortEur)}: it has ${formatEur(heldEur)} of cover, and its trades need ${formatEur(neededEur)}. The trades stand.`,
    );
}

/** For cover that does not exist. It backs no election that is recorded afterwards. */
export const reverseCover = command({
  name: "reverseCover",
  roles: DESK,
  input: mistakenEntry,
  locks: theRound,
  review: () => null,
  secondPerson: true,
  async change(work, { roundId, entryId, reason }): Promise<void> {
    const { tx, context, round, register } = work;
    const entry = await loadStandingEntry(tx, roundId, entryId);
    const { supplierId, reference, amountEur } = entry;
    const { name } = await loadParticipant(tx, roundId, supplierId);
    await appendCover(tx, context, round, reversalOf(entry, context.clock.now(), reason));
    const summary = `The entry of ${formatEur(amountEur.toFixed())} (${reference}) in the cover of ${name} is reversed.`;
    await register({ kind: "cover-reversed", supplierId, date: null, summary, reason });
    await warnOfShortfall(work, supplierId);
  },
});

/** For a mistyped amount. Every day that is not confirmed is decided again, as if the right one had been recorded at first. */
export const correctCover = command({
  name: "correctCover",
  roles: DESK,
  input: mistakenEntry.extend({ amountEur: euroAmount }),
  locks: theRound,
  secondPerson: true,
  async change(work, { roundId, entryId, amountEur, reason }): Promise<{ entryId: string }> {
    const { tx, context, round, register } = work;
    const entry = await loadStandingEntry(tx, roundId, entryId);
    const { supplierId, kind, reference, lodgedAt, expiresOn } = entry;
    if (entry.returnsId)
      throw conflict("That entry is a return. Reverse it, and then return the right amount.");
    if (entry.amountEur.eq(amountEur)) throw InputError.at("amountEur", "is the amount that is recorded");
    const { name } = await loadParticipant(tx, roundId, supplierId);
    const summary = `The cover of ${name} under ${reference} is ${formatEur(amountEur)}, not ${formatEur(entry.amountEur.toFixed())}.`;
    await register({ kind: "cover-corrected", supplierId, date: null, summary, reason });

    await storeCoverEntry(tx, context, roundId, reversalOf(entry, context.clock.now(), reason));
    const { id } = await storeCoverEntry(tx, context, roundId, {
      ...{ supplierId, kind, reference, amountEur, lodgedAt, expiresOn },
      correctsId: entryId,
      countsFrom: entry.isBackdated ? lodgedAt : entry.countsFrom,
      confirmedDays: await loadConfirmedDays(tx, roundId),
    });
    await decideAgain(tx, context, round, {
      from: irishDate(lodgedAt),
      cause: "The desk has corrected an amount of cover.",
      thenWhat: "make this correction again",
    });
    await warnOfShortfall(work, supplierId);
    return { entryId: id };
  },
});
