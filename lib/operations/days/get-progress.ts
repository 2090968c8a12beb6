import { sum } from "@/lib/exact/decimal";
import { DESK } from "@/lib/ledger/base/actor";
import { loadPool } from "@/lib/ledger/positions/pool";
import { loadQualifiers } from "@/lib/ledger/positions/qualifiers";
import { cumulativeMw, loadDayTotals } from "@/lib/ledger/positions/totals";
import { loadRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { loadParticipants } from "@/lib/ledger/suppliers/load-participants";
import { snapshot } from "@/lib/platform/db";
import { makeGrid } from "@/lib/rules/cells";
import { offeredMw } from "@/lib/rules/pool";
import { operation } from "../operation";

/** How far a round has come: each day's state and totals, and the pool once the initial window is over. */
export const getProgress = operation({
  roles: DESK,
  input: roundInput,
  run: ({ arrivedAt }, { roundId }) =>
    snapshot(async (tx) => {
      const round = await loadRound(tx, roundId);
      const participants = await loadParticipants(tx, roundId);
      const totals = await loadDayTotals(tx, roundId);
      const days = await tx.tradingDay.findMany({ where: { roundId }, orderBy: { date: "asc" } });
      const elections = await tx.election.groupBy({
        by: ["date"],
        where: { roundId, refusal: null },
        _count: true,
      });
      const initialOver =
        days.length > 0 && days.every(({ window, status }) => window === "supplemental" || status !== "open");
      return {
        now: arrivedAt.toISOString(),
        round: roundSummary(round, arrivedAt),
        offeredMw: makeGrid(round.cells, (cell) => offeredMw(round.terms, participants, cell).toFixed()),
        days: days.map(({ date, window, status, stale }) => ({
          date,
          window,
          status,
          stale,
          elections: elections.find((count) => count.date === date)?._count ?? 0,
          mw: sum(totals.filter((total) => total.date === date).map(({ mw }) => mw)).toFixed(3),
          cumulativeMw: cumulativeMw(round.cells, totals, date),
        })),
        supplemental: initialOver
          ? { pool: await loadPool(tx, round), qualifiers: await loadQualifiers(tx, round) }
          : null,
      };
    }),
});

export type ProgressView = Awaited<ReturnType<typeof getProgress>>;
