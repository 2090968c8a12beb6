import type { IsoDate } from "@/lib/exact/dates";
import { formatDay, formatMw } from "@/lib/exact/format";
import { insertRows } from "@/lib/platform/bulk";
import { toJson, type Db } from "@/lib/platform/db";
import { Prisma, type TradingDay } from "@/lib/platform/generated/client";
import { fingerprintOf } from "@/lib/platform/hash";
import { cellName, gridEntries, type Cell, type Product } from "@/lib/rules/cells";
import { hasVolume } from "@/lib/rules/line";
import { shareOut } from "@/lib/rules/pool";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { fromJson } from "../json/from-json";
import { announce } from "../notices/notify";
import { loadPool } from "../positions/pool";
import { cumulativeMw, loadDayTotals } from "../positions/totals";
import { issueDailyReports } from "../reports/issue-daily-reports";
import { dayKey } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";
import { notifyOutcomes } from "./election-notices";

const PRODUCT_CODES: Record<Product, string> = { baseload: "BL", "mid-merit": "MM", peak: "PK" };

/** The same trade keeps its id if its day is reopened. It shows nothing of what others traded. */
export function tradeId(
  roundId: string,
  supplierId: string,
  date: IsoDate,
  { product, quarter }: Cell,
): string {
  return [
    roundId,
    supplierId,
    date.replaceAll("-", ""),
    PRODUCT_CODES[product] + quarter.replace("-", ""),
  ].join(".");
}

async function announceTotals(tx: Db, context: Context, round: LoadedRound, date: IsoDate): Promise<void> {
  const totals = cumulativeMw(round.cells, await loadDayTotals(tx, round.id), date);
  await announce(tx, context, round.id, {
    kind: "totals",
    key: `${date}:${fingerprintOf(totals)}`,
    subject: `${round.name}: cumulative totals to ${formatDay(date)}`,
    body: [
      `The total subscribed by all suppliers, up to and including ${formatDay(date)} (section 6.3):`,
      gridEntries(totals)
        .map(([cell, mw]) => `${cellName(cell)}: ${formatMw(mw)}`)
        .join("\n"),
    ],
  });
}

/** Makes a day's quantities final: shares, trades and notices. The caller holds the round's lock. */
export async function finaliseDay(
  tx: Db,
  context: Context,
  round: LoadedRound,
  day: TradingDay,
): Promise<void> {
  const { roundId, date, window } = day;
  const rows = await tx.election.findMany({
    where: { roundId, date, refusal: null },
    select: { reference: true, supplierId: true, lines: true },
    orderBy: { supplierId: "asc" },
  });
  const valid = rows.map((row) => ({ ...row, lines: fromJson.lines(row.lines) }));
  const shares =
    window === "supplemental" && valid.length > 0
      ? shareOut(
          round.terms,
          await loadPool(tx, round, date),
          valid.flatMap(({ lines }) => lines),
        )
      : null;
  const elections = shares
    ? valid.map((election) => ({ ...election, lines: election.lines.map(shares.share) }))
    : valid;
  if (shares) {
    await tx.$executeRaw`
      UPDATE "Election" SET "sharedLines" = shared."lines"
      FROM jsonb_to_recordset(${JSON.stringify(elections)}::jsonb) AS shared("reference" text, "lines" jsonb)
      WHERE "Election"."reference" = shared."reference"`;
  }

  const trades = elections.flatMap(({ reference, supplierId, lines }) =>
    lines.filter(hasVolume).map(({ product, quarter, percent, mw, mwh, cover }) => ({
      id: tradeId(roundId, supplierId, date, { product, quarter }),
      electionReference: reference,
      supplierId,
      product,
      quarter,
      percent,
      mw,
      mwh,
      coverEur: cover,
    })),
  );
  await insertRows(
    tx,
    "Trade",
    trades.map((trade) => ({ ...trade, roundId, date, window })),
  );
  const now = context.clock.now();
  await tx.tradingDay.update({
    where: dayKey(roundId, date),
    data: {
      status: "closed",
      closings: { increment: 1 },
      closedAt: day.closedAt ?? now,
      rejectionsSentAt: day.rejectionsSentAt ?? now,
      poolAfter: shares ? toJson(shares.poolAfter) : Prisma.DbNull,
    },
  });
  await appendAudit(tx, context, roundId, "day.closed", { date, window, trades });
  await notifyOutcomes(tx, context, round, { date, withShares: window === "supplemental" }, elections);
  await announceTotals(tx, context, round, date);
  if (day.reportedAt) await issueDailyReports(tx, context, round, date);
}

/** Withdraws a closed day's trades and shares. The log keeps what they were. */
export async function unfinaliseDay(
  tx: Db,
  context: Context,
  { roundId, date, window }: TradingDay,
  reason: string,
): Promise<void> {
  await tx.trade.deleteMany({ where: { roundId, date } });
  await tx.election.updateMany({ where: { roundId, date }, data: { sharedLines: Prisma.DbNull } });
  await tx.tradingDay.update({
    where: dayKey(roundId, date),
    data: { status: "open", poolAfter: Prisma.DbNull },
  });
  // The pool comes from the initial window's trades, so it has to be published again.
  if (window === "initial")
    await tx.round.update({
      where: { id: roundId },
      data: { poolPublishedAt: null, publishedPool: Prisma.DbNull },
    });
  await appendAudit(tx, context, roundId, "day.reopened", { date, reason });
}
