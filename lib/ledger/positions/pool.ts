import { END_OF_TIME } from "@/lib/exact/dates";
import { selectRows, sql } from "@/lib/platform/bulk";
import { fromJson, type Db } from "@/lib/platform/db";
import { openingPool, type Pool } from "@/lib/rules/pool";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipants } from "../suppliers/load-participants";
import { loadDayTotals } from "./totals";

/** The supplemental pool as the closed days before a date left it. Without a date, as all closed days left it. */
export async function loadPool(tx: Db, round: LoadedRound, before = END_OF_TIME): Promise<Pool> {
  const [lastTraded] = await selectRows<{ poolAfter: Pool }>(
    tx,
    sql`
    SELECT "poolAfter" FROM "TradingDay"
    WHERE "roundId" = ${round.id} AND "date" < ${before} AND "poolAfter" IS NOT NULL ORDER BY "date" DESC LIMIT 1`,
  );
  if (lastTraded) return lastTraded.poolAfter;
  if (round.publishedPool) return fromJson<Pool>(round.publishedPool);
  const initial = (await loadDayTotals(tx, round.id)).filter(({ window }) => window === "initial");
  return openingPool(round.terms, await loadParticipants(tx, round.id), initial);
}

/** Once the pool is published or elected from, nothing that it was worked out from may change. */
export async function isPoolFixed(tx: Db, round: LoadedRound): Promise<boolean> {
  if (round.poolPublishedAt) return true;
  const where = { roundId: round.id, refusal: null, date: { gte: round.terms.supplementalWindow.first } };
  return (await tx.election.count({ where, take: 1 })) > 0;
}
