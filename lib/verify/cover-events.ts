import { z } from "zod";
import { dec } from "@/lib/exact/decimal";
import { marginAgainst } from "@/lib/settlement/calls";
import { heldAt, piecesHeld } from "@/lib/settlement/cover";
import { DeliveryBook } from "./delivery-book";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import { coverEntry, ofSupplier, text } from "./entry-schemas";
import { event } from "./event";
import { known, RoundState } from "./round-state";

type Cover = z.output<typeof coverEntry>;

function addCover(state: RoundState, entry: Cover): void {
  state.participant(entry.supplierId).cover.push({
    id: entry.reversesId ?? entry.id,
    isReversal: entry.reversesId !== null,
    at: entry.countsFrom,
    amount: entry.amountEur,
    expiresOn: entry.expiresOn,
    corrects: entry.correctsId,
    confirmedDays: entry.confirmedDays,
  });
  state.cover.push(entry);
}

function lodgement(state: RoundState, entryId: string | undefined): RoundState["cover"][number] {
  return known(
    state.cover.find(({ id }) => id === entryId),
    `cover entry ${entryId}`,
  );
}

/** Only the amount may differ from the entry that it corrects, which has just been reversed. */
function correctCover(state: RoundState, entry: Cover): void {
  const { supplierId, lodgedAt, expiresOn, ...mistaken } = lodgement(state, entry.correctsId);
  known(
    state.cover.find(({ reversesId }) => reversesId === mistaken.id),
    `the reversal of ${mistaken.id}`,
  );
  const countsFrom = mistaken.backdated ? lodgedAt : mistaken.countsFrom;
  const expected = { supplierId, lodgedAt, expiresOn, countsFrom, confirmedDays: state.confirmedDays() };
  requireSame(`Cover entry ${entry.id}`, entry, { ...entry, ...expected }, LOG_AND_RULES);
  addCover(state, entry);
  state.book.forgetAll();
}

function backdateCover(state: RoundState, { entryId }: { entryId: string }): void {
  const entry = lodgement(state, entryId);
  entry.backdated = true;
  known(
    state.participant(entry.supplierId).cover.find(({ id }) => id === entryId),
    "its cover",
  ).at = entry.lodgedAt;
  state.book.forgetAll();
}

function checkReturn(book: DeliveryBook, { supplierId, amountEur, returnsId, lodgedAt }: Cover): void {
  const [lines, at] = [book.coverOf(supplierId), new Date(lodgedAt)];
  const { leftEur } = known(
    piecesHeld(lines, at).find(({ id }) => id === returnsId),
    `the lodgement ${returnsId}`,
  );
  const { surplus } = marginAgainst(book.latestPosition(supplierId), heldAt(lines, at));
  const returned = dec(amountEur).negated();
  if (returned.lte(0) || returned.gt(surplus) || returned.gt(leftEur)) {
    throw new Difference(
      `${returned.toFixed(2)} went back to ${supplierId}, from ${leftEur} lodged and a surplus of ${surplus}.`,
    );
  }
}

const uncorrected = coverEntry.omit({ correctsId: true, confirmedDays: true });

export const COVER_EVENTS = {
  "cover.lodged": event({
    data: uncorrected,
    says: "recorded {amountEur} of cover from {supplierId}[, reference {reference}]",
    replay: { round: addCover },
  }),
  "cover.reversed": event({
    data: uncorrected,
    says: "reversed cover of {supplierId}: {amountEur}",
    replay: { round: addCover },
    secondPerson: true,
  }),
  "cover.corrected": event({
    data: coverEntry,
    says: "corrected the cover {reference} of {supplierId} to {amountEur}",
    replay: { round: correctCover },
    secondPerson: true,
  }),
  "cover.backdated": event({
    data: ofSupplier.extend({ entryId: text }),
    says: "made cover of {supplierId} count from its lodging",
    replay: { round: backdateCover },
    secondPerson: true,
  }),
  "cover.returned": event({
    data: uncorrected,
    says: "returned surplus cover to {supplierId}: {amountEur}",
    replay: { delivery: checkReturn, round: addCover },
  }),
};
