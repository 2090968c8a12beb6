import { present } from "@/lib/exact/collections";
import { formatDay } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { toJson, type Db } from "@/lib/platform/db";
import { enqueue } from "@/lib/platform/jobs";
import { describeNet, type StatementHeading } from "@/lib/reports/statement-tables";
import { paymentDueOn } from "@/lib/settlement/due-dates";
import { monthDates, monthName, quarterOfMonth, type Month } from "@/lib/settlement/months";
import { statementsDue, type Statement } from "@/lib/settlement/statements";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { appendAudit, chainHead } from "../audit/append-audit";
import type { Context } from "../base/context";
import { notify, REGULATORS_AUDIENCE, type NewNotice } from "../notices/notify";
import { loadLetterhead } from "../rounds/letterhead";
import type { LoadedRound } from "../rounds/load-round";
import { loadAllContracts } from "./contracts";
import { loadPoolDays } from "./pool-prices";
import { loadCurrentStatements } from "./statements";

export interface MonthKey {
  roundId: string;
  month: Month;
}

const SAMPLE_BANNER =
  "Sample: the parties, strikes and pool prices are invented. This is not a real or an official statement.";

/** What issuing would issue. The page, the command and the regulator's replay all get it from `statementsDue`. */
export async function draftStatements(tx: Db, round: LoadedRound, month: Month): Promise<Statement[]> {
  const { id: roundId, terms } = round;
  const contracts = await loadAllContracts(tx, { roundId, quarter: quarterOfMonth(month) });
  return statementsDue({
    roundId,
    terms,
    month,
    contracts,
    days: await loadPoolDays(tx, monthDates(month)),
    current: await loadCurrentStatements(tx, { roundId, month }),
  });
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

/** Issues what a month calls for, and gives it. The caller holds the locks on the pool prices and the round. */
export async function issueMonth(
  tx: Db,
  context: Context,
  round: LoadedRound,
  month: Month,
  reason: string | null,
): Promise<Statement[]> {
  const roundId = round.id;
  const where = { roundId_month: { roundId, month } };
  const firstIssuedAt = (await tx.deliveryMonth.findUnique({ where }))?.issuedAt;
  if (firstIssuedAt && !reason) throw InputError.at("reason", "is required once a month has been issued");
  const drafts = await draftStatements(tx, round, month);
  const issuedAt = context.clock.now();
  const issue = { issuedAt, dueOn: paymentDueOn(round.terms, irishDate(issuedAt)), reason };
  await storeStatements(tx, context, round, drafts, issue);
  await enqueue(tx, "draw-statements");
  const hash = await appendAudit(tx, context, roundId, "statements.issued", {
    month,
    ...issue,
    pricesHead: await chainHead(tx, DESK_CHAIN),
    statements: drafts.map(({ number, figures }) => ({ number, netEur: figures.net })),
  });
  const state = { stale: false, issuedAt: firstIssuedAt ?? issuedAt };
  await tx.deliveryMonth.upsert({ where, create: { roundId, month, ...state }, update: state });
  if (drafts.length > 0)
    await notify(tx, context, [
      {
        kind: "statement",
        key: hash,
        audience: REGULATORS_AUDIENCE,
        subject: `${round.name}: statements for ${monthName(month)} ${firstIssuedAt ? "revised" : "issued"}`,
        body: [`The round’s log then ended with the hash ${hash}.`],
        link: `/reports/delivery?round=${roundId}`,
      },
    ]);
  return drafts;
}
