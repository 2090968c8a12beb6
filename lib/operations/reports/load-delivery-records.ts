import { loadPositions } from "@/lib/ledger/delivery/margin-runs";
import { spanOfMonths } from "@/lib/ledger/delivery/pool-prices";
import type { LoadedRound } from "@/lib/ledger/rounds/load-round";
import type { Db } from "@/lib/platform/db";
import { deliveryMonths, monthOf } from "@/lib/settlement/months";
import type { RoundFile } from "@/lib/verify/round-file";

/** Every version of the pool prices of the round's own months, and what follows from them. Nothing, before there is any. */
export async function loadDeliveryRecords(
  tx: Db,
  { id: roundId, terms }: LoadedRound,
): Promise<Pick<RoundFile, "delivery">> {
  const where = { roundId };
  const months = deliveryMonths(terms);
  const { first, last } = spanOfMonths(months);
  const days = await tx.poolPriceDay.findMany({
    where: { date: { gte: first, lte: last } },
    select: { date: true, version: true, periods: true },
    orderBy: [{ date: "asc" }, { version: "asc" }],
  });
  const statements = await tx.statement.findMany({
    where,
    omit: { roundId: true, heading: true, pdf: true },
    orderBy: { number: "asc" },
  });
  const payments = await tx.payment.findMany({
    where: { statement: where },
    orderBy: [{ recordedAt: "asc" }, { id: "asc" }],
  });
  const runs = await tx.marginRun.findMany({ where, omit: { roundId: true }, orderBy: { number: "asc" } });
  const calls = await tx.marginCall.findMany({ where, omit: { roundId: true }, orderBy: { number: "asc" } });
  const delivery = {
    poolPrices: days.filter(({ date }) => months.includes(monthOf(date))),
    statements: statements.map(({ netEur, issuedAt, supersededAt, ...statement }) => ({
      ...statement,
      netEur: netEur.toFixed(2),
      issuedAt: issuedAt.toISOString(),
      superseded: supersededAt !== null,
    })),
    payments: payments.map(({ statementNumber, amountEur, recordedAt, ...payment }) => ({
      ...payment,
      number: statementNumber,
      amountEur: amountEur.toFixed(2),
    })),
    marginRuns: runs.map((run) => ({ ...run, runAt: run.runAt.toISOString() })),
    marginPositions: await loadPositions(tx, where),
    marginCalls: calls.map(({ amountEur, requiredEur, issuedAt, withdrawnAt, ...call }) => ({
      ...call,
      amountEur: amountEur.toFixed(2),
      requiredEur: requiredEur.toFixed(2),
      issuedAt: issuedAt.toISOString(),
      withdrawn: withdrawnAt !== null,
    })),
  };
  return Object.values(delivery).some((records) => records.length > 0) ? { delivery } : {};
}
