import { setTimeout as sleep } from "node:timers/promises";
import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { irishDate } from "@/lib/exact/irish-time";
import { found } from "@/lib/ledger/base/errors";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import { recordElections } from "@/lib/ledger/decisions/record-elections";
import type { Submission } from "@/lib/ledger/decisions/submission";
import { lockRound } from "@/lib/ledger/rounds/load-round";
import { awaitTimelyElections } from "@/lib/ledger/rounds/timely-elections";
import { transaction } from "@/lib/platform/db";
import { electionTimes, isSuspended } from "@/lib/rules/calendar";
import type { RoundTerms } from "@/lib/rules/terms";

interface Waiting {
  submission: Submission;
  /** For the elections that were stamped in time. */
  hasWaited: boolean;
  resolve: (receipt: Receipt) => void;
  reject: (error: unknown) => void;
}

const MAX_BATCH = 100;
const MAX_LINGER_MS = 20;

/** By round and date. A queue exists while a batch of it is being stored. */
const queues = new Map<string, Waiting[]>();

/** When the window had closed, or been suspended, before this moment. */
function closedSince(terms: RoundTerms, date: IsoDate, at: Date): Date | undefined {
  const { closesAt } = electionTimes(terms, date);
  if (at >= closesAt) return closesAt;
  if (!isSuspended(terms, at)) return undefined;
  return terms.suspensions.map(({ from }) => new Date(from)).findLast((from) => from <= at);
}

async function storeBatch(roundId: string, date: IsoDate, batch: Waiting[]): Promise<void> {
  try {
    const { holds, ready, receipts } = await transaction(async (tx) => {
      const round = await lockRound(tx, roundId);
      found(round.openedAt, "round");
      const holds = batch.map(({ submission, hasWaited }) =>
        hasWaited ? undefined : closedSince(round.terms, date, submission.receivedAt),
      );
      const ready = batch.filter((_, index) => !holds[index]);
      const submissions = ready.map(({ submission }) => submission);
      const receipts = ready.length > 0 ? await recordElections(tx, round, date, submissions) : [];
      return { holds, ready, receipts };
    });
    ready.forEach(({ resolve }, index) => resolve(present(receipts[index], "a receipt")));
    holds.forEach((closedAt, index) => closedAt && holdBack(present(batch[index], "an election"), closedAt));
  } catch (error) {
    if (batch.length === 1) return batch[0]?.reject(error);
    // One bad submission must not fail the others.
    const half = Math.ceil(batch.length / 2);
    await storeBatch(roundId, date, batch.slice(0, half));
    await storeBatch(roundId, date, batch.slice(half));
  }
}

/** A late election may be the retry of a timely one that is still on its way, and must not take its key first. */
function holdBack(late: Waiting, closesAt: Date): void {
  awaitTimelyElections(late.submission.context.clock, closesAt).then(
    () => join({ ...late, hasWaited: true }),
    late.reject,
  );
}

/** A shared commit means that more are coming, and a fuller batch costs less for each. They are already stamped. */
async function linger(queue: Waiting[], size: number): Promise<void> {
  const endMs = performance.now() + MAX_LINGER_MS;
  while (queue.length < size && performance.now() < endMs) await sleep(1);
}

async function drain(key: string, roundId: string, date: IsoDate, queue: Waiting[]): Promise<void> {
  queues.set(key, queue);
  while (queue.length > 0) {
    const batch = queue.splice(0, MAX_BATCH);
    await storeBatch(roundId, date, batch);
    if (batch.length > 1) await linger(queue, Math.min(MAX_BATCH, queue.length + batch.length));
  }
  queues.delete(key);
}

function join(waiting: Waiting): void {
  const { roundId, receivedAt } = waiting.submission;
  const date = irishDate(receivedAt);
  const key = `${roundId} ${date}`;
  const queue = queues.get(key);
  if (queue) queue.push(waiting);
  else void drain(key, roundId, date, [waiting]);
}

/**
 * Stores an election, and answers once it is on disk. A round's writes take turns, so those that arrive
 * during one commit share the next: the busier the rush, the less each election costs.
 */
export function takeElection(submission: Submission): Promise<Receipt> {
  return new Promise((resolve, reject) => join({ submission, hasWaited: false, resolve, reject }));
}
