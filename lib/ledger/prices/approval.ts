import type { IsoDate } from "@/lib/exact/dates";
import type { Db } from "@/lib/platform/db";
import type { Quarter } from "@/lib/rules/cells";
import { approversOf, priceInputs, type AuthoredQuote, type PriceInput } from "@/lib/rules/price-inputs";
import { instrumentKey, instrumentsFor } from "@/lib/rules/quotes";
import { quartersOf } from "@/lib/rules/terms";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { appendAudit, chainHead } from "../audit/append-audit";
import type { Context } from "../base/context";
import type { LoadedRound } from "../rounds/load-round";
import { toStoredQuote } from "./load-quotes";
import type { DayPrices } from "./price-day";

export interface ApprovedInput extends PriceInput {
  approvedBy: string | null;
  approvedAt: Date | null;
}

/** The last change to each quote that could serve on a day: the day's own, and earlier settlements of carbon. */
async function loadAuthoredQuotes(tx: Db, date: IsoDate, quarters: Quarter[]): Promise<AuthoredQuote[]> {
  const carbon = instrumentsFor(quarters).filter(({ series }) => series === "carbon");
  const rows = await tx.quote.findMany({
    where: { OR: [{ date }, { date: { lt: date }, OR: carbon }] },
    orderBy: { id: "asc" },
  });
  const latest = new Map(rows.map((row) => [`${row.date} ${instrumentKey(row)}`, row]));
  return [...latest.values()].map((row) =>
    row.supersededAt
      ? {
          date: row.date,
          series: row.series,
          contract: row.contract,
          id: `withdrawal ${row.id}`,
          authorId: row.withdrawnById,
        }
      : { ...toStoredQuote(row), id: `quote ${row.id}`, authorId: row.recordedById },
  );
}

/** What a day's prices rest on, and who has approved each part. An approval holds for every day of its round. */
export async function loadPriceInputs(
  tx: Db,
  round: LoadedRound,
  date: IsoDate,
  version: number,
): Promise<ApprovedInput[]> {
  const roundId = round.id;
  const quarters = quartersOf(round.cells);
  const formulae = await tx.formulaVersion.findUnique({ where: { roundId_version: { roundId, version } } });
  if (!formulae) return [];
  const inputs = priceInputs(date, quarters, formulae, await loadAuthoredQuotes(tx, date, quarters));
  const approvals = await tx.priceApproval.findMany({
    where: { roundId, inputIds: { hasSome: inputs.map(({ id }) => id) } },
  });
  const asCorrection = formulae.approvedBy
    ? { approvedBy: formulae.approvedBy, approvedAt: formulae.publishedAt }
    : undefined;
  return inputs.map((input) => {
    const approval =
      approvals.find(({ inputIds }) => inputIds.includes(input.id)) ??
      (input.kind === "formulae" ? asCorrection : undefined);
    return { ...input, approvedBy: approval?.approvedBy ?? null, approvedAt: approval?.approvedAt ?? null };
  });
}

export function unapproved(inputs: ApprovedInput[]): ApprovedInput[] {
  return inputs.filter(({ approvedBy }) => approvedBy === null);
}

/** Approves whatever others entered, and gives what still waits, which is the actor's own. The caller holds the quotes' lock. */
export async function approveInputs(
  tx: Db,
  context: Context,
  round: LoadedRound,
  date: IsoDate,
  { formulaVersion, fingerprint }: DayPrices,
): Promise<{ approved: number; waiting: PriceInput[] }> {
  const { actor, clock } = context;
  const inputs = unapproved(await loadPriceInputs(tx, round, date, formulaVersion));
  const others = inputs.filter(({ authorId }) => authorId !== actor.id);
  if (others.length > 0) {
    const approval = { approvedById: actor.id, approvedBy: actor.name, approvedAt: clock.now() };
    await tx.priceApproval.create({
      data: { roundId: round.id, date, fingerprint, inputIds: others.map(({ id }) => id), ...approval },
    });
    await appendAudit(tx, context, round.id, "prices.approved", {
      date,
      fingerprint,
      approved: others.map(({ name }) => name),
      quotesHead: await chainHead(tx, DESK_CHAIN),
    });
  }
  return { approved: others.length, waiting: inputs.filter(({ authorId }) => authorId === actor.id) };
}

export async function authorsOf(tx: Db, inputs: PriceInput[]): Promise<string> {
  const people = await tx.user.findMany({
    where: { id: { in: inputs.flatMap(({ authorId }) => authorId ?? []) } },
    orderBy: { name: "asc" },
  });
  return people.map(({ name }) => name).join(" and ") || "the desk";
}

/** For the register: who made the changes that a repricing follows from, and who approved them. */
export async function partiesSince(
  tx: Db,
  inputs: ApprovedInput[],
  since: Date,
): Promise<{ madeBy: string; approvedBy: string | null }> {
  const recent = inputs.filter(({ approvedAt }) => approvedAt && approvedAt > since);
  const changed = recent.length > 0 ? recent : inputs;
  return {
    madeBy: await authorsOf(tx, changed),
    approvedBy: approversOf(changed.map(({ approvedBy }) => approvedBy)),
  };
}
