import { z } from "zod";
import { groupBy, present } from "@/lib/exact/collections";
import { irishDate } from "@/lib/exact/irish-time";
import { cellKey, cellName } from "@/lib/rules/cells";
import { decideDay, type Decision } from "@/lib/rules/election";
import { hasVolume, type Line } from "@/lib/rules/line";
import { barAt } from "@/lib/rules/papers";
import { poolMw } from "@/lib/rules/pool";
import { productSchema, quarterSchema } from "@/lib/rules/schemas";
import { onRecord } from "@/lib/rules/supplier";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import { dayEntry, electionEntry, ofSupplier, outcomeEntry, text } from "./entry-schemas";
import { event } from "./event";
import { loggedLines } from "./logged-lines";
import type { LogEntry } from "./round-file";
import { known, type LoggedElection, type RoundState, type Trade } from "./round-state";

const receiptEntry = electionEntry.extend(outcomeEntry.shape);
const revisionEntry = outcomeEntry.extend(ofSupplier.shape);
const closingEntry = dayEntry.extend({
  window: text,
  trades: z.array(
    z.looseObject({ id: text, supplierId: text, product: productSchema, quarter: quarterSchema }),
  ),
});
const poolEntry = z.object({ poolMw: z.unknown(), supplierIds: z.array(text) });

export function requireOutcome(
  { outcome }: LoggedElection,
  { refusal, lines }: Pick<Decision, "refusal" | "lines">,
): void {
  const { reference } = outcome;
  requireSame(
    `Election ${reference}`,
    outcome,
    { reference, refusal, lines: loggedLines(lines) },
    LOG_AND_RULES,
  );
}

/**
 * What a receipt or a revision said must have been right when it was said. The form that makes one "already
 * elected" may be logged just after it, so that refusal is checked when the day closes, and again at the end.
 */
function checkOutcome(state: RoundState, logged: LoggedElection): void {
  const [alone] = decideDay(state.terms, [...state.participants.values()], state.book.startOf(logged.date), [
    logged.election,
  ]);
  const decision = present(alone, "a decision");
  const displaced = decision.refusal === null && logged.outcome.refusal === "already-elected";
  requireOutcome(logged, displaced ? { refusal: "already-elected", lines: [] } : decision);
}

function receiveElection(state: RoundState, data: z.output<typeof receiptEntry>, entry: LogEntry): void {
  const { follows: stated, refusal, lines, ...facts } = data;
  const { reference: id, supplierId: supplier, receivedAt, percent, bar, eligibilityVersion } = facts;
  if (state.elections.has(id)) throw new Difference(`Election ${id} was already in the log.`);
  const participant = state.participant(supplier);
  const { papers, suspensions, matrices, eligibilityMw } = participant;
  state.statesFollows ||= stated !== undefined;
  const follows = state.statesFollows ? onRecord(participant) : [];
  const date = irishDate(receivedAt);
  const judged = bar === "unclear" || bar === "not-authorised";
  requireSame(
    `Election ${id}`,
    { bar, eligibilityVersion, follows: stated ?? [] },
    {
      bar: judged ? bar : barAt(state.terms, { ...papers, suspensions }, new Date(receivedAt)),
      follows,
      eligibilityVersion: matrices.length,
    },
    LOG_AND_RULES,
  );
  const logged = {
    facts: { ...facts, ...(follows.length > 0 && { follows }), auditHash: entry.hash },
    date,
    election: { id, supplier, receivedAt, percent, bar, eligibilityMw, follows },
    outcome: { reference: id, refusal, lines },
  };
  checkOutcome(state, logged);
  if (logged.outcome.refusal === null && state.day(date).status !== "open")
    throw new Difference(`Election ${id} stands, but ${date} was already final.`);
  state.elections.set(id, logged);
  state.book.add(date, logged.election);
}

function reviseElection(state: RoundState, data: z.output<typeof revisionEntry>): void {
  const { supplierId, ...outcome } = data;
  const logged = known(state.elections.get(outcome.reference), `election ${outcome.reference}`);
  logged.outcome = outcome;
  checkOutcome(state, logged);
}

/** The trades that a day's decisions make, by supplier and cell. */
function tradesOf(decisions: Decision[]): Map<string, Omit<Trade, "id" | "date" | "window">> {
  return new Map(
    decisions.flatMap(({ id: electionReference, supplier: supplierId, lines }) =>
      lines
        .filter(hasVolume)
        .map(({ product, quarter, percent, mw, mwh, cover: coverEur }) => [
          `${supplierId} ${cellKey({ product, quarter })}`,
          { electionReference, supplierId, product, quarter, percent, mw, mwh, coverEur },
        ]),
    ),
  );
}

/** The same trades, each once, as these decisions make. */
function requireTrades(
  trades: Pick<Trade, "id" | "supplierId" | "product" | "quarter">[],
  decisions: Decision[],
): Omit<Trade, "date" | "window">[] {
  const expected = tradesOf(decisions);
  const matched = trades.map((trade) => {
    const key = `${trade.supplierId} ${cellKey(trade)}`;
    const made = expected.get(key);
    if (!made) throw new Difference(`Trade ${trade.id} follows from no election.`);
    requireSame(`Trade ${trade.id}`, trade, { ...made, id: trade.id }, LOG_AND_RULES);
    expected.delete(key);
    return { ...made, id: trade.id };
  });
  const [missing] = expected.values();
  if (missing)
    throw new Difference(
      `Election ${missing.electionReference} makes a trade in ${cellName(missing)}, which the log lacks.`,
    );
  return matched;
}

/** A correction reaches back, but what a day's last close logged must still be what its elections give. */
export function requireTradesStand(
  { days }: RoundState,
  { date, election }: LoggedElection,
  lines: Line[],
): void {
  const day = days.get(date);
  if (!day || day.status === "open") return;
  const decision = { id: election.id, supplier: election.supplier, refusal: null, lines };
  requireTrades(day.decided.get(election.id) ?? [], [decision]);
}

function closeDay(state: RoundState, data: z.output<typeof closingEntry>): void {
  const { date, trades } = data;
  const day = state.day(date);
  if (day.status !== "open") throw new Difference(`${date} was already ${day.status}.`);
  const { decisions } = state.book.outcomeOf(date);
  for (const { id, refusal, validLines } of decisions)
    requireOutcome(present(state.elections.get(id), "an election"), { refusal, lines: validLines });
  day.trades = requireTrades(trades, decisions).map((trade) => ({ ...trade, date, window: day.window }));
  day.decided = groupBy(trades, (trade) => String(trade.electionReference));
  day.status = "closed";
  day.closings += 1;
}

function reopenDay(state: RoundState, data: z.output<typeof dayEntry>): void {
  const day = state.day(data.date);
  if (day.status !== "closed")
    throw new Difference(`${day.date} was ${day.status}, so it could not be reopened.`);
  day.status = "open";
  day.trades = [];
  if (day.window === "initial") state.isPoolPublished = false;
}

function publishPool(state: RoundState, data: z.output<typeof poolEntry>): void {
  const pool = state.book.poolBefore(state.terms.supplementalWindow.first);
  requireSame("The pool", data.poolMw, poolMw(pool), LOG_AND_RULES);
  state.isPoolPublished = true;
}

export const ELECTION_EVENTS = {
  "election.received": event({
    data: receiptEntry,
    says: "entered election {reference} for {supplierId}[, which was refused: {refusal}]",
    replay: { round: receiveElection },
  }),
  "election.revised": event({
    data: revisionEntry,
    says: "decided election {reference} of {supplierId} again[, and it is now refused: {refusal}]",
    replay: { round: reviseElection },
  }),
  "day.closed": event({
    data: closingEntry,
    says: "closed {date}, with {trades:trade}",
    replay: { round: closeDay },
  }),
  "day.reopened": event({
    data: dayEntry.extend({ reason: text }),
    says: "reopened {date}",
    replay: { round: reopenDay },
  }),
  "pool.published": event({
    data: poolEntry,
    says: "published the supplemental quantities to {supplierIds:supplier}",
    replay: { round: publishPool },
  }),
};
