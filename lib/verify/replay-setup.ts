import { parseInput } from "@/lib/exact/schemas";
import { tradingDays, windowOn } from "@/lib/rules/calendar";
import { correctedMatrices } from "@/lib/rules/supplier";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import {
  coverEntry,
  eligibilityEntry,
  formulaeEntry,
  participantEntry,
  roundEntry,
  termsEntry,
} from "./entry-schemas";
import type { Replay, RoundState } from "./round-state";

function saveParticipant(state: RoundState, data: unknown): void {
  const { supplierId: id, ...papers } = parseInput(participantEntry, data);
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

function removeParticipant(state: RoundState, data: unknown): void {
  const { id, matrices, cover } = state.participant(parseInput(participantEntry, data).supplierId);
  const elected = [...state.elections.values()].some(({ facts }) => facts.supplierId === id);
  if (elected || matrices.length > 0 || cover.length > 0)
    throw new Difference(`${id} had eligibility, cover or an election, so it could not be removed.`);
  state.participants.delete(id);
}

function saveDraft(state: RoundState, data: unknown): void {
  if (state.details.opened) throw new Difference("The round was open, so its terms were locked.");
  const { name, terms, requiresPriceApproval, supplierIds } = parseInput(roundEntry, data);
  state.terms = terms;
  state.details = { name, requiresPriceApproval, opened: false };
  for (const supplierId of supplierIds) saveParticipant(state, { supplierId });
}

function setTerms(state: RoundState, data: unknown): void {
  state.terms = parseInput(termsEntry, data).terms;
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

function removeDay(state: RoundState, data: unknown): void {
  setTerms(state, data);
  for (const { date, status } of [...state.days.values()].filter((day) => !windowOn(state.terms, day.date))) {
    const elected = [...state.elections.values()].some(
      (one) => one.date === date && one.outcome.refusal === null,
    );
    if (elected || status !== "open") throw new Difference(`${date} had begun, so it could not be removed.`);
    state.days.delete(date);
  }
}

function setEligibility(state: RoundState, data: unknown): void {
  const { supplierId, version, mw, isCorrection = false } = parseInput(eligibilityEntry, data);
  const participant = state.participant(supplierId);
  requireSame("Its version", version, participant.matrices.push({ mw, isCorrection }), LOG_AND_RULES);
  participant.eligibilityMw = mw;
  state.book.forgetPools();
  if (!isCorrection) return;
  const corrected = correctedMatrices(participant.matrices);
  for (const { facts, election } of state.elections.values())
    if (facts.supplierId === supplierId)
      election.eligibilityMw = corrected[facts.eligibilityVersion - 1] ?? {};
  state.book.forgetAll();
}

function addCover(state: RoundState, data: unknown): void {
  const entry = parseInput(coverEntry, data);
  state.participant(entry.supplierId).cover.push({
    id: entry.reversesId ?? entry.id,
    isReversal: entry.reversesId !== null,
    at: entry.countsFrom,
    amount: entry.amountEur,
    expiresOn: entry.expiresOn,
  });
  state.cover.push(entry);
}

function addFormulae(state: RoundState, data: unknown): void {
  const formulae = parseInput(formulaeEntry, data);
  requireSame("Its version", formulae.version, state.formulae.push(formulae), LOG_AND_RULES);
}

export const SETUP_REPLAYS: Record<string, Replay> = {
  "round.created": saveDraft,
  "round.edited": saveDraft,
  "round.opened": setTerms,
  "window.suspended": setTerms,
  "window.resumed": setTerms,
  "window.day-added": setTerms,
  "window.day-removed": removeDay,
  "baseline.changed": setTerms,
  "delivery-terms.changed": setTerms,
  "participant.saved": saveParticipant,
  "participant.removed": removeParticipant,
  "eligibility.set": setEligibility,
  "cover.lodged": addCover,
  "cover.reversed": addCover,
  "cover.returned": addCover,
  "formulae.published": addFormulae,
};
