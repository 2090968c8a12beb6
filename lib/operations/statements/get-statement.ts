import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { isoDate } from "@/lib/exact/schemas";
import { EVERYONE, ownRows, type Actor } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { toIssuedStatement } from "@/lib/ledger/delivery/draw-statements";
import { toPoolDayVersion } from "@/lib/ledger/delivery/pool-prices";
import { loadStatementSummaries } from "@/lib/ledger/delivery/statements";
import { loadRound } from "@/lib/ledger/rounds/load-round";
import { db, snapshot, type Db } from "@/lib/platform/db";
import type { Statement as StatementRow } from "@/lib/platform/generated/client";
import type { Product } from "@/lib/rules/cells";
import { deliveredPeriods, type DeliveredPeriod } from "@/lib/settlement/difference-payments";
import { pricedMonth } from "@/lib/settlement/statements";
import { dayWorking, periodWorking } from "@/lib/settlement/working";
import type { Locks } from "../locks";
import { operation } from "../operation";

export const statementInput = z.object({ number: recordId });

export async function loadStatement(
  tx: Db,
  actor: Actor,
  number: string,
): Promise<Omit<StatementRow, "pdf">> {
  return found(
    await tx.statement.findFirst({ where: { number, ...ownRows(actor) }, omit: { pdf: true } }),
    "statement",
  );
}

/** Each product's periods at the prices and the cap that the statement was settled at, whatever has changed since. */
export async function loadSettledPeriods(
  tx: Db,
  row: Omit<StatementRow, "pdf">,
): Promise<Map<Product, DeliveredPeriod[]>> {
  const { priceVersions, priceCap, trades } = toIssuedStatement(row).figures;
  const { terms } = await loadRound(tx, row.roundId);
  const days = await tx.poolPriceDay.findMany({
    where: { OR: Object.entries(priceVersions).map(([date, version]) => ({ date, version })) },
    orderBy: { date: "asc" },
  });
  const priced = { ...pricedMonth(terms, row.month, days.map(toPoolDayVersion)), priceCap };
  return new Map(
    [...new Set(trades.map(({ product }) => product))].map((product) => [
      product,
      deliveredPeriods(priced, product),
    ]),
  );
}

/** A statement as issued, with the payments and queries of its month and the month's other rounds. */
export const getStatement = operation({
  roles: EVERYONE,
  input: statementInput,
  run: ({ actor, clock }, { number }) =>
    snapshot(async (tx) => {
      const row = await loadStatement(tx, actor, number);
      const { roundId, supplierId, month } = row;
      const ofMonth = { roundId, supplierId, month };
      const [summary] = await loadStatementSummaries(tx, clock.now(), { number });
      const versions = await tx.statement.findMany({
        where: ofMonth,
        select: { number: true },
        orderBy: { version: "desc" },
      });
      const payments = await tx.payment.findMany({
        where: { statement: ofMonth },
        orderBy: [{ recordedAt: "asc" }, { reversesId: { sort: "asc", nulls: "first" } }],
      });
      const queries = await tx.statementQuery.findMany({
        where: { statement: ofMonth },
        orderBy: { askedAt: "asc" },
      });
      return {
        ...toIssuedStatement(row),
        ...present(summary, "a statement"),
        versions: versions.map((version) => version.number),
        acrossRounds: await loadStatementSummaries(tx, clock.now(), { supplierId, month }),
        payments: payments.map(({ id, amountEur, paidOn, reference, reversesId, reason }) => ({
          ...{ id, paidOn, reference, reversesId, reason },
          amountEur: amountEur.toFixed(2),
          reversible: !reversesId && !payments.some((other) => other.reversesId === id),
        })),
        queries: queries.map(({ id, message, askedBy, askedAt, answer, answeredBy, answeredAt }) => ({
          ...{ id, message, askedBy },
          askedAt: askedAt.toISOString(),
          reply: answeredAt && { answer, by: answeredBy, at: answeredAt.toISOString() },
        })),
      };
    }),
});

export type StatementView = Awaited<ReturnType<typeof getStatement>>;

/** One trade of a statement, day by day; and the periods of one of those days. */
export const getTradeWorking = operation({
  roles: EVERYONE,
  input: statementInput.extend({ tradeId: recordId, date: isoDate.optional() }),
  run: async ({ actor }, { number, tradeId, date }) => {
    const row = await loadStatement(db(), actor, number);
    const trade = found(
      toIssuedStatement(row).figures.trades.find(({ id }) => id === tradeId),
      "trade in this statement",
    );
    const periods = periodWorking(trade, (await loadSettledPeriods(db(), row)).get(trade.product) ?? []);
    return { trade, days: dayWorking(periods), periods: periods.filter((period) => period.date === date) };
  },
});

export async function roundOfStatement({ number }: { number: string }, { actor }: Context): Promise<Locks> {
  return { round: (await loadStatement(db(), actor, number)).roundId };
}
