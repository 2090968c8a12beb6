import { InputError } from "@/lib/exact/input-error";
import { typedText } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import type { IssueRequest, MonthKey } from "@/lib/ledger/delivery/issue-statements";
import { loadOpenedRound, roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db, lock, toJson, transaction, type Db } from "@/lib/platform/db";
import { enqueue } from "@/lib/platform/jobs";
import { monthSchema } from "@/lib/rules/delivery-terms";
import { deliveryMonths } from "@/lib/settlement/months";
import { operation } from "../operation";

export const monthInput = roundInput.extend({ month: monthSchema });

export async function loadDeliveringRound(tx: Db, { roundId, month }: MonthKey): Promise<LoadedRound> {
  const round = await loadOpenedRound(tx, roundId);
  return found(deliveryMonths(round.terms).includes(month) ? round : null, "month of delivery");
}

/** Hands the month to a job, which issues it only if it still has the fingerprint that was reviewed. */
export const issueStatements = operation({
  roles: DESK,
  input: monthInput.extend({ fingerprint: recordId, reason: typedText(500).default("") }),
  run: ({ actor }, { fingerprint, reason, ...key }) =>
    transaction(async (tx) => {
      await loadDeliveringRound(tx, key);
      await lock(tx, `month:${key.roundId} ${key.month}`);
      const state = await tx.deliveryMonth.findUnique({ where: { roundId_month: key } });
      if (state?.request) throw conflict("This month’s statements are being issued now.");
      if (state?.issuedAt && !reason)
        throw InputError.at("reason", "is required once a month has been issued");
      const request: IssueRequest = { actor, fingerprint, reason: reason || null };
      const change = { request: toJson(request), refusal: null };
      await tx.deliveryMonth.upsert({
        where: { roundId_month: key },
        create: { ...key, ...change },
        update: change,
      });
      await enqueue(tx, "issue-statements");
    }),
});

export interface IssueProgress {
  /** The job has yet to store the statements. */
  settling: boolean;
  drawn: number;
  statements: number;
}

export async function loadIssueProgress(tx: Db, key: MonthKey): Promise<IssueProgress> {
  const state = await tx.deliveryMonth.findUnique({ where: { roundId_month: key } });
  const where = { ...key, supersededAt: null };
  const statements = await tx.statement.count({ where });
  const undrawn = await tx.statement.count({ where: { ...where, pdf: null } });
  return { settling: Boolean(state?.request), drawn: statements - undrawn, statements };
}

export const getIssueProgress = operation({
  roles: DESK,
  input: monthInput,
  run: (_context, key) => loadIssueProgress(db(), key),
});
