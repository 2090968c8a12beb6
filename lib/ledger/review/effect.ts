import { END_OF_TIME, type IsoDate } from "@/lib/exact/dates";
import { sum, type DecimalText } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { Db } from "@/lib/platform/db";
import { fingerprintOf } from "@/lib/platform/hash";
import { cellKey, valueAt, type Cell } from "@/lib/rules/cells";
import { hasVolume, type Line } from "@/lib/rules/line";
import { notionalEur } from "@/lib/rules/notional";
import { baselinePricesOn } from "@/lib/rules/terms";
import { ownRows } from "../base/actor";
import type { Context } from "../base/context";
import { fromJson } from "../json/from-json";
import { DESK_AUDIENCE, REGULATORS_AUDIENCE } from "../notices/notify";
import { loadTrades } from "../positions/trades";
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
  /** For a change whose page draws what it will store: that data. The fingerprint is then of it alone. */
  figures?: unknown;
}

export interface Effect extends Omit<Remarks, "figures"> {
  /** The first of the trades that change. The totals are of them all. */
  trades: TradeChange[];
  totals: Record<"before" | "after", { trades: number; mw: DecimalText; valueEur: DecimalText }>;
  letters: number;
  reports: string[];
  told: string[];
  /** Stands for all of the above, so that only what was reviewed is committed. */
  fingerprint: string;
}

export interface RoundSnapshot {
  context: Context;
  round: LoadedRound | null;
  reach: Reach | null;
  volumes: Map<string, Place & Volume>;
  letters: number;
  reports: number;
  lastNoticeId: number;
}

/** A day's trades alone. */
export function thatDay({ date }: { date: IsoDate }): Reach {
  return { from: date, to: date };
}

async function loadVolumesIn(
  tx: Db,
  { terms }: LoadedRound,
  where: { roundId: string; supplierId?: string; date: { gte: IsoDate; lte: IsoDate } },
): Promise<RoundSnapshot["volumes"]> {
  const volumes: RoundSnapshot["volumes"] = new Map();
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

  for (const trade of await loadTrades(tx, where))
    add(trade, trade.letter ? "Confirmed" : "Final", trade, trade.letter?.strikeEur ?? null);
  const open = await tx.tradingDay.findMany({
    where: { roundId: where.roundId, date: where.date, status: "open" },
    select: { date: true },
  });
  const elections = await tx.election.findMany({
    where: { ...where, refusal: null, date: { in: open.map(({ date }) => date) } },
    select: { date: true, supplierId: true, lines: true },
  });
  for (const { lines, ...election } of elections)
    for (const line of fromJson.lines(lines).filter(hasVolume))
      add({ ...election, ...line }, "Elected", line, null);
  return volumes;
}

/** How things stand, to be compared with how they stand after a change. A supplier's is of its own trades alone. */
export async function snapshotRound(
  tx: Db,
  context: Context,
  round: LoadedRound | null,
  reach: Reach | null,
): Promise<RoundSnapshot> {
  const date = { gte: reach?.from ?? "", lte: reach?.to ?? END_OF_TIME };
  const where = round && reach && { roundId: round.id, date, ...ownRows(context.actor) };
  return {
    ...{ context, round, reach },
    volumes: where ? await loadVolumesIn(tx, round, where) : new Map<string, Place & Volume>(),
    letters: where ? await tx.letter.count({ where: { trade: where } }) : 0,
    reports: round ? await tx.report.count({ where: { roundId: round.id } }) : 0,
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

/** What this transaction has done since the snapshot. */
export async function effectSince(
  tx: Db,
  was: RoundSnapshot,
  { warnings, tables, figures }: Remarks,
): Promise<Effect> {
  const { context, round, reach } = was;
  const now = await snapshotRound(tx, context, round, reach);
  const suppliers = await tx.supplier.findMany({ select: { id: true, name: true } });
  const names = new Map([
    ...suppliers.map(({ id, name }): [string, string] => [id, name]),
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
  // The versions of reports, and who else is told, would show a supplier what its rivals had done.
  const { supplierId: ownId } = context.actor;
  const told = (await audiencesTold(tx, was.lastNoticeId)).filter(
    (audience) => !ownId || [ownId, DESK_AUDIENCE, REGULATORS_AUDIENCE].includes(audience),
  );
  const reports =
    !round || ownId
      ? []
      : await tx.report.findMany({
          where: { roundId: round.id, number: { gt: was.reports } },
          select: { date: true, version: true },
          orderBy: { number: "asc" },
        });
  const effect = {
    warnings,
    tables,
    trades,
    totals: {
      before: totalsOf(trades.map(({ before }) => before)),
      after: totalsOf(trades.map(({ after }) => after)),
    },
    letters: now.letters - was.letters,
    reports: reports.map(
      ({ date, version }) => `${date ? formatDay(date) : "the summary"}, version ${version}`,
    ),
    told: told.map((audience) => names.get(audience) ?? audience),
  };
  return { ...effect, trades: trades.slice(0, MAX_LISTED), fingerprint: fingerprintOf(figures ?? effect) };
}
