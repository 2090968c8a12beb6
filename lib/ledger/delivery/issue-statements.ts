import { isDeepStrictEqual } from "node:util";
import { present } from "@/lib/exact/collections";
import { formatDay } from "@/lib/exact/format";
import { isInputError } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { db, fromJson, toJson, transaction, type Db } from "@/lib/platform/db";
import { Prisma } from "@/lib/platform/generated/client";
import { fingerprintOf } from "@/lib/platform/hash";
import { enqueue } from "@/lib/platform/jobs";
import { describeNet, type StatementHeading } from "@/lib/reports/statement-tables";
import { paymentDueOn } from "@/lib/settlement/due-dates";
import { monthDates, monthName, quarterOfMonth, type Month } from "@/lib/settlement/months";
import { statementsDue, type Statement, type SupplierContract } from "@/lib/settlement/statements";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { appendAudit, chainHead } from "../audit/append-audit";
import type { Actor } from "../base/actor";
import type { Context } from "../base/context";
import { conflict, isOperationError } from "../base/errors";
import { notify, REGULATORS_AUDIENCE, type NewNotice } from "../notices/notify";
import { loadLetterhead } from "../rounds/letterhead";
import { loadRound, lockRound, type LoadedRound } from "../rounds/load-round";
import { loadAllContracts } from "./contracts";
import { loadPoolDays, lockPoolPrices } from "./pool-prices";
import { loadCurrentStatements } from "./statements";

/** What the desk reviewed and asked for. */
export interface IssueRequest {
  actor: Actor;
  fingerprint: string;
  reason: string | null;
}

export interface MonthKey {
  roundId: string;
  month: Month;
}

export const MOVED_SINCE_REVIEW =
  "A price or a trade has changed since you reviewed the month, so nothing was issued. Review it again.";

const SAMPLE_BANNER =
  "Sample: the parties, strikes and pool prices are invented. This is not a real or an official statement.";

/** What issuing would issue. The review, the job and the regulator's replay all get it from `statementsDue`. */
export async function draftStatements(
  tx: Db,
  round: LoadedRound,
  month: Month,
): Promise<{ drafts: Statement[]; fingerprint: string; contracts: SupplierContract[] }> {
  const { id: roundId, terms } = round;
  const contracts = await loadAllContracts(tx, { roundId, quarter: quarterOfMonth(month) });
  const drafts = statementsDue({
    roundId,
    terms,
    month,
    contracts,
    days: await loadPoolDays(tx, monthDates(month)),
    current: await loadCurrentStatements(tx, { roundId, month }),
  });
  return { drafts, fingerprint: fingerprintOf(drafts), contracts };
}

function noticeOf(
  round: LoadedRound,
  { number, supplierId, month, figures }: Statement,
  dueOn: string,
  reason: string | null,
): NewNotice {
  const { net, revision } = figures;
  const revised = revision
    ? [
        `It supersedes ${revision.supersedes}. On the difference, ${describeNet(revision.difference)}.`,
        `Reason: ${reason}`,
      ]
    : [];
  return {
    kind: "statement",
    key: number,
    audience: supplierId,
    subject: `${round.name}: ${revision ? "revised statement" : "statement"} for ${monthName(month)}`,
    body: [
      `For the month, ${describeNet(net)}, before VAT. Payment is due by ${formatDay(dueOn)}.`,
      ...revised,
    ],
    link: `/statements/${number}`,
  };
}

async function storeStatements(
  tx: Db,
  context: Context,
  round: LoadedRound,
  drafts: Statement[],
  issue: { issuedAt: Date; dueOn: string; reason: string | null },
): Promise<void> {
  const letterhead = await loadLetterhead(tx);
  const suppliers = await tx.supplier.findMany({ where: { participants: { some: { roundId: round.id } } } });
  const byId = new Map(suppliers.map((supplier) => [supplier.id, supplier]));
  await tx.statement.updateMany({
    where: { number: { in: drafts.flatMap(({ figures }) => figures.revision?.supersedes ?? []) } },
    data: { supersededAt: issue.issuedAt },
  });
  await tx.statement.createMany({
    data: drafts.map(({ figures, ...draft }) => {
      const { name, address } = present(byId.get(draft.supplierId), "a supplier");
      const heading: StatementHeading = {
        issuer: letterhead.issuer,
        banner: letterhead.banner && SAMPLE_BANNER,
        roundName: round.name,
        buyer: name,
        address,
      };
      const reason = figures.revision ? issue.reason : null;
      return {
        ...draft,
        ...issue,
        reason,
        roundId: round.id,
        figures: toJson(figures),
        netEur: figures.net,
        heading: toJson(heading),
      };
    }),
  });
  await notify(
    tx,
    context,
    drafts.map((draft) => noticeOf(round, draft, issue.dueOn, issue.reason)),
  );
}

/** Settles and stores before it takes the round's lock, and holds that only to see that nothing moved, and to log. */
async function issueMonth(tx: Db, system: Context, key: MonthKey): Promise<void> {
  const { roundId, month } = key;
  await lockPoolPrices(tx);
  const state = await tx.deliveryMonth.findUnique({ where: { roundId_month: key } });
  const request = fromJson<IssueRequest | null>(state?.request ?? null);
  // Another process has done it.
  if (!request) return;
  const context = { ...system, actor: request.actor };
  const headBefore = await chainHead(tx, roundId);
  const round = await loadRound(tx, roundId);
  const { drafts, fingerprint, contracts } = await draftStatements(tx, round, month);
  if (fingerprint !== request.fingerprint) throw conflict(MOVED_SINCE_REVIEW);
  const issuedAt = context.clock.now();
  const issue = { issuedAt, dueOn: paymentDueOn(round.terms, irishDate(issuedAt)), reason: request.reason };
  await storeStatements(tx, context, round, drafts, issue);
  await enqueue(tx, "draw-statements");

  const locked = await lockRound(tx, roundId);
  if ((await chainHead(tx, roundId)).hash !== headBefore.hash) {
    const now = await loadAllContracts(tx, { roundId, quarter: quarterOfMonth(month) });
    if (!isDeepStrictEqual([locked.terms, now], [round.terms, contracts])) throw conflict(MOVED_SINCE_REVIEW);
  }
  const hash = await appendAudit(tx, context, roundId, "statements.issued", {
    month,
    ...issue,
    pricesHead: await chainHead(tx, DESK_CHAIN),
    statements: drafts.map(({ number, figures }) => ({ number, netEur: figures.net })),
  });
  await tx.deliveryMonth.update({
    where: { roundId_month: key },
    data: { request: Prisma.DbNull, stale: false, issuedAt: state?.issuedAt ?? issuedAt },
  });
  if (drafts.length === 0) return;
  await notify(tx, context, [
    {
      kind: "statement",
      key: hash,
      audience: REGULATORS_AUDIENCE,
      subject: `${round.name}: statements for ${monthName(month)} ${state?.issuedAt ? "revised" : "issued"}`,
      body: [`The round’s log then ended with the hash ${hash}.`],
      link: `/reports/delivery?round=${roundId}`,
    },
  ]);
}

const REQUESTED = { request: { not: Prisma.DbNull } };

export async function hasRequestedMonths(): Promise<boolean> {
  return (await db().deliveryMonth.count({ where: REQUESTED, take: 1 })) > 0;
}

/** Carries out every request that is waiting. One that can no longer be met is dropped, and says why. */
export async function issueRequestedMonths(context: Context): Promise<void> {
  const waiting = await db().deliveryMonth.findMany({ where: REQUESTED, orderBy: { month: "asc" } });
  for (const { roundId, month, request } of waiting) {
    try {
      await transaction((tx) => issueMonth(tx, context, { roundId, month }));
    } catch (error) {
      if (!isInputError(error) && !isOperationError(error)) throw error;
      await db().deliveryMonth.updateMany({
        where: { roundId, month, request: { equals: toJson(fromJson<IssueRequest>(request)) } },
        data: { request: Prisma.DbNull, refusal: error.message },
      });
    }
  }
}
