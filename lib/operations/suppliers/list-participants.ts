import { DESK } from "@/lib/ledger/base/actor";
import { loadStandings } from "@/lib/ledger/positions/standing";
import { loadRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { snapshot, type Db } from "@/lib/platform/db";
import { operation } from "../operation";
import { withAccessHoldUps } from "./with-access";

/** Cover that stands in another round. */
export interface CoverElsewhere {
  supplierId: string;
  reference: string;
  roundName: string;
}

async function coverElsewhere(tx: Db, roundId: string): Promise<CoverElsewhere[]> {
  return tx.$queryRaw`
    SELECT DISTINCT c."supplierId", c."reference", r."name" AS "roundName"
    FROM "CoverEntry" c JOIN "Round" r ON r."id" = c."roundId"
    WHERE r."id" <> ${roundId} AND r."discardedAt" IS NULL AND c."reversesId" IS NULL
      AND NOT EXISTS (SELECT FROM "CoverEntry" WHERE "reversesId" = c."id")`;
}

/** Where each supplier in a round stands, and the suppliers that are not in it. */
export const listParticipants = operation({
  roles: DESK,
  input: roundInput,
  run: ({ clock }, { roundId }) =>
    snapshot(async (tx) => {
      const round = await loadRound(tx, roundId);
      return {
        round: roundSummary(round, clock.now()),
        standings: await withAccessHoldUps(tx, await loadStandings(tx, round, clock.now())),
        elsewhere: await coverElsewhere(tx, roundId),
        now: clock.now().toISOString(),
        others: await tx.supplier.findMany({
          where: { retiredAt: null, participants: { none: { roundId } } },
          select: { id: true, name: true },
          orderBy: { name: "asc" },
        }),
      };
    }),
});
