import { isInputError } from "@/lib/exact/input-error";
import { DESK } from "@/lib/ledger/base/actor";
import { isOperationError } from "@/lib/ledger/base/errors";
import { draftStatements } from "@/lib/ledger/delivery/issue-statements";
import { loadStatementSummaries } from "@/lib/ledger/delivery/statements";
import { loadSupplierNames } from "@/lib/ledger/reports/load-figures";
import { loadRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { snapshot, type Db } from "@/lib/platform/db";
import { fingerprintOf } from "@/lib/platform/hash";
import { deliveryTermsOf } from "@/lib/rules/delivery-terms";
import { statementDueOn } from "@/lib/settlement/due-dates";
import type { Month } from "@/lib/settlement/months";
import type { Statement } from "@/lib/settlement/statements";
import { operation } from "../operation";
import { loadIssueProgress, monthInput, requireDelivering } from "./issue-statements";

interface MonthReview {
  drafts: Statement[];
  fingerprint: string;
  /** What stops the month, such as missing prices. */
  obstacles: string[];
}

async function review(tx: Db, round: LoadedRound, month: Month): Promise<MonthReview> {
  try {
    const drafts = await draftStatements(tx, round, month);
    return { drafts, fingerprint: fingerprintOf(drafts), obstacles: [] };
  } catch (error) {
    if (isOperationError(error)) return { drafts: [], fingerprint: "", obstacles: [error.message] };
    if (!isInputError(error)) throw error;
    return { drafts: [], fingerprint: "", obstacles: error.problems.map(({ message }) => `${message}.`) };
  }
}

/** A round's month: what has been issued, and what issuing now would add. */
export const getDeliveryMonth = operation({
  roles: DESK,
  input: monthInput,
  run: ({ clock }, key) =>
    snapshot(async (tx) => {
      const round = await loadRound(tx, key.roundId);
      requireDelivering(round, key.month);
      const state = await tx.deliveryMonth.findUnique({ where: { roundId_month: key } });
      return {
        ...key,
        ...(await review(tx, round, key.month)),
        dueOn: statementDueOn(round.terms, key.month),
        priceCap: deliveryTermsOf(round.terms).priceCaps[key.month] ?? null,
        issued: Boolean(state?.issuedAt),
        stale: state?.stale ?? false,

        progress: await loadIssueProgress(tx, key),
        supplierNames: await loadSupplierNames(tx, key.roundId),
        statements: await loadStatementSummaries(tx, clock.now(), key),
      };
    }),
});

export type DeliveryMonthView = Awaited<ReturnType<typeof getDeliveryMonth>>;
