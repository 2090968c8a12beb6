import { canonicalJson } from "@/lib/exact/canonical";
import { groupBy, present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, isZero } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import { toJson, type Db } from "@/lib/platform/db";
import { Prisma, type Election as ElectionRow, type TradingDay } from "@/lib/platform/generated/client";
import { cellKey, cellName, valueAt } from "@/lib/rules/cells";
import { hasVolume, type Line } from "@/lib/rules/line";
import type { FinalDecision } from "@/lib/rules/play-day";
import { oversoldIncrease, poolMw, type Pool } from "@/lib/rules/pool";
import type { RoundResult } from "@/lib/rules/subscription";
import { comesAfter, type Amended } from "@/lib/rules/supplier";
import { loggedLines } from "@/lib/verify/logged-lines";
import { appendAudit, chainHead } from "../audit/append-audit";
import type { Context } from "../base/context";
import { conflict } from "../base/errors";
import { fromJson } from "../json/from-json";
import { notify } from "../notices/notify";
import { replayRound } from "../positions/replay-round";
import { issueDailyReports } from "../reports/issue-daily-reports";
import { dayKey, earlierOpenDate } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";
import type { LoadedParticipant } from "../suppliers/load-participants";
import { announcePool } from "./announce-pool";
import { revisionNotice } from "./election-notices";
import { finaliseDay, unfinaliseDay } from "./finalise-day";
import { insertElections, type Arrival } from "./insert-elections";
import type { Receipt } from "./receipt";

export interface Occasion {
  /** The first day that may change. */
  from: IsoDate;
  /** For the log, and for each supplier whose outcome changes. It names none of them. */
  cause: string;
  /** Elections of that day that are yet to be stored. */
  arrivals?: Arrival[];
  /** What the desk can do once a day that stands in the way is confirmed, if not amend that day. */
  thenWhat?: string;
}

interface Redecided {
  row: ElectionRow;
  decision: FinalDecision;
}

function tradesOf(lines: Line[]): string {
  return lines
    .filter(hasVolume)
    .map((line) => `${cellKey(line)} ${line.percent} ${line.mw} ${line.cover}`)
    .join();
}

function changesTrades({ row, decision }: Redecided): boolean {
  return tradesOf(fromJson.lines(row.sharedLines ?? row.lines)) !== tradesOf(decision.lines);
}

/** A pool is provisional while a day of the initial window is open, and may move until someone elects from it. */
async function checkPool(
  tx: Db,
  round: LoadedRound,
  rows: ElectionRow[],
  pool: Pool,
  advice: string,
): Promise<{ hasMoved: boolean }> {
  const { first } = round.terms.supplementalWindow;
  const elected = rows.filter(({ date, refusal }) => date >= first && refusal === null);
  const hasMoved = round.publishedPool
    ? canonicalJson(poolMw(fromJson.pool(round.publishedPool))) !== canonicalJson(poolMw(pool))
    : elected
        .flatMap(({ lines }) => fromJson.lines(lines))
        .some((line) => !isZero(line.baseMw) && line.baseMw !== valueAt(pool, line)?.mw);
  if (hasMoved && elected.length > 0 && !(await earlierOpenDate(tx, round.id, first)))
    throw conflict(
      `That would change the supplemental quantities, and a supplier has elected from them.${advice}`,
    );
  return { hasMoved };
}

function allowsFor({ date, follows }: ElectionRow, change: Amended): boolean {
  return follows.includes(change.amendmentId) || (change.date < date && comesAfter(change, date, follows));
}

/** An increase was fitted into what the elections before it had left, so none of those may then grow. */
function requireNoOverrun(participants: LoadedParticipant[], changed: Redecided[], advice: string): void {
  const grown = changed.filter(({ row, decision }) =>
    decision.validLines.some((line) =>
      dec(line.mw).gt(fromJson.lines(row.lines).find((old) => cellKey(old) === cellKey(line))?.mw ?? 0),
    ),
  );
  for (const { id, name, amendments } of participants) {
    const increase = amendments.find(
      (change) =>
        dec(change.mw).gt(0) && grown.some(({ row }) => row.supplierId === id && !allowsFor(row, change)),
    );
    if (increase)
      throw conflict(
        `That would give ${name} what amendment ${increase.amendmentId} has since taken.${advice}`,
      );
  }
}

/** Likewise an increase that was fitted into what everyone had left of the pool. */
function requireNoOversale(participants: LoadedParticipant[], { poolsAfter }: RoundResult): void {
  if (poolsAfter.size === 0) return;
  const amendments = participants.flatMap((supplier) => supplier.amendments);
  const increase = oversoldIncrease(poolsAfter, amendments);
  if (increase)
    throw conflict(
      `That would sell again what an amendment has since taken from the pool of ${cellName(increase)}.`,
    );
}

async function revise(
  tx: Db,
  context: Context,
  round: LoadedRound,
  cause: string,
  { row, decision }: Redecided,
): Promise<void> {
  const { refusal, validLines: lines } = decision;
  if (refusal === row.refusal && canonicalJson(lines) === canonicalJson(row.lines)) return;
  const { reference, supplierId } = row;
  await tx.election.update({ where: { reference }, data: { refusal, lines: toJson(lines) } });
  const outcome = { refusal, lines: loggedLines(lines) };
  const hash = await appendAudit(tx, context, round.id, "election.revised", {
    reference,
    supplierId,
    ...outcome,
  });
  // A change in the working alone, such as in the cover that remained, is no news.
  if (
    canonicalJson(outcome) !==
    canonicalJson({ refusal: row.refusal, lines: loggedLines(fromJson.lines(row.lines)) })
  )
    await notify(tx, context, [revisionNotice(round, row, { refusal, lines }, cause, hash)]);
}

/** A final day whose trades stand may still have other working, and leave another pool. */
async function refreshShares(
  tx: Db,
  { roundId, date }: TradingDay,
  elections: Redecided[],
  result: RoundResult,
): Promise<void> {
  const poolAfter = result.poolsAfter.get(date);
  await tx.tradingDay.update({
    where: dayKey(roundId, date),
    data: { poolAfter: poolAfter ? toJson(poolAfter) : Prisma.DbNull },
  });
  for (const { row, decision } of elections) {
    const shared = decision.refusal ? null : decision.lines;
    if (canonicalJson(shared) !== canonicalJson(row.sharedLines))
      await tx.election.update({
        where: { reference: row.reference },
        data: { sharedLines: shared ? toJson(shared) : Prisma.DbNull },
      });
  }
}

/**
 * Runs the rules over the round's facts as they now stand, and brings every decision, trade, pool and report
 * from a day onwards into line. It gives the arrivals' receipts. The caller holds the round's lock.
 */
export async function decideAgain(
  tx: Db,
  context: Context,
  stored: LoadedRound,
  { from, cause, arrivals = [], thenWhat = "amend its trades by agreement" }: Occasion,
): Promise<Receipt[]> {
  const { participants, rows, result } = await replayRound(
    tx,
    stored,
    undefined,
    arrivals.map(({ election }) => election),
  );
  const decisionOn = (reference: string): FinalDecision =>
    present(result.decisions.get(reference), "a decision");
  const redecided = rows
    .filter(({ date }) => date >= from)
    .map((row) => ({ row, decision: decisionOn(row.reference) }));
  const byDate = groupBy(redecided, ({ row }) => row.date);
  const finalDays = await tx.tradingDay.findMany({
    where: { roundId: stored.id, date: { gte: from }, status: { not: "open" } },
    orderBy: { date: "asc" },
  });
  const arrivalStands = arrivals.some(({ election }) => !decisionOn(election.id).refusal);
  const reopened = finalDays.filter(
    ({ date }) => (date === from && arrivalStands) || byDate.get(date)?.some(changesTrades),
  );
  const confirmed = reopened.find(({ status }) => status === "confirmed");
  // A confirmed day keeps its decisions, so confirming the first day that would move clears the way.
  const first = arrivalStands
    ? from
    : redecided
        .filter(changesTrades)
        .map(({ row }) => row.date)
        .sort()[0];
  const advice = !first
    ? ""
    : first === confirmed?.date
      ? " Amend them by agreement instead."
      : ` Confirm ${formatDay(first)} first, and then ${thenWhat}.`;
  if (confirmed)
    throw conflict(`That would change the confirmed trades of ${formatDay(confirmed.date)}.${advice}`);
  const { hasMoved } = await checkPool(tx, stored, rows, result.pool, advice);
  requireNoOverrun(participants, redecided, advice);
  requireNoOversale(participants, result);

  for (const day of reopened) await unfinaliseDay(tx, context, day, cause);
  // Only one election of a supplier may stand on a day, so those that fall go first.
  const falls = ({ decision }: Redecided): boolean => decision.refusal !== null;
  for (const one of redecided.filter(falls)) await revise(tx, context, stored, cause, one);
  const valid = (reference: string): FinalDecision => ({
    ...decisionOn(reference),
    lines: decisionOn(reference).validLines,
  });
  const receipts =
    arrivals.length > 0
      ? await insertElections(tx, stored, await chainHead(tx, stored.id), arrivals, valid)
      : [];
  for (const one of redecided.filter((other) => !falls(other))) await revise(tx, context, stored, cause, one);

  const republishes =
    stored.poolPublishedAt && (hasMoved || reopened.some(({ window }) => window === "initial"));
  const round = republishes ? { ...stored, publishedPool: null } : stored;
  for (const day of reopened.filter(({ window }) => window === "initial"))
    await finaliseDay(tx, context, round, day);
  if (republishes) await announcePool(tx, context, round);
  for (const day of finalDays.filter(({ window }) => window === "supplemental")) {
    if (reopened.includes(day)) await finaliseDay(tx, context, round, day);
    else await refreshShares(tx, day, byDate.get(day.date) ?? [], result);
  }
  // The first report from here brings a new version of any that it overtakes.
  const reported = finalDays.find(({ reportedAt }) => reportedAt);
  if (reported) await issueDailyReports(tx, context, round, reported.date);
  return receipts;
}
