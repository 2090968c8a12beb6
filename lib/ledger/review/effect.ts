import { END_OF_TIME, type IsoDate } from "@/lib/exact/dates";
import { sum, type DecimalText } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import { fromJson, type Db } from "@/lib/platform/db";
import { fingerprintOf } from "@/lib/platform/hash";
import { cellKey, valueAt, type Cell } from "@/lib/rules/cells";
import { hasVolume, type Line } from "@/lib/rules/line";
import { notionalEur } from "@/lib/rules/notional";
import { baselinePricesOn } from "@/lib/rules/terms";
import { DESK_AUDIENCE, REGULATORS_AUDIENCE } from "../notices/notify";
import { loadTrades } from "../positions/trades";
import { loadSupplierNames } from "../reports/load-figures";
import type { LoadedRound } from "../rounds/load-round";

const MAX_LISTED = 500;

/** The trading days that a change can reach. Left out, all of them. */
export interface Reach {
  from?: IsoDate;
  to?: IsoDate;
}

/** A trade, or a line of a day that is not yet final. */
export interface Volume {
  status: "Elected" | "Final" | "Confirmed";
  mw: DecimalText;
  strikeEur: DecimalText | null;
  /** At its strike, or until it has one at the baseline price. */
  valueEur: DecimalText;
}

interface Place extends Cell {
  date: IsoDate;
  supplierId: string;
}

export interface TradeChange extends Place {
  supplier: string;
  before: Volume | null;
  after: Volume | null;
}

/** What a change says of itself as it runs. */
export interface Remarks {
  warnings: string[];
  tables: Table[];
}

export interface Effect extends Remarks {
  /** The first of the trades that change. The totals are of them all. */
  trades: TradeChange[];
  totals: Record<"before" | "after", { trades: number; mw: DecimalText; valueEur: DecimalText }>;
  letters: number;
  reports: string[];
  told: string[];
  /** Stands for all of the above, so that only what was reviewed is committed. */
  fingerprint: string;
}

export interface Stock {
  volumes: Map<string, Place & Volume>;
  letters: number;
  reports: number;
  lastNoticeId: number;
}

/** How a round stands, to be compared with how it stands after a change. */
export async function takeStock(
  tx: Db,
  { id: roundId, terms }: LoadedRound,
  { from = "", to = END_OF_TIME }: Reach,
): Promise<Stock> {
  const volumes: Stock["volumes"] = new Map();
  function add(
    { date, supplierId, product, quarter }: Place,
    status: Volume["status"],
    { mw, mwh }: Pick<Line, "mw" | "mwh">,
    strikeEur: DecimalText | null,
  ): void {
    const place = { date, supplierId, product, quarter };
    const valueEur = notionalEur(mwh, strikeEur ?? valueAt(baselinePricesOn(terms, date), place) ?? "0");
    volumes.set(`${date} ${supplierId} ${cellKey(place)}`, { ...place, status, mw, strikeEur, valueEur });
  }
  const where = { roundId, date: { gte: from, lte: to } };
  for (const trade of await loadTrades(tx, where))
    add(trade, trade.letter ? "Confirmed" : "Final", trade, trade.letter?.strikeEur ?? null);
  const open = await tx.tradingDay.findMany({ where: { ...where, status: "open" }, select: { date: true } });
  const elections = await tx.election.findMany({
    where: { roundId, refusal: null, date: { in: open.map(({ date }) => date) } },
    select: { date: true, supplierId: true, lines: true },
  });
  for (const { lines, ...election } of elections)
    for (const line of fromJson<Line[]>(lines).filter(hasVolume))
      add({ ...election, ...line }, "Elected", line, null);
  return {
    volumes,
    letters: await tx.letter.count({ where: { trade: where } }),
    reports: await tx.report.count({ where: { roundId } }),
    lastNoticeId: (await tx.notice.aggregate({ _max: { id: true } }))._max.id ?? 0,
  };
}

/** Other transactions may commit notices meanwhile. This one holds a lock on each id that it writes under. */
async function audiencesTold(tx: Db, lastNoticeId: number): Promise<string[]> {
  const rows = await tx.$queryRaw<{ audience: string }[]>`
    SELECT DISTINCT "audience" FROM "Notice" WHERE "id" > ${lastNoticeId} AND xmin IN (
      SELECT "transactionid" FROM pg_locks WHERE "locktype" = 'transactionid' AND "pid" = pg_backend_pid()
    ) ORDER BY 1`;
  return rows.map(({ audience }) => audience);
}

function totalsOf(volumes: (Volume | null)[]): Effect["totals"]["before"] {
  const held = volumes.filter((volume) => volume !== null);
  return {
    trades: held.length,
    mw: sum(held.map(({ mw }) => mw)).toFixed(3),
    valueEur: sum(held.map(({ valueEur }) => valueEur)).toFixed(2),
  };
}

/** What this transaction has done since stock was taken. */
export async function effectSince(
  tx: Db,
  round: LoadedRound,
  reach: Reach,
  was: Stock,
  remarks: Remarks,
): Promise<Effect> {
  const now = await takeStock(tx, round, reach);
  const names = new Map([
    ...Object.entries(await loadSupplierNames(tx, round.id)),
    [DESK_AUDIENCE, "the desk"],
    [REGULATORS_AUDIENCE, "the regulators"],
  ]);
  const trades = [...new Map([...was.volumes, ...now.volumes])]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, { date, supplierId, product, quarter }]): TradeChange => ({
      ...{ date, supplierId, product, quarter },
      supplier: names.get(supplierId) ?? supplierId,
      before: was.volumes.get(key) ?? null,
      after: now.volumes.get(key) ?? null,
    }))
    .filter(({ before, after }) => JSON.stringify(before) !== JSON.stringify(after));
  const reports = await tx.report.findMany({
    where: { roundId: round.id, number: { gt: was.reports } },
    select: { date: true, version: true },
    orderBy: { number: "asc" },
  });
  const effect = {
    ...remarks,
    trades,
    totals: {
      before: totalsOf(trades.map(({ before }) => before)),
      after: totalsOf(trades.map(({ after }) => after)),
    },
    letters: now.letters - was.letters,
    reports: reports.map(
      ({ date, version }) => `${date ? formatDay(date) : "the summary"}, version ${version}`,
    ),
    told: (await audiencesTold(tx, was.lastNoticeId)).map((audience) => names.get(audience) ?? audience),
  };
  return { ...effect, trades: trades.slice(0, MAX_LISTED), fingerprint: fingerprintOf(effect) };
}
