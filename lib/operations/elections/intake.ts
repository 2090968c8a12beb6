import { setTimeout as sleep } from "node:timers/promises";
import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { irishDate } from "@/lib/exact/irish-time";
import { found } from "@/lib/ledger/base/errors";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import { recordElections } from "@/lib/ledger/decisions/record-elections";
import type { Submission } from "@/lib/ledger/decisions/submission";
import { lockRound } from "@/lib/ledger/rounds/load-round";
import { transaction } from "@/lib/platform/db";

interface Waiting {
  submission: Submission;
  resolve: (receipt: Receipt) => void;
  reject: (error: unknown) => void;
}

const MAX_BATCH = 100;
const MAX_LINGER_MS = 20;

/** By round and date. A queue exists while a batch of it is being stored. */
const queues = new Map<string, Waiting[]>();

async function storeBatch(roundId: string, date: IsoDate, batch: Waiting[]): Promise<void> {
  try {
    const receipts = await transaction(async (tx) => {
      const round = await lockRound(tx, roundId);
      found(round.openedAt, "round");
      return recordElections(
        tx,
        round,
        date,
        batch.map(({ submission }) => submission),
      );
    });
    batch.forEach(({ resolve }, index) => resolve(present(receipts[index], "a receipt")));
  } catch (error) {
    if (batch.length === 1) return batch[0]?.reject(error);
    // One bad submission must not fail the others.
    const half = Math.ceil(batch.length / 2);
    await storeBatch(roundId, date, batch.slice(0, half));
    await storeBatch(roundId, date, batch.slice(half));
  }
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

/**
 * Stores an election, and answers once it is on disk. A round's writes take turns, so those that arrive
 * during one commit share the next: the busier the rush, the less each election costs.
 */
export function takeElection(submission: Submission): Promise<Receipt> {
  const date = irishDate(submission.receivedAt);
  const key = `${submission.roundId} ${date}`;
  return new Promise((resolve, reject) => {
    const waiting = { submission, resolve, reject };
    const queue = queues.get(key);
    if (queue) queue.push(waiting);
    else void drain(key, submission.roundId, date, [waiting]);
  });
}
