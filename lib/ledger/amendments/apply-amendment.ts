import { present } from "@/lib/exact/collections";
import { dec } from "@/lib/exact/decimal";
import { formatDay, formatPercent } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { fromJson, toJson, type Db } from "@/lib/platform/db";
import type { Amendment } from "@/lib/platform/generated/client";
import { restate } from "@/lib/rules/amendment";
import { cellName, gridEntries, type Grid } from "@/lib/rules/cells";
import type { Line } from "@/lib/rules/line";
import type { Amended } from "@/lib/rules/supplier";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { conflict } from "../base/errors";
import { recordCorrection } from "../corrections/register";
import { tradeId } from "../decisions/finalise-day";
import { issueLetters } from "../letters/issue-letters";
import { loadCommitments } from "../positions/holdings";
import { isPoolFixed, loadPool } from "../positions/pool";
import { loadTrades } from "../positions/trades";
import { currentPricing } from "../prices/price-day";
import { issueDailyReports } from "../reports/issue-daily-reports";
import { afterLastReceipt } from "../rounds/after-last-receipt";
import { loadDay } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipant } from "../suppliers/load-participants";

type Wanted = Pick<Amendment, "id" | "supplierId" | "date"> & { percent: Grid };

/** What an amendment would make of its cells if it took effect now. It throws if it does not fit. */
export async function planAmendment(
  tx: Db,
  context: Context,
  round: LoadedRound,
  { id: amendmentId, supplierId, date, percent }: Wanted,
): Promise<{ line: Line; change: Amended }[]> {
  const roundId = round.id;
  const { status, window } = await loadDay(tx, roundId, date);
  if (status !== "confirmed")
    throw conflict(`${formatDay(date)} is not confirmed, so correct its facts instead.`);
  const at = await afterLastReceipt(tx, context, { roundId, supplierId });
  const days = await tx.tradingDay.findMany({ where: { roundId }, orderBy: { date: "asc" } });
  const trades = await loadTrades(tx, { roundId, supplierId, date });
  const facts = {
    amendmentId,
    date,
    at: at.toISOString(),
    afterPool: window === "supplemental" || (await isPoolFixed(tx, round)),
    finalThrough: days.findLast((day) => day.status !== "open")?.date ?? date,
    trades: trades.map((trade) => ({ ...trade, cover: trade.coverEur })),
    holdings: (await loadCommitments(tx, roundId, [supplierId])).get(supplierId) ?? [],
    pool: window === "supplemental" ? await loadPool(tx, round) : null,
  };
  const restated = restate(round.terms, await loadParticipant(tx, roundId, supplierId), facts, percent);
  // Until then it would change rivals' shares, and a refusal would tell of their sealed elections.
  const running = days.find((day) => day.status === "open" && day.date <= irishDate(at));
  if (window === "supplemental" && running && restated.some(({ change }) => dec(change.percent).gt(0)))
    throw conflict(
      `An increase takes from the pool, so it must wait until ${formatDay(running.date)} is closed.`,
    );
  return restated;
}

export function describeAmendment(name: string, { date, percent }: Pick<Wanted, "date" | "percent">): string {
  const cells = gridEntries(percent).map(
    ([cell, value]) =>
      `${cellName(cell)} ${dec(value).isZero() ? "cancelled" : `at ${formatPercent(value)}`}`,
  );
  return `The trades of ${name} on ${formatDay(date)} are restated: ${cells.join("; ")}.`;
}

async function storeTrade(
  tx: Db,
  { roundId, supplierId, date }: Amendment,
  line: Line,
  { window, at }: Amended,
): Promise<string> {
  const { product, quarter, percent, mw, mwh, cover: coverEur } = line;
  const id = tradeId(roundId, supplierId, date, line);
  const before = await tx.trade.findUnique({ where: { id } });
  const decided = before?.decided ?? {
    until: at,
    percent: before?.percent.toFixed(2) ?? "0",
    mw: before?.mw.toFixed(3) ?? "0",
    cover: before?.coverEur.toFixed(2) ?? "0",
  };
  const figures = { percent, mw, mwh, coverEur, decided };
  if (before) await tx.trade.update({ where: { id }, data: figures });
  else {
    const election = await tx.election.findFirst({ where: { roundId, supplierId, date, refusal: null } });
    const place = { id, roundId, supplierId, date, window, product, quarter };
    await tx.trade.create({ data: { ...place, ...figures, electionReference: election?.reference } });
  }
  return id;
}

/** Restates the trades, and issues their letters and each report that changes. The caller holds the round's lock. */
export async function applyAmendment(
  tx: Db,
  context: Context,
  round: LoadedRound,
  amendment: Amendment,
  agreement?: { id: string; sha256: string },
): Promise<void> {
  const { id, roundId, supplierId, date, reason, proposedBy, approvedBy } = amendment;
  const percent = fromJson<Grid>(amendment.percent);
  const restated = await planAmendment(tx, context, round, { ...amendment, percent });
  const changes = restated.map(({ change }) => change);
  const tradeIds: string[] = [];
  for (const { line, change } of restated) tradeIds.push(await storeTrade(tx, amendment, line, change));
  await tx.amendment.update({
    where: { id },
    data: {
      ...{
        status: "agreed",
        settledBy: context.actor.name,
        settledAt: context.clock.now(),
        agreementId: agreement?.id,
      },
      changes: toJson(changes),
      lines: toJson(restated.map(({ line }) => line)),
    },
  });

  const { name } = await loadParticipant(tx, roundId, supplierId);
  const summary = `${describeAmendment(name, { date, percent })} Amendment ${id} was agreed ${agreement ? "in writing" : `by ${context.actor.name}`}.`;
  await recordCorrection(tx, context, round, {
    kind: "amendment",
    supplierId,
    date,
    summary,
    reason,
    madeBy: proposedBy,
    approvedBy,
  });
  const pricing = present(await currentPricing(tx, roundId, date), "the day's prices");
  const letters = await issueLetters(tx, context, round, pricing, { tradeIds, reason });
  await appendAudit(tx, context, roundId, "amendment.agreed", {
    ...{ id, supplierId, changes, tradeIds, letters },
    at: changes[0]?.at,
    agreementSha256: agreement?.sha256,
  });
  await issueDailyReports(tx, context, round, date);
}
