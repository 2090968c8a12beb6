import { present } from "@/lib/exact/collections";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { DESK } from "@/lib/ledger/base/actor";
import { loadTraders } from "@/lib/ledger/decisions/keyed-form";
import { loadStandings, type Standing } from "@/lib/ledger/positions/standing";
import { loadRound } from "@/lib/ledger/rounds/load-round";
import { roundSummary, type RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { loadCoverLedger } from "@/lib/ledger/suppliers/cover-ledger";
import { loadParticipant, participantInput } from "@/lib/ledger/suppliers/load-participants";
import { snapshot } from "@/lib/platform/db";
import type { LedgerEntry } from "@/lib/reports/cover-tables";
import { operation } from "../operation";
import { isRemovable } from "./remove-participant";
import { withAccessHoldUps } from "./with-access";

export interface ParticipantView {
  round: RoundSummary;
  standing: Standing;
  ledger: LedgerEntry[];
  /** The names of its authorised traders whose accounts are not deactivated. */
  traders: string[];
  isSuspended: boolean;
  isRetired: boolean;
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
      const [standing] = await withAccessHoldUps(tx, await loadStandings(tx, round, now, [supplierId]));
      const traders = await loadTraders(tx, [supplierId]);
      return {
        round: roundSummary(round, now),
        standing: present(standing, "the supplier's standing"),
        ledger: await loadCoverLedger(tx, roundId, supplierId),
        traders: traders.map(({ name }) => name),
        isSuspended: participant.suspensions.some(({ until }) => until === null),
        isRetired: (await tx.supplier.count({ where: { id: supplierId, retiredAt: { not: null } } })) > 0,
        removable: await isRemovable(tx, roundId, participant),
        now: now.toISOString(),
      };
    }),
});
