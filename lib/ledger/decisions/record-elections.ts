import { present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import { throwIfAny } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import type { Election as ElectionRow, TradingDay } from "@/lib/platform/generated/client";
import { cellsNotOnOffer, decideDay, wrongDate, type Decision, type Election } from "@/lib/rules/election";
import { barAt } from "@/lib/rules/papers";
import { onRecord } from "@/lib/rules/supplier";
import { SYSTEM } from "../base/actor";
import { conflict, found } from "../base/errors";
import { toElection } from "../positions/stored-election";
import { hasLaterElection } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";
import type { LoadedParticipant } from "../suppliers/load-participants";
import { decideAgain } from "./decide-again";
import { insertElections, type Arrival } from "./insert-elections";
import { loadSetting, type Setting } from "./load-setting";
import { isKeyed, toReceipt, type Receipt } from "./receipt";
import { inputHashOf, newReference, type Submission } from "./submission";

function keyOf({ supplierId, idempotencyKey }: Submission | ElectionRow): string {
  return `${supplierId} ${idempotencyKey}`;
}

export function toArrival(
  round: LoadedRound,
  date: IsoDate,
  submission: Submission,
  participant: LoadedParticipant,
): Arrival {
  const { supplierId: supplier, receivedAt, percent } = submission;
  throwIfAny(wrongDate(submission.date, receivedAt, "date"));
  if (!isKeyed(submission)) throwIfAny(cellsNotOnOffer(round.cells, percent, "percent"));
  const bar = submission.bar ?? barAt(round.terms, participant, receivedAt);
  const election: Election = {
    id: newReference(date),
    supplier,
    receivedAt: receivedAt.toISOString(),
    percent,
    bar,
    follows: onRecord(participant),
  };
  return {
    submission,
    election,
    inputHash: inputHashOf(submission),
    eligibilityVersion: participant.matrices.length,
  };
}

/** An election stamped in time can reach the database after its day was closed. The close gives way to it. */
async function requireRoom(tx: Db, { status, roundId, date }: TradingDay): Promise<void> {
  if (status === "confirmed" || (status === "closed" && (await hasLaterElection(tx, roundId, date))))
    throw conflict(
      `${formatDay(date)} became final before this election could be recorded. Contact the desk.`,
    );
}

async function decideAndStore(
  tx: Db,
  round: LoadedRound,
  setting: Setting,
  arrivals: Arrival[],
): Promise<Receipt[]> {
  const { date, day, participants, start, standing } = setting;
  const earlier = standing.map((row) =>
    toElection(
      row,
      participants.find(({ id }) => id === row.supplierId),
    ),
  );
  const decided = decideDay(round.terms, participants, start, [
    ...earlier,
    ...arrivals.map(({ election }) => election),
  ]);
  const decisions = new Map(decided.map((decision) => [decision.id, decision]));
  const decisionOn = (id: string): Decision => present(decisions.get(id), "a decision");
  const { context } = present(arrivals[0], "an arrival").submission;
  const changesOthers =
    day &&
    arrivals.some(({ election }) => !decisionOn(election.id).refusal) &&
    (day.status !== "open" ||
      // Since it was closed, an amendment may have taken from the pool that it left.
      (day.window === "supplemental" && day.closings > 0) ||
      date < irishDate(context.clock.now()) ||
      standing.some(({ reference }) => decisionOn(reference).refusal));
  if (!changesOthers) return insertElections(tx, round, setting.head, arrivals, decisionOn);

  await requireRoom(tx, day);
  const cause =
    day.status === "open"
      ? "A form that was received earlier has now been recorded."
      : "An election received in time was still being recorded when the day was closed.";
  return decideAgain(tx, { ...context, actor: SYSTEM }, round, { from: date, cause, arrivals });
}

/**
 * Decides and stores submissions received on one date, and gives a receipt for each in order. A retry gets
 * the receipt of its first attempt. The caller holds the round's lock.
 */
export async function recordElections(
  tx: Db,
  round: LoadedRound,
  date: IsoDate,
  submissions: Submission[],
): Promise<Receipt[]> {
  const setting = await loadSetting(tx, round, date, submissions);
  const { participants, attempts } = setting;

  const firsts = new Map(
    attempts.map((row) => [
      keyOf(row),
      { reference: row.reference, inputHash: row.inputHash, date: row.date },
    ]),
  );
  const arrivals: Arrival[] = [];
  const references = submissions.map((submission) => {
    const first = firsts.get(keyOf(submission));
    if (
      first &&
      (first.inputHash !== inputHashOf(submission) || first.date !== (submission.date ?? first.date))
    ) {
      throw conflict(
        `This idempotency key belongs to election ${first.reference}, which asked for something else.`,
      );
    }
    if (first) return first.reference;
    const participant = found(
      participants.find(({ id }) => id === submission.supplierId),
      "round",
    );
    const arrival = toArrival(round, date, submission, participant);
    arrivals.push(arrival);
    firsts.set(keyOf(submission), { reference: arrival.election.id, inputHash: arrival.inputHash, date });
    return arrival.election.id;
  });

  const fresh = arrivals.length > 0 ? await decideAndStore(tx, round, setting, arrivals) : [];
  const receipts = new Map(
    [...attempts.map((row) => toReceipt(round.terms, row)), ...fresh].map((receipt) => [
      receipt.reference,
      receipt,
    ]),
  );
  return references.map((reference) => present(receipts.get(reference), "a receipt"));
}
