import { groupBy, present } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { toJson, type Db } from "@/lib/platform/db";
import type { Amendment } from "@/lib/platform/generated/client";
import type { Restated } from "@/lib/rules/amendment";
import { appendAudit } from "../audit/append-audit";
import { SYSTEM } from "../base/actor";
import type { Context } from "../base/context";
import { recordCorrection } from "../corrections/register";
import { decideAgain, type Occasion } from "../decisions/decide-again";
import { tradeId } from "../decisions/finalise-day";
import { issueLetters, type IssuedLetter } from "../letters/issue-letters";
import { currentPricing } from "../prices/price-day";
import { issueDailyReports } from "../reports/issue-daily-reports";
import { loadRound, type LoadedRound } from "../rounds/load-round";
import { loadParticipant } from "../suppliers/load-participants";
import { describeAmendment, planAmendment, toWanted } from "./plan-amendment";

async function storeTrade(
  tx: Db,
  { roundId, supplierId }: Amendment,
  { line, change: { date, window, at } }: Restated,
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

/**
 * Restates the trades, and issues their letters and each report that changes. It gives what a review should warn
 * of. The caller holds the round's lock.
 */
export async function applyAmendment(
  tx: Db,
  context: Context,
  round: LoadedRound,
  amendment: Amendment,
  agreement?: { id: string; sha256: string },
): Promise<string[]> {
  const { id, roundId, supplierId, date, reason, proposedBy, approvedBy } = amendment;
  const wanted = toWanted(amendment);
  const { restated, matrix, at, warnings } = await planAmendment(tx, context, round, wanted);
  const { name, matrices } = await loadParticipant(tx, roundId, supplierId);
  const now = context.clock.now();
  const changes = restated.map(({ change }) => change);
  const trades: { id: string; date: IsoDate }[] = [];
  for (const one of restated)
    trades.push({ id: await storeTrade(tx, amendment, one), date: one.change.date });
  if (matrix) {
    const version = matrices.length + 1;
    await tx.eligibility.create({
      data: { ...matrix, mw: toJson(matrix.mw), roundId, supplierId, version, recordedAt: now },
    });
  }
  await tx.amendment.update({
    where: { id },
    data: {
      ...{ status: "agreed", settledBy: context.actor.name, settledAt: now, agreementId: agreement?.id },
      changes: toJson(changes),
      lines: toJson(restated.map(({ line }) => line)),
    },
  });
  const summary = `${describeAmendment(name, wanted)} Amendment ${id} was agreed ${agreement ? "in writing" : `by ${context.actor.name}`}.`;
  await recordCorrection(tx, context, round, {
    kind: "amendment",
    supplierId,
    date,
    summary,
    reason,
    madeBy: proposedBy,
    approvedBy,
  });

  const byDay = groupBy(trades, (trade) => trade.date);
  const letters: IssuedLetter[] = [];
  for (const [day, ofDay] of byDay) {
    const pricing = present(await currentPricing(tx, roundId, day), "the day's prices");
    letters.push(
      ...(await issueLetters(tx, context, round, pricing, {
        tradeIds: ofDay.map((trade) => trade.id),
        reason,
      })),
    );
  }
  await appendAudit(tx, context, roundId, "amendment.agreed", {
    ...{ id, supplierId, at, changes, letters },
    tradeIds: trades.map((trade) => trade.id),
    agreementSha256: agreement?.sha256,
  });
  // What follows from it is the desk's doing, even where a trader agreed.
  const system = { ...context, actor: SYSTEM };
  if (matrix) await decideAgain(tx, system, round, afterEligibility(round));
  const amended = await loadRound(tx, roundId);
  for (const day of byDay.keys()) await issueDailyReports(tx, system, amended, day);
  return warnings;
}

export function afterEligibility({ terms }: LoadedRound): Occasion {
  return {
    from: terms.window.first,
    cause: "The desk has corrected an eligibility.",
    thenWhat: "make this correction again",
  };
}
