import { present } from "@/lib/exact/collections";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { snapshot } from "@/lib/platform/db";
import { DESK } from "../actor";
import { operation } from "../operation";
import { loadRound } from "../rounds/load-round";
import { roundSummary, type RoundSummary } from "../rounds/round-summary";
import { loadCoverLedger, type LedgerEntry } from "./cover-ledger";
import { loadParticipant, participantInput } from "./load-participants";
import { isRemovable } from "./remove-participant";
import { loadStandings, type Standing } from "./standing";

export interface ParticipantView {
  round: RoundSummary;
  standing: Standing;
  ledger: LedgerEntry[];
  /** The names of its authorised traders whose accounts are not deactivated. */
  traders: string[];
  removable: boolean;
  now: IsoInstant;
}

export const getParticipant = operation({
  roles: DESK,
  input: participantInput,
  run: ({ clock }, { roundId, supplierId }) =>
    snapshot(async (tx): Promise<ParticipantView> => {
      const now = clock.now();
      const round = await loadRound(tx, roundId);
      const participant = await loadParticipant(tx, roundId, supplierId);
      const [standing] = await loadStandings(tx, round, now, [supplierId]);
      const traders = await tx.user.findMany({
        where: { supplierId, role: "trader", deactivatedAt: null },
        select: { name: true },
        orderBy: { name: "asc" },
      });
      return {
        round: roundSummary(round, now),
        standing: present(standing, "the supplier's standing"),
        ledger: await loadCoverLedger(tx, roundId, supplierId),
        traders: traders.map(({ name }) => name),
        removable: await isRemovable(tx, roundId, participant),
        now: now.toISOString(),
      };
    }),
});
