import { z } from "zod";
import { isoDate } from "@/lib/exact/schemas";
import { Difference } from "./difference";
import { dayEntry, instant, loggedLetters, ofSupplier, text } from "./entry-schemas";
import { event } from "./event";
import { issueLetters } from "./price-events";
import type { LogEntry } from "./round-file";
import { known, type RoundState } from "./round-state";

const correctionEntry = z.object({
  id: text,
  kind: text,
  supplierId: text.nullable(),
  date: isoDate.nullable(),
  summary: text,
  reason: text,
  madeBy: text,
  approvedBy: text.nullable(),
  madeAt: instant,
});
const summarised = z.object({ summary: text });
const approvalEntry = summarised.extend({ proposalId: text, proposedById: text, proposedBy: text });
const withdrawalEntry = ofSupplier.extend({ reference: text });
const suspensionEntry = ofSupplier.extend({ from: instant });
const resumptionEntry = ofSupplier.extend({ until: instant });
const reissueEntry = dayEntry.extend({ supplierId: text, letters: loggedLetters });

function propose(state: RoundState, { summary }: { summary: string }, { actorId }: LogEntry): void {
  state.proposals.add(`${actorId} ${summary}`);
}

function approve(state: RoundState, data: z.output<typeof approvalEntry>, entry: LogEntry): void {
  const { proposalId, proposedById, proposedBy, summary } = data;
  if (!state.proposals.has(`${proposedById} ${summary}`))
    throw new Difference(`${proposedBy} had not proposed this.`);
  if (proposedById === entry.actorId) throw new Difference(`${entry.actorName} approved their own proposal.`);
  state.approvedProposals.set(proposalId, entry.actorId);
}

function withdrawElection(state: RoundState, data: z.output<typeof withdrawalEntry>): void {
  const { reference } = data;
  const { facts, election, date } = known(state.elections.get(reference), `election ${reference}`);
  if (facts.channel === "web" || facts.channel === "api" || state.days.get(date)?.status === "confirmed")
    throw new Difference(
      `Election ${reference} was the supplier's own, or confirmed, so it could not be withdrawn.`,
    );
  election.withdrawn = true;
  state.book.forgetAll();
}

function suspend(state: RoundState, data: z.output<typeof suspensionEntry>): void {
  const { supplierId, from } = data;
  state.participant(supplierId).suspensions.push({ from, until: null });
}

function resume(state: RoundState, data: z.output<typeof resumptionEntry>): void {
  const { supplierId, until } = data;
  for (const suspension of state.participant(supplierId).suspensions) suspension.until ??= until;
}

function reissueLetters(state: RoundState, data: z.output<typeof reissueEntry>): void {
  const { date, letters } = data;
  const { trades, pricings } = state.day(date);
  const reissued = new Set(letters.map(({ tradeId }) => tradeId));
  issueLetters(
    state,
    trades.filter(({ id }) => reissued.has(id)),
    known(pricings.at(-1), `prices for ${date}`),
    letters,
  );
}

export const CORRECTION_EVENTS = {
  "correction.recorded": event({
    data: correctionEntry,
    says: "made a correction: {summary}",
    replay: { round: (state, correction) => state.corrections.push(correction) },
  }),
  "correction.proposed": event({
    data: summarised.extend({ reason: text }),
    says: "proposed a correction: {summary}",
    replay: { round: propose },
  }),
  "correction.approved": event({
    data: approvalEntry,
    says: "approved a correction by {proposedBy}: {summary}",
    replay: { round: approve },
  }),
  "correction.dropped": event({
    data: summarised.extend({ reason: text.optional() }),
    says: "dropped a proposed correction: {summary}",
    replay: "changes no figure",
  }),
  "election.withdrawn": event({
    data: withdrawalEntry,
    says: "withdrew the form {reference}, keyed in for {supplierId}",
    replay: { round: withdrawElection },
    secondPerson: true,
  }),
  "letters.reissued": event({
    data: reissueEntry,
    says: "reissued {letters:letter} of {date} to {supplierId}",
    replay: { round: reissueLetters },
    secondPerson: true,
  }),
  "supplier.suspended": event({
    data: suspensionEntry,
    says: "suspended {supplierId}",
    replay: { round: suspend },
  }),
  "supplier.resumed": event({
    data: resumptionEntry,
    says: "lifted the suspension of {supplierId}",
    replay: { round: resume },
    secondPerson: true,
  }),
};
