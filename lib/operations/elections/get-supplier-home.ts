import { present } from "@/lib/exact/collections";
import { irishDate } from "@/lib/exact/irish-time";
import { SUPPLIERS } from "@/lib/ledger/base/actor";
import { toReceipt } from "@/lib/ledger/decisions/receipt";
import { loadOwnRound, loadPosition } from "@/lib/ledger/positions/own-round";
import { loadPool } from "@/lib/ledger/positions/pool";
import { loadQualifiers } from "@/lib/ledger/positions/qualifiers";
import { loadStandings } from "@/lib/ledger/positions/standing";
import { LIVE } from "@/lib/ledger/positions/trades";
import { roundInput, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { loadCoverLedger } from "@/lib/ledger/suppliers/cover-ledger";
import { snapshot, type Db } from "@/lib/platform/db";
import { nextTradingDay } from "@/lib/rules/calendar";
import { makeGrid, valueAt, type Grid } from "@/lib/rules/cells";
import type { PoolCell } from "@/lib/rules/pool";
import { operation } from "../operation";

/** The published pool as the last final day left it, in the cells for which the supplier qualifies. */
async function ownPool(tx: Db, round: LoadedRound, supplierId: string): Promise<Grid<PoolCell> | null> {
  if (!round.poolPublishedAt) return null;
  const [qualifier] = await loadQualifiers(tx, round, [supplierId]);
  const pool = await loadPool(tx, round);
  return makeGrid(qualifier?.cells ?? [], (cell) => valueAt(pool, cell));
}

/** Where a supplier stands, and what it can do now. */
export const getSupplierHome = operation({
  roles: SUPPLIERS,
  input: roundInput,
  run: (context, { roundId }) =>
    snapshot(async (tx) => {
      const now = context.arrivedAt;
      const { round, participant } = await loadOwnRound(tx, context, roundId);
      const supplierId = participant.id;
      const today = await tx.election.findFirst({
        where: { roundId, supplierId, date: irishDate(now), refusal: null },
      });
      return {
        now: now.toISOString(),
        canElect: context.actor.role === "trader",
        round: roundSummary(round, now),
        nextDay: nextTradingDay(round.terms, now),
        standing: present((await loadStandings(tx, round, now, [supplierId]))[0], "a standing"),
        position: await loadPosition(tx, round, participant, now),
        today: today && toReceipt(round.terms, today),
        pool: await ownPool(tx, round, supplierId),
        ledger: await loadCoverLedger(tx, roundId, supplierId),
        lettersToAccept: await tx.letter.count({
          where: {
            trade: { roundId, supplierId, ...LIVE },
            supersededAt: null,
            acceptedAt: null,
            requests: { none: { answeredAt: null } },
          },
        }),
      };
    }),
});

export type SupplierHome = Awaited<ReturnType<typeof getSupplierHome>>;
