import { END_OF_TIME, type IsoDate } from "@/lib/exact/dates";
import { selectRows, sql } from "@/lib/platform/bulk";
import type { Db } from "@/lib/platform/db";
import { openingPool, poolBefore, type Pool } from "@/lib/rules/pool";
import { fromJson } from "../json/from-json";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipants } from "../suppliers/load-participants";
import { loadHoldings } from "./holdings";

/** The supplemental pool as the closed days before a date left it. Without a date, as all closed days left it. */
export async function loadPool(tx: Db, round: LoadedRound, before = END_OF_TIME): Promise<Pool> {
  const [[lastTraded], amendments] = await Promise.all([
    selectRows<{ date: IsoDate; pool: unknown }>(
      tx,
      sql`
      SELECT "date", "poolAfter" AS "pool" FROM "TradingDay"
      WHERE "roundId" = ${round.id} AND "date" < ${before} AND "poolAfter" IS NOT NULL ORDER BY "date" DESC LIMIT 1`,
    ),
    selectRows<{ changes: unknown }>(
      tx,
      sql`SELECT "changes" FROM "Amendment" WHERE "roundId" = ${round.id}`,
    ),
  ]);
  const last = lastTraded
    ? { date: lastTraded.date, pool: fromJson.pool(lastTraded.pool) }
    : { date: "", pool: await loadOpeningPool(tx, round) };
  return poolBefore(
    before,
    last,
    amendments.flatMap(({ changes }) => fromJson.amended(changes)),
  );
}

async function loadOpeningPool(tx: Db, round: LoadedRound): Promise<Pool> {
  if (round.publishedPool) return fromJson.pool(round.publishedPool);
  const initial = await loadHoldings(tx, round.id, round.terms.supplementalWindow.first);
  return openingPool(round.terms, await loadParticipants(tx, round.id), [...initial.values()].flat());
}

/** Once the pool is published or elected from, nothing that it was worked out from may change. */
export async function isPoolFixed(tx: Db, round: LoadedRound): Promise<boolean> {
  if (round.poolPublishedAt) return true;
  const where = { roundId: round.id, refusal: null, date: { gte: round.terms.supplementalWindow.first } };
  return (await tx.election.count({ where, take: 1 })) > 0;
}
