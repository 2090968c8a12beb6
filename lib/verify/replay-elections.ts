import { groupBy, present } from "@/lib/exact/collections";
import { irishDate } from "@/lib/exact/irish-time";
import { parseInput } from "@/lib/exact/schemas";
import { cellKey, cellName } from "@/lib/rules/cells";
import { decideDay, type Decision } from "@/lib/rules/election";
import { hasVolume, type Line } from "@/lib/rules/line";
import { barAt } from "@/lib/rules/papers";
import { poolMw } from "@/lib/rules/pool";
import { onRecord } from "@/lib/rules/supplier";
import { Difference, LOG_AND_RULES, requireSame } from "./difference";
import { closingEntry, dayEntry, electionEntry, outcomeEntry, poolEntry } from "./entry-schemas";
import { loggedLines } from "./logged-lines";
import type { LogEntry } from "./round-file";
import { known, type LoggedElection, type Replay, type RoundState, type Trade } from "./round-state";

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

function receiveElection(state: RoundState, data: unknown, entry: LogEntry): void {
  const { follows: stated, ...facts } = parseInput(electionEntry, data);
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
    outcome: parseInput(outcomeEntry, data),
  };
  checkOutcome(state, logged);
  if (logged.outcome.refusal === null && state.day(date).status !== "open")
    throw new Difference(`Election ${id} stands, but ${date} was already final.`);
  state.elections.set(id, logged);
  state.book.add(date, logged.election);
}

function reviseElection(state: RoundState, data: unknown): void {
  const outcome = parseInput(outcomeEntry, data);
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

function closeDay(state: RoundState, data: unknown): void {
  const { date, trades } = parseInput(closingEntry, data);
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

function reopenDay(state: RoundState, data: unknown): void {
  const day = state.day(parseInput(dayEntry, data).date);
  if (day.status !== "closed")
    throw new Difference(`${day.date} was ${day.status}, so it could not be reopened.`);
  day.status = "open";
  day.trades = [];
  if (day.window === "initial") state.isPoolPublished = false;
}

function publishPool(state: RoundState, data: unknown): void {
  const pool = state.book.poolBefore(state.terms.supplementalWindow.first);
  requireSame("The pool", parseInput(poolEntry, data).poolMw, poolMw(pool), LOG_AND_RULES);
  state.isPoolPublished = true;
}

export const ELECTION_REPLAYS: Record<string, Replay> = {
  "election.received": receiveElection,
  "election.revised": reviseElection,
  "day.closed": closeDay,
  "day.reopened": reopenDay,
  "pool.published": publishPool,
};
