import { DESK } from "@/lib/ledger/base/actor";
import { loadStandings } from "@/lib/ledger/positions/standing";
import { loadRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { roundSummary } from "@/lib/ledger/rounds/round-summary";
import { snapshot } from "@/lib/platform/db";
import { operation } from "../operation";
import { withAccessHoldUps } from "./with-access";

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
        others: await tx.supplier.findMany({
          where: { participants: { none: { roundId } } },
          select: { id: true, name: true },
          orderBy: { name: "asc" },
        }),
      };
    }),
});
