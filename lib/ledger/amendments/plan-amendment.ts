import type { IsoDate } from "@/lib/exact/dates";
import { dec, isZero } from "@/lib/exact/decimal";
import { formatDay, formatMw, formatPercent } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import type { Amendment } from "@/lib/platform/generated/client";
import { amend, type AmendmentFacts, type Restated, type Wanted } from "@/lib/rules/amendment";
import { windowOn } from "@/lib/rules/calendar";
import { cellName, gridEntries, hasCell, valueAt, type Cell } from "@/lib/rules/cells";
import type { EligibilityChange } from "@/lib/rules/eligibility";
import type { Context } from "../base/context";
import { conflict } from "../base/errors";
import { fromJson } from "../json/from-json";
import { loadCommitments } from "../positions/holdings";
import { isPoolFixed, loadPool } from "../positions/pool";
import { loadTrades } from "../positions/trades";
import { afterLastReceipt } from "../rounds/after-last-receipt";
import { loadDay } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipant, type LoadedParticipant } from "../suppliers/load-participants";

export type WantedAmendment = Pick<Amendment, "id" | "supplierId" | "date"> & Wanted;

export function toWanted({ id, supplierId, date, percent, eligibility }: Amendment): WantedAmendment {
  return {
    id,
    supplierId,
    date,
    percent: fromJson.grid(percent),
    eligibility: fromJson.eligibilityChanges(eligibility),
  };
}

/** The days on which a supplier's standing election has a line in one of these cells, earliest first. */
export async function daysElectedIn(
  tx: Db,
  roundId: string,
  supplierId: string,
  cells: Cell[],
): Promise<IsoDate[]> {
  const elections = await tx.election.findMany({
    where: { roundId, supplierId, refusal: null },
    orderBy: { date: "asc" },
  });
  return elections
    .filter(({ lines }) => fromJson.lines(lines).some((line) => hasCell(cells, line)))
    .map(({ date }) => date);
}

async function requireCorrectable(
  tx: Db,
  round: LoadedRound,
  supplier: LoadedParticipant,
  facts: AmendmentFacts,
  changes: EligibilityChange[],
): Promise<void> {
  const overtaken = changes.find(
    (change) => !dec(change.beforeMw).eq(valueAt(supplier.eligibilityMw, change) ?? 0),
  );
  if (overtaken)
    throw conflict(
      `${cellName(overtaken)} has been corrected since, so the desk must withdraw this amendment.`,
    );
  // Deciding such a day again would move the pool, which an amendment leaves as it was published.
  const unconfirmed = (await daysElectedIn(tx, round.id, supplier.id, changes)).find(
    (date) => windowOn(round.terms, date) === "initial" && !facts.confirmedDays.includes(date),
  );
  if (!facts.afterPool || !unconfirmed) return;
  // If confirming would not clear the way, this throws the refusal that would follow.
  const confirmedDays = facts.trades.map(({ date }) => date);
  amend(round.terms, supplier, { ...facts, confirmedDays }, { percent: {}, eligibility: changes });
  throw conflict(
    `The pool rests on ${formatDay(unconfirmed)}. Once the desk has confirmed that day, this correction can be made.`,
  );
}

/** What is given up once the pool is fixed is never put back, so lowering a trade may be for good. */
function warningsOn(
  { afterPool, pool }: AmendmentFacts,
  { eligibility }: Wanted,
  restated: Restated[],
): string[] {
  if (eligibility && afterPool)
    return ["The pool stays as it was published. Any volume that this frees is reported as unsold."];
  return restated
    .filter(({ change }) => afterPool && dec(change.percent).lt(0))
    .map(({ change }) => {
      const left = valueAt(pool ?? {}, change)?.leftPercent ?? "0";
      const lowering = `Lowering ${cellName(change)}`;
      if (!pool)
        return `${lowering} cannot be undone: the pool is published, so this trade can never be raised again.`;
      return isZero(left)
        ? `${lowering} cannot be undone: its pool is sold out, and what is given up is not put back.`
        : `${lowering} puts nothing back in the pool. It could be raised again only from the ${formatPercent(left)} that is left.`;
    });
}

/** What an amendment would do if it took effect now. It throws if it does not fit. */
export async function planAmendment(
  tx: Db,
  context: Context,
  round: LoadedRound,
  wanted: WantedAmendment,
): Promise<ReturnType<typeof amend> & { at: Date; warnings: string[] }> {
  const { id: amendmentId, supplierId, date, eligibility } = wanted;
  const roundId = round.id;
  const { status, window } = await loadDay(tx, roundId, date);
  if (status !== "confirmed")
    throw conflict(`${formatDay(date)} is not confirmed. Correct its facts instead, or confirm it first.`);
  const at = await afterLastReceipt(tx, context, { roundId, supplierId });
  const days = await tx.tradingDay.findMany({ where: { roundId }, orderBy: { date: "asc" } });
  const trades = await loadTrades(tx, { roundId, supplierId });
  const facts: AmendmentFacts = {
    amendmentId,
    date,
    at: at.toISOString(),
    afterPool: window === "supplemental" || (await isPoolFixed(tx, round)),
    finalThrough: days.findLast((day) => day.status !== "open")?.date ?? date,
    confirmedDays: days.filter((day) => day.status === "confirmed").map((day) => day.date),
    trades: trades.map((trade) => ({ ...trade, cover: trade.coverEur })),
    holdings: (await loadCommitments(tx, roundId, [supplierId])).get(supplierId) ?? [],
    pool: window === "supplemental" ? await loadPool(tx, round) : null,
  };
  const supplier = await loadParticipant(tx, roundId, supplierId);
  if (eligibility) await requireCorrectable(tx, round, supplier, facts, eligibility);
  const { restated, matrix } = amend(round.terms, supplier, facts, wanted);
  // Until then it would change rivals' shares, and a refusal would tell of their sealed elections.
  const running = days.find((day) => day.status === "open" && day.date <= irishDate(at));
  if (window === "supplemental" && running && restated.some(({ change }) => dec(change.percent).gt(0)))
    throw conflict(
      `An increase takes from the pool, so it must wait until ${formatDay(running.date)} is closed.`,
    );
  return { restated, matrix, at, warnings: warningsOn(facts, wanted, restated) };
}

export function describeEligibility(name: string, changes: EligibilityChange[]): string {
  const details = changes.map(
    (one) => `${cellName(one)} is ${formatMw(one.afterMw)}, not ${formatMw(one.beforeMw)}`,
  );
  return `The eligibility of ${name} is corrected: ${details.join("; ")}.`;
}

export function describeAmendment(
  name: string,
  { date, percent, eligibility }: Omit<WantedAmendment, "id" | "supplierId">,
): string {
  if (eligibility)
    return `${describeEligibility(name, eligibility)} Its confirmed trades there keep their percentages.`;
  const cells = gridEntries(percent).map(
    ([cell, value]) =>
      `${cellName(cell)} ${dec(value).isZero() ? "cancelled" : `at ${formatPercent(value)}`}`,
  );
  return `The trades of ${name} on ${formatDay(date)} are restated: ${cells.join("; ")}.`;
}
