import { canonicalJson } from "@/lib/exact/canonical";
import type { IsoDate } from "@/lib/exact/dates";
import type { Db } from "@/lib/platform/db";
import type { Context } from "../base/context";
import { cumulativeMw, loadDayTotals } from "../positions/totals";
import type { LoadedRound } from "../rounds/load-round";
import { issueReport } from "./issue-report";
import { loadDailyFigures, loadSummaryFigures } from "./load-figures";

/** Later days whose last report has totals that no longer hold. A reopened one waits until it is closed again. */
async function overtakenDates(tx: Db, round: LoadedRound, date: IsoDate): Promise<IsoDate[]> {
  const reported = await tx.$queryRaw<{ date: IsoDate; totals: unknown }[]>`
    SELECT DISTINCT ON (r."date") r."date", r."content" #> '{figures,cumulativeMw}' AS "totals"
    FROM "Report" r JOIN "TradingDay" d USING ("roundId", "date")
    WHERE r."roundId" = ${round.id} AND r."date" > ${date} AND d."status" <> 'open'
    ORDER BY r."date", r."version" DESC`;
  if (reported.length === 0) return [];
  const totals = await loadDayTotals(tx, round.id);
  return reported
    .filter((day) => canonicalJson(day.totals) !== canonicalJson(cumulativeMw(round.cells, totals, day.date)))
    .map((day) => day.date);
}

/**
 * Section 6.3: issues a closed day's report, priced or not, and a new version of any report that this
 * overtakes. The round's summary follows once every day is reported. The caller holds the round's lock.
 */
export async function issueDailyReports(
  tx: Db,
  context: Context,
  round: LoadedRound,
  date: IsoDate,
): Promise<void> {
  const roundId = round.id;
  for (const day of [date, ...(await overtakenDates(tx, round, date))])
    await issueReport(tx, context, round, await loadDailyFigures(tx, round, day));
  await tx.tradingDay.updateMany({
    where: { roundId, date, reportedAt: null },
    data: { reportedAt: context.clock.now() },
  });

  const toCome = await tx.tradingDay.count({
    where: { roundId, OR: [{ reportedAt: null }, { status: "open" }] },
  });
  if (toCome === 0) await issueReport(tx, context, round, await loadSummaryFigures(tx, round));
}
