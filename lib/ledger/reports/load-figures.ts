import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import type { Db } from "@/lib/platform/db";
import type { Figures } from "@/lib/reports/changes";
import { dailyFigures, type DailyFigures } from "@/lib/reports/daily-figures";
import type { ReportContent } from "@/lib/reports/report-content";
import { summaryFigures, type SummaryFigures, type SummaryTrade } from "@/lib/reports/summary-figures";
import { notionalEur } from "@/lib/rules/notional";
import { fromJson } from "../json/from-json";
import { loadPool } from "../positions/pool";
import { loadDayTotals } from "../positions/totals";
import { currentPricing } from "../prices/price-day";
import { loadLetterhead } from "../rounds/letterhead";
import { loadDay } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipants } from "../suppliers/load-participants";

/** A round's trades, or one day's, with only what the figures need: this runs under the round's lock. */
export async function loadVolumes(tx: Db, roundId: string, date?: IsoDate): Promise<SummaryTrade[]> {
  const rows = await tx.$queryRaw<(Omit<SummaryTrade, "notionalEur"> & { strikeEur: DecimalText | null })[]>`
    SELECT t."supplierId", coalesce(t."electionReference", '') AS "electionReference", t."window"::text,
      t."product", t."quarter", t."percent"::text, t."mw"::text,
      trim_scale(t."mwh")::text AS "mwh", l."strikeEur"::text
    FROM "Trade" t LEFT JOIN "Letter" l ON l."tradeId" = t."id" AND l."supersededAt" IS NULL
    WHERE t."roundId" = ${roundId} AND t."mw" > 0 AND (${date === undefined} OR t."date" = ${date ?? ""})`;
  return rows.map(({ strikeEur, ...trade }) => ({
    ...trade,
    notionalEur: strikeEur && notionalEur(trade.mwh, strikeEur),
  }));
}

/** From the day's trades and confirmed prices as they now stand. */
export async function loadDailyFigures(tx: Db, round: LoadedRound, date: IsoDate): Promise<DailyFigures> {
  const { window } = await loadDay(tx, round.id, date);
  const pricing = await currentPricing(tx, round.id, date);
  return dailyFigures({
    date,
    window,
    cells: round.cells,
    earlier: (await loadDayTotals(tx, round.id)).filter((total) => total.date < date),
    trades: await loadVolumes(tx, round.id, date),
    pricing: pricing && { ...pricing, strikes: fromJson.strikes(pricing.strikes) },
  });
}

export async function loadSummaryFigures(tx: Db, round: LoadedRound): Promise<SummaryFigures> {
  return summaryFigures({
    terms: round.terms,
    suppliers: await loadParticipants(tx, round.id),
    trades: await loadVolumes(tx, round.id),
    pool: await loadPool(tx, round),
  });
}

export async function loadSupplierNames(tx: Db, roundId: string): Promise<Record<string, string>> {
  const suppliers = await tx.supplier.findMany({
    where: { participants: { some: { roundId } } },
    select: { id: true, name: true },
  });
  return Object.fromEntries(suppliers.map(({ id, name }) => [id, name]));
}

/** Figures under today's letterhead and names. */
export async function draftReport<Kind extends Figures>(
  tx: Db,
  round: LoadedRound,
  figures: Kind,
): Promise<ReportContent<Kind>> {
  return {
    letterhead: await loadLetterhead(tx),
    roundName: round.name,
    supplierNames: await loadSupplierNames(tx, round.id),
    figures,
    changes: [],
  };
}
