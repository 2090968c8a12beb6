import { groupBy } from "@/lib/exact/collections";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { coverUsedByCell, loadStandings } from "@/lib/ledger/positions/standing";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { loadCoverLedger } from "@/lib/ledger/suppliers/cover-ledger";
import type { CoverUse } from "@/lib/reports/cover-tables";
import { operation } from "../operation";
import { readRegister } from "./register";

/** Section 8, by supplier's name. */
export const getCoverUse = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: (context, { roundId }) =>
    readRegister(context, roundId, async (tx, round) => {
      const cut = await tx.election.findMany({
        where: { roundId, lines: { array_contains: [{ adjustments: ["credit"] }] } },
        select: { supplierId: true },
      });
      const cuts = groupBy(cut, ({ supplierId }) => supplierId);
      const suppliers: CoverUse[] = [];
      for (const { supplierId, name, ...standing } of await loadStandings(tx, round, context.clock.now())) {
        suppliers.push({
          supplierId,
          name,
          lodgedEur: standing.coverLodgedEur,
          usedEur: standing.coverUsedEur,
          leftEur: standing.coverLeftEur,
          usedByCellEur: coverUsedByCell(standing),
          scaledBack: cuts.get(supplierId)?.length ?? 0,
          ledger: await loadCoverLedger(tx, roundId, supplierId),
        });
      }
      return { coverPercent: round.terms.coverPercent, suppliers };
    }),
});
