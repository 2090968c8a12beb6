import { z } from "zod";
import { isoDate } from "@/lib/exact/schemas";
import { tradingDays, windowOn } from "@/lib/rules/calendar";
import { formulaeInputId } from "@/lib/rules/price-inputs";
import { mwGrid } from "@/lib/rules/schemas";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import { datedChangeEntry, formulaeEntry, ofSupplier, termsEntry, text } from "./entry-schemas";
import { event } from "./event";
import type { LogEntry } from "./round-file";
import type { RoundState } from "./round-state";

const receivedOn = isoDate.nullable().default(null);

const participantEntry = ofSupplier.extend({
  newEntrant: z.boolean().default(false),
  unaffiliatedRecord: text.nullable().default(null),
  masterAgreementOn: receivedOn,
  creditCoverOn: receivedOn,
  tradingMandateOn: receivedOn,
  authorisedTradersOn: receivedOn,
  carriedFrom: text.optional(),
});

const draftEntry = termsEntry.extend({
  name: text,
  requiresPriceApproval: z.boolean(),
  supplierIds: z.array(text).default([]),
});

const eligibilityEntry = ofSupplier.extend({
  version: z.int(),
  mw: mwGrid,
  isCorrection: z.literal(true).optional(),
});

function saveParticipant(
  state: RoundState,
  { supplierId: id, carriedFrom, ...papers }: z.output<typeof participantEntry>,
): void {
  const before = state.participants.get(id) ?? {
    id,
    eligibilityMw: {},
    matrices: [],
    cover: [],
    amendments: [],
    suspensions: [],
  };
  state.participants.set(id, { ...before, papers, newEntrant: papers.newEntrant });
  state.book.forgetPools();
}

function removeParticipant(state: RoundState, { supplierId }: { supplierId: string }): void {
  const { id, matrices, cover } = state.participant(supplierId);
  const elected = [...state.elections.values()].some(({ facts }) => facts.supplierId === id);
  if (elected || matrices.length > 0 || cover.length > 0)
    throw new Difference(`${id} had eligibility, cover or an election, so it could not be removed.`);
  state.participants.delete(id);
}

function saveDraft(state: RoundState, data: z.output<typeof draftEntry>): void {
  if (state.details.opened) throw new Difference("The round was open, so its terms were locked.");
  const { name, terms, requiresPriceApproval, supplierIds } = data;
  state.terms = terms;
  state.details = { name, requiresPriceApproval, opened: false };
  for (const supplierId of supplierIds) saveParticipant(state, participantEntry.parse({ supplierId }));
}

function setTerms(state: RoundState, data: z.output<typeof termsEntry>): void {
  state.terms = data.terms;
  state.details.opened = true;
  for (const day of tradingDays(state.terms).filter(({ date }) => !state.days.has(date)))
    state.days.set(day.date, {
      ...day,
      status: "open",
      closings: 0,
      decided: new Map(),
      trades: [],
      pricings: [],
    });
  state.book.forgetPools();
}

function removeDay(state: RoundState, data: z.output<typeof termsEntry>): void {
  setTerms(state, data);
  for (const { date, status } of [...state.days.values()].filter((day) => !windowOn(state.terms, day.date))) {
    const elected = [...state.elections.values()].some(
      (one) => one.date === date && one.outcome.refusal === null,
    );
    if (elected || status !== "open") throw new Difference(`${date} had begun, so it could not be removed.`);
    state.days.delete(date);
  }
}

function setEligibility(state: RoundState, data: z.output<typeof eligibilityEntry>): void {
  const { supplierId, version, mw, isCorrection = false } = data;
  requireSame("Its version", version, state.addMatrix(supplierId, { mw, isCorrection }), LOG_AND_RULES);
}

/** A correction is logged as its approver's act, and names its author. */
const publicationEntry = formulaeEntry.extend({ authorId: text.optional() });

function addFormulae(
  state: RoundState,
  { authorId, ...formulae }: z.output<typeof publicationEntry>,
  entry: LogEntry,
): void {
  state.formulaeAuthorIds.push(authorId ?? entry.actorId);
  if (state.logFormat >= 3 && formulae.corrects && authorId && authorId !== entry.actorId)
    state.approvals.set(formulaeInputId(formulae.version), entry.actorName);
  requireSame("Its version", formulae.version, state.formulae.push(formulae), LOG_AND_RULES);
}

export const SETUP_EVENTS = {
  "round.created": event({
    data: draftEntry,
    says: "created the draft round {name}",
    replay: { round: saveDraft },
  }),
  "round.edited": event({
    data: draftEntry,
    says: "edited the draft round {name}",
    replay: { round: saveDraft },
  }),
  "round.opened": event({
    data: termsEntry.extend({ name: text }),
    says: "opened the round {name}",
    replay: { round: setTerms },
  }),
  "round.discarded": event({
    data: z.object({ roundId: text, name: text, reason: text }),
    says: "discarded the draft round {name} ({roundId})",
    replay: "changes no figure",
  }),
  "window.suspended": event({
    data: datedChangeEntry,
    says: "suspended the window",
    replay: { round: setTerms },
  }),
  "window.resumed": event({
    data: datedChangeEntry,
    says: "resumed the window",
    replay: { round: setTerms },
    secondPerson: true,
  }),
  "window.day-added": event({
    data: datedChangeEntry,
    says: "changed the window: {subject}",
    replay: { round: setTerms },
  }),
  "window.day-removed": event({
    data: datedChangeEntry,
    says: "changed the window: {subject}",
    replay: { round: removeDay },
  }),
  "baseline.changed": event({
    data: datedChangeEntry,
    says: "set {subject}",
    replay: { round: setTerms },
  }),
  "delivery-terms.changed": event({
    data: datedChangeEntry,
    says: "set {subject}",
    replay: { round: setTerms },
  }),
  "participant.saved": event({
    data: participantEntry,
    says: "recorded the place and papers of {supplierId} in the round[, carried forward from {carriedFrom}]",
    replay: { round: saveParticipant },
  }),
  "participant.removed": event({
    data: ofSupplier,
    says: "took {supplierId} out of the round",
    replay: { round: removeParticipant },
  }),
  "eligibility.set": event({
    data: eligibilityEntry,
    says: "recorded version {version} of the eligibility of {supplierId}",
    replay: { round: setEligibility },
    secondPerson: ({ isCorrection }) => isCorrection === true,
  }),
  "formulae.published": event({
    data: publicationEntry,
    says: "published version {version} of the formulae, from {effectiveFrom}",
    replay: { round: addFormulae },
    secondPerson: ({ corrects }) => corrects !== undefined,
  }),
};
