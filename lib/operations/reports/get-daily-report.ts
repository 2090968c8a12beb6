import type { IsoDate } from "@/lib/exact/dates";
import { formatDay } from "@/lib/exact/format";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { fromJson } from "@/lib/ledger/json/from-json";
import { loadDayStart } from "@/lib/ledger/positions/day-start";
import { loadDayTotals } from "@/lib/ledger/positions/totals";
import { priceDay } from "@/lib/ledger/prices/price-day";
import { draftReport, loadVolumes } from "@/lib/ledger/reports/load-figures";
import { loadDay } from "@/lib/ledger/rounds/load-day";
import { dayInput, type LoadedRound, loadOpenedRound } from "@/lib/ledger/rounds/load-round";
import { snapshot, type Db } from "@/lib/platform/db";
import { dailyFigures, type DailyFigures } from "@/lib/reports/daily-figures";
import type { ReportView } from "@/lib/reports/report-view";
import type { Volume } from "@/lib/reports/volumes";
import type { Grid } from "@/lib/rules/cells";
import { hasVolume } from "@/lib/rules/line";
import { shareOut } from "@/lib/rules/pool";
import type { Strike } from "@/lib/rules/strike";
import { operation } from "../operation";
import { loadIssued, versionInput } from "./issued-reports";

export interface DailyReport extends ReportView<DailyFigures> {
  /** The working of each price. Empty while the day is not priced. */
  strikes: Grid<Strike>;
}

/** What an open day's elections would trade if it closed now. */
async function pendingVolumes(tx: Db, round: LoadedRound, date: IsoDate): Promise<Volume[]> {
  const elections = await tx.election.findMany({
    where: { roundId: round.id, date, refusal: null },
    select: { reference: true, supplierId: true, lines: true },
  });
  const claims = elections.flatMap(({ reference, supplierId, lines }) =>
    fromJson.lines(lines).map((line) => ({ supplierId, electionReference: reference, line })),
  );
  const { pool } = claims.length > 0 ? await loadDayStart(tx, round, date, []) : { pool: null };
  const shares =
    pool &&
    shareOut(
      round.terms,
      pool,
      claims.map(({ line }) => line),
    );
  return claims
    .map(({ line, ...whose }) => ({ ...(shares?.share(line) ?? line), ...whose }))
    .filter(hasVolume);
}

async function provisionalReport(tx: Db, round: LoadedRound, date: IsoDate, now: Date): Promise<DailyReport> {
  const roundId = round.id;
  const day = await loadDay(tx, roundId, date);
  const openBefore = await tx.tradingDay.findMany({ where: { roundId, status: "open", date: { lt: date } } });
  const earlier: Pick<Volume, "product" | "quarter" | "mw">[] = (await loadDayTotals(tx, roundId)).filter(
    (total) => total.date < date,
  );
  for (const open of openBefore) earlier.push(...(await pendingVolumes(tx, round, open.date)));
  const { strikes, missing, formulaVersion } = await priceDay(tx, round, date);
  const priced = missing.length === 0;
  const figures = dailyFigures({
    date,
    window: day.window,
    cells: round.cells,
    earlier,
    trades:
      day.status === "open" ? await pendingVolumes(tx, round, date) : await loadVolumes(tx, roundId, date),
    pricing: priced ? { version: 0, reason: null, formulaVersion, strikes } : null,
  });
  return {
    ...(await draftReport(tx, round, figures)),
    roundId,
    issue: null,
    versions: [],
    asAt: now.toISOString(),
    cautions: [
      day.status === "open"
        ? `${formatDay(date)} is not closed, so its quantities count the elections received so far and may change.`
        : "The day's quantities are final.",
      ...(priced ? ["The prices come from the quotes entered so far. The desk has not confirmed them."] : []),
    ],
    strikes: priced ? strikes : {},
  };
}

/** Section 6.3's report for any day of either window: a version as issued, or else a provisional view. */
export const getDailyReport = operation({
  roles: DESK_AND_REGULATORS,
  input: dayInput.extend({ version: versionInput }),
  run: ({ clock }, { roundId, date, version }) =>
    snapshot(async (tx): Promise<DailyReport> => {
      const round = await loadOpenedRound(tx, roundId);
      const report = await loadIssued(tx, fromJson.dailyReport, roundId, date, version);
      if (!report) return provisionalReport(tx, round, date, clock.now());

      const { status, stale } = await loadDay(tx, roundId, date);
      const pricing = await tx.pricing.findFirst({
        where: { roundId, date, version: report.figures.pricing?.version ?? 0 },
      });
      return {
        ...report,
        strikes: fromJson.strikes(pricing?.strikes ?? {}),
        cautions: [
          ...(status === "open"
            ? ["The day has been reopened. If anything changes, a new version will follow."]
            : []),
          ...(stale
            ? ["A quote has since been corrected. A new version will follow once the desk reprices the day."]
            : []),
        ],
      };
    }),
});
