import type { IsoDate } from "@/lib/exact/dates";
import { fromJson, type Db } from "@/lib/platform/db";
import { Prisma } from "@/lib/platform/generated/client";
import { openingPool, type Pool } from "@/lib/rules/pool";
import type { LoadedRound } from "../rounds/load-round";
import { loadParticipants } from "../suppliers/load-participants";
import { loadDayTotals } from "./totals";

/** The supplemental pool as the closed days before a date left it. Without a date, as all closed days left it. */
export async function loadPool(tx: Db, round: LoadedRound, before?: IsoDate): Promise<Pool> {
  const lastTraded = await tx.tradingDay.findFirst({
    where: { roundId: round.id, date: { lt: before }, poolAfter: { not: Prisma.DbNull } },
    orderBy: { date: "desc" },
    select: { poolAfter: true },
  });
  if (lastTraded) return fromJson<Pool>(lastTraded.poolAfter);
  const initial = (await loadDayTotals(tx, round.id)).filter(({ window }) => window === "initial");
  return openingPool(round.terms, await loadParticipants(tx, round.id), initial);
}

/** Once the pool is published or elected from, nothing that it was worked out from may change. */
export async function isPoolFixed(tx: Db, round: LoadedRound): Promise<boolean> {
  if (round.poolPublishedAt) return true;
  const where = { roundId: round.id, refusal: null, date: { gte: round.terms.supplementalWindow.first } };
  return (await tx.election.count({ where, take: 1 })) > 0;
}
