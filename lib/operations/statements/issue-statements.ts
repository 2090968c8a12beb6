import { typedText } from "@/lib/exact/schemas";
import { DESK } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { issueMonth, type MonthKey } from "@/lib/ledger/delivery/issue-statements";
import { roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db, type Db } from "@/lib/platform/db";
import { monthSchema } from "@/lib/rules/delivery-terms";
import { deliveryMonths, type Month } from "@/lib/settlement/months";
import { command } from "../command";
import { operation } from "../operation";

export const monthInput = roundInput.extend({ month: monthSchema });

export function requireDelivering(round: LoadedRound, month: Month): void {
  found(round.openedAt && deliveryMonths(round.terms).includes(month) ? month : null, "month of delivery");
}

/** The month's page shows the drafts, so a review's fingerprint is theirs. Their PDFs are drawn afterwards, by a job. */
export const issueStatements = command({
  name: "issueStatements",
  roles: DESK,
  input: monthInput.extend({ fingerprint: recordId.optional(), reason: typedText(500).default("") }),
  locks: ({ roundId }) => ({ poolPrices: true, round: roundId }),
  review: () => null,
  reviewedAs: ({ fingerprint }) => fingerprint,
  inChildProcess: true,
  async change(work, { month, reason }): Promise<void> {
    const { tx, context, round } = work;
    requireDelivering(round, month);
    work.figures = await issueMonth(tx, context, round, month, reason || null);
  },
});

export interface IssueProgress {
  /** Released callers wait for this. Statements are now stored before their command answers. */
  settling: false;
  drawn: number;
  statements: number;
}

export async function loadIssueProgress(tx: Db, key: MonthKey): Promise<IssueProgress> {
  const where = { ...key, supersededAt: null };
  const statements = await tx.statement.count({ where });
  const undrawn = await tx.statement.count({ where: { ...where, pdf: null } });
  return { settling: false, drawn: statements - undrawn, statements };
}

export const getIssueProgress = operation({
  roles: DESK,
  input: monthInput,
  run: (_context, key) => loadIssueProgress(db(), key),
});
