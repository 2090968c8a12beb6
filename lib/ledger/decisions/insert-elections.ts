import { present } from "@/lib/exact/collections";
import { irishDate } from "@/lib/exact/irish-time";
import { insertRows } from "@/lib/platform/bulk";
import { toJson, type Db } from "@/lib/platform/db";
import type { Decision, Election } from "@/lib/rules/election";
import { loggedLines } from "@/lib/verify/logged-lines";
import { linkEntries, type ChainHead } from "../audit/append-audit";
import { notify } from "../notices/notify";
import type { LoadedRound } from "../rounds/load-round";
import { receiptNotice } from "./election-notices";
import { toReceipt, type Receipt } from "./receipt";
import type { Submission } from "./submission";

/** A submission that is not a retry. */
export interface Arrival {
  submission: Submission;
  election: Election;
  inputHash: string;
  eligibilityVersion: number;
}

/** Writes decided elections with their audit entries and receipts, in one statement however many they are. */
export async function insertElections(
  tx: Db,
  round: LoadedRound,
  head: ChainHead,
  arrivals: Arrival[],
  decisionOn: (reference: string) => Decision,
): Promise<Receipt[]> {
  // Spreads come last here: an object that starts with one and then gains fields is 30 times slower to make.
  const records = arrivals.map((arrival) => {
    const { supplierId, receivedAt, channel, signatory, percent } = arrival.submission;
    const { id: reference, bar = null, follows = [] } = arrival.election;
    const { refusal, lines } = decisionOn(reference);
    const facts = {
      reference,
      supplierId,
      receivedAt,
      channel,
      signatory,
      percent,
      bar,
      refusal,
      follows,
      eligibilityVersion: arrival.eligibilityVersion,
    };
    return { facts, lines, ...arrival };
  });
  const entries = linkEntries(
    round.id,
    head,
    records.map(({ submission, facts, lines }) => ({
      context: submission.context,
      action: "election.received" as const,
      data: { lines: loggedLines(lines), scanSha256: submission.scan?.sha256, ...facts },
    })),
  );
  const rows = records.map(({ submission, inputHash, facts, lines }, index) => ({
    roundId: round.id,
    date: irishDate(facts.receivedAt),
    recordedAt: submission.context.clock.now(),
    scanId: submission.scan?.id ?? null,
    idempotencyKey: submission.idempotencyKey,
    inputHash,
    auditHash: present(entries[index], "an audit entry").hash,
    lines: toJson(lines),
    ...facts,
  }));
  const receipts = rows.map((row) =>
    toReceipt(round.terms, {
      sharedLines: null,
      withdrawn: false,
      withdrawnAt: null,
      withdrawalReason: null,
      ...row,
    }),
  );

  const { context } = present(arrivals[0], "an arrival").submission;
  await Promise.all([
    insertRows(tx, "AuditEntry", entries),
    insertRows(tx, "Election", rows),
    notify(
      tx,
      context,
      receipts.map((receipt) => receiptNotice(round, receipt)),
    ),
  ]);
  return receipts;
}
