import { groupBy } from "@/lib/exact/collections";
import { dec, sum } from "@/lib/exact/decimal";
import { loadContracts } from "./contracts";
import { loadCoverLines } from "./cover-lines";
import { isUnmet, loadCalls, type CallView } from "./margin-calls";
import { latestRun, loadPositions } from "./margin-runs";
import { loadPaid } from "./statements";
import type { LoadedRound } from "../rounds/load-round";
import type { Db } from "@/lib/platform/db";
import { callFor, marginAgainst, type Call } from "@/lib/settlement/calls";
import { heldAt, piecesHeld, type CoverPiece } from "@/lib/settlement/cover";
import type { Margin } from "@/lib/settlement/margin";
import type { MarginPosition } from "@/lib/settlement/positions";
import { areSameContracts } from "@/lib/settlement/statements";

/** What the desk can do about a supplier now, on the strength of the latest run. */
export interface MarginStanding {
  supplierId: string;
  position: MarginPosition;
  /** The run's exposure against the cover held now. */
  margin: Margin;
  /** Its trades or payments have changed since, so the run is no ground for a call or a return. */
  outdated: boolean;
  /** Null if cover is enough, or an earlier call already asks for enough. */
  call: Call | null;
  unmetCalls: CallView[];
  pieces: CoverPiece[];
}

export async function loadMarginStandings(
  tx: Db,
  round: LoadedRound,
  now: Date,
  supplierId?: string,
): Promise<MarginStanding[]> {
  const run = await latestRun(tx, round.id);
  if (!run) return [];
  const where = { roundId: round.id, supplierId };
  const bySupplier = <Item extends { supplierId: string }>(items: Item[]): Map<string, Item[]> =>
    groupBy(items, (item) => item.supplierId);
  const contracts = bySupplier((await loadContracts(tx, where)).contracts);
  const payments = bySupplier(await loadPaid(tx, where));
  const cover = bySupplier(await loadCoverLines(tx, where));
  const calls = bySupplier(await loadCalls(tx, now, where));
  const positions = await loadPositions(tx, { ...where, runNumber: run.number });
  return positions.map((position) => {
    const id = position.supplierId;
    const [lines, called] = [cover.get(id) ?? [], calls.get(id) ?? []];
    const coverHeld = heldAt(lines, now);
    const paid = sum((payments.get(id) ?? []).map(({ amountEur }) => amountEur));
    const unmetCalls = called.filter(isUnmet);
    const isAsked =
      called.some(({ runNumber }) => runNumber === run.number) ||
      unmetCalls.some(({ requiredEur }) => dec(requiredEur).gte(position.exposure));
    return {
      supplierId: id,
      position,
      margin: marginAgainst(position, coverHeld),
      outdated:
        !paid.eq(sum(position.months.map((month) => month.paid))) ||
        !areSameContracts(contracts.get(id) ?? [], position.trades),
      call: isAsked
        ? null
        : callFor(
            { roundId: round.id, number: run.number, terms: round.terms },
            position,
            coverHeld,
            now.toISOString(),
          ),
      unmetCalls,
      pieces: piecesHeld(lines, now),
    };
  });
}
