import { addDays, type IsoDate } from "@/lib/exact/dates";
import { formatCount, formatDay, formatEur } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { isUnmet, loadCalls } from "@/lib/ledger/delivery/margin-calls";
import { loadMarginStandings } from "@/lib/ledger/delivery/margin-standing";
import { PAID_SQL } from "@/lib/ledger/delivery/statements";
import { toLoadedRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { selectRows, sql } from "@/lib/platform/bulk";
import { db } from "@/lib/platform/db";
import type { Round } from "@/lib/platform/generated/client";
import { quarterOf } from "@/lib/rules/cells";
import { marginDays, statementDueOn } from "@/lib/settlement/due-dates";
import { deliveryMonths, monthDates, monthName, type Month } from "@/lib/settlement/months";
import { endOfDay, NOTICE_DAYS } from "./delivery-duties";
import type { Task } from "./task";

/** A round stays on the desk's home for this long after its last quarter. Its own pages keep what is left. */
const LINGER_DAYS = 366;

interface Progress {
  lastRunAt: Date | null;
  /** The latest run found cover short, and no call has followed it. */
  awaitsCalls: boolean;
  hasCalls: boolean;
  issuedMonths: Month[] | null;
  unpaid: { month: Month; dueOn: IsoDate; statements: number }[] | null;
}

/** One statement for all rounds, which reads no trade, price or figure. */
function loadDeliveringRounds(today: IsoDate): Promise<(Round & Progress)[]> {
  return selectRows(
    db(),
    sql`
    SELECT r.*, run."runAt" AS "lastRunAt",
      coalesce((run."totals"->>'call')::numeric > 0 AND NOT EXISTS (
        SELECT FROM "MarginCall" c WHERE c."roundId" = r."id" AND c."runNumber" = run."number"), false) AS "awaitsCalls",
      EXISTS (SELECT FROM "MarginCall" c WHERE c."roundId" = r."id") AS "hasCalls",
      (SELECT json_agg(m."month") FROM "DeliveryMonth" m WHERE m."roundId" = r."id" AND m."issuedAt" IS NOT NULL) AS "issuedMonths",
      (SELECT json_agg(owing) FROM (
        SELECT s."month", min(s."dueOn") AS "dueOn", count(*) AS "statements" FROM "Statement" s
        WHERE s."roundId" = r."id" AND s."supersededAt" IS NULL AND s."netEur" <> ${PAID_SQL}
        GROUP BY s."month" ORDER BY s."month") AS owing) AS "unpaid"
    FROM "Round" r
    LEFT JOIN LATERAL (SELECT * FROM "MarginRun" WHERE "roundId" = r."id" ORDER BY "number" DESC LIMIT 1) AS run ON true
    WHERE r."terms"#>>'{supplementalWindow,last}' < ${today}
      AND EXISTS (
        SELECT FROM jsonb_each(r."terms"->'baselinePrices') AS product, jsonb_object_keys(product."value") AS quarter
        WHERE quarter >= ${quarterOf(addDays(today, -LINGER_DAYS))})
      AND EXISTS (SELECT FROM "Trade" t WHERE t."roundId" = r."id")`,
  );
}

function task(title: string, detail: string, action: string, href: string, dueOn?: IsoDate): Task {
  return { title, detail, action, href, dueAt: dueOn ? endOfDay(dueOn).toISOString() : null };
}

function roundTasks({ id, name, terms }: LoadedRound, progress: Progress, today: IsoDate): Task[] {
  const base = `/desk/rounds/${id}`;
  const lastRunOn = progress.lastRunAt ? irishDate(progress.lastRunAt) : "";
  const marginDay = marginDays(terms).find((date) => date > lastRunOn && date <= addDays(today, NOTICE_DAYS));
  const [month, ...later] = deliveryMonths(terms).filter(
    (one) => monthDates(one).last < today && !progress.issuedMonths?.includes(one),
  );
  const backlog = later.length > 0 ? ` ${formatCount(later.length, "later month")} also ended.` : "";
  return [
    marginDay &&
      task(
        "Work out margin",
        `${name}. Its day is ${formatDay(marginDay)}.`,
        "Run margin",
        `${base}/margin#run`,
        marginDay,
      ),
    month &&
      task(
        `Issue statements for ${monthName(month)}`,
        `${name}. They need every pool price of the month.${backlog}`,
        "Review the month",
        `${base}/delivery/${month}`,
        statementDueOn(terms, month),
      ),
    ...(progress.unpaid ?? []).map((owing) =>
      task(
        `Record payments for ${monthName(owing.month)}`,
        `${name}. ${formatCount(owing.statements, "statement")} not paid in full.`,
        "See the statements",
        `${base}/delivery/${owing.month}`,
        owing.dueOn,
      ),
    ),
  ].filter((one) => typeof one === "object");
}

async function callTasks(rounds: { round: LoadedRound; progress: Progress }[], now: Date): Promise<Task[]> {
  const called = rounds.filter(({ progress }) => progress.hasCalls).map(({ round }) => round.id);
  const calls =
    called.length > 0 ? await loadCalls(db(), now, { roundId: { in: called }, withdrawnAt: null }) : [];
  const tasks = calls
    .filter(isUnmet)
    .map(({ supplierName, status, number, shortEur, roundId, dueOn }) =>
      task(
        `${status === "overdue" ? "Chase the overdue" : "Collect the"} margin call from ${supplierName}`,
        `${formatEur(shortEur)} of call ${number} has yet to be lodged.`,
        "See the call",
        `/desk/rounds/${roundId}/margin`,
        dueOn,
      ),
    );
  for (const { round } of rounds.filter(({ progress }) => progress.awaitsCalls)) {
    const short = (await loadMarginStandings(db(), round, now)).filter(({ call }) => call);
    if (short.length === 0) continue;
    const detail = `${round.name}. The latest run found ${formatCount(short.length, "supplier")} short of cover.`;
    tasks.push(task("Issue margin calls", detail, "Review the calls", `/desk/rounds/${round.id}/margin`));
  }
  return tasks;
}

export async function deliveryTasks(now: Date): Promise<Task[]> {
  const today = irishDate(now);
  const [stored, stale, queries] = await Promise.all([
    loadDeliveringRounds(today),
    selectRows<{ roundId: string; month: Month }>(
      db(),
      sql`SELECT "roundId", "month" FROM "DeliveryMonth" WHERE "stale" ORDER BY 2`,
    ),
    selectRows<{ number: string; message: string }>(
      db(),
      sql`SELECT "statementNumber" AS "number", "message" FROM "StatementQuery" WHERE "answeredAt" IS NULL ORDER BY "askedAt"`,
    ),
  ]);
  const rounds = stored.map((row) => ({ round: toLoadedRound(row), progress: row }));
  return [
    ...(await callTasks(rounds, now)),
    ...stale.map(({ roundId, month }) =>
      task(
        `Revise the statements for ${monthName(month)}`,
        `Round ${roundId}. A price, a trade or the cap has changed since they were issued.`,
        "Review the changes",
        `/desk/rounds/${roundId}/delivery/${month}`,
      ),
    ),
    ...queries.map(({ number, message }) =>
      task(`Answer a query on ${number}`, message, "Open the statement", `/statements/${number}`),
    ),
    ...rounds.flatMap(({ round, progress }) => roundTasks(round, progress, today)),
  ];
}
