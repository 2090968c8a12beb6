import { formatDay, formatNumber } from "@/lib/exact/format";
import { toJson, transaction, type Db } from "@/lib/platform/db";
import { fingerprintOf } from "@/lib/platform/hash";
import { cellName, valueAt, type Cell } from "@/lib/rules/cells";
import { poolMw, type Pool } from "@/lib/rules/pool";
import { supplementalCells } from "@/lib/rules/position";
import { DESK } from "../actor";
import { appendAudit } from "../audit/append-audit";
import { conflict } from "../errors";
import { notify, REGULATORS_AUDIENCE, type NewNotice } from "../notices/notify";
import { operation } from "../operation";
import { lockOpenRound, roundInput, type LoadedRound } from "../rounds/load-round";
import { loadParticipants } from "../suppliers/load-participants";
import { loadHoldings } from "./holdings";
import { earlierOpenDate } from "./load-day";
import { loadPool } from "./pool";

export interface Qualifier {
  supplierId: string;
  name: string;
  newEntrant: boolean;
  cells: Cell[];
}

/** Section 7: who may elect in the supplemental window, and where. */
export async function loadQualifiers(
  tx: Db,
  round: LoadedRound,
  supplierIds?: string[],
): Promise<Qualifier[]> {
  const holdings = await loadHoldings(tx, round.id, round.terms.supplementalWindow.first, supplierIds);
  return (await loadParticipants(tx, round.id, supplierIds))
    .map((supplier) => ({
      supplierId: supplier.id,
      name: supplier.name,
      newEntrant: supplier.newEntrant,
      cells: supplementalCells(round.cells, supplier, holdings.get(supplier.id) ?? []),
    }))
    .filter(({ cells }) => cells.length > 0);
}

function poolNotice(round: LoadedRound, pool: Pool, cells: Cell[]): Omit<NewNotice, "audience" | "link"> {
  const mw = poolMw(pool);
  const { first, last } = round.terms.supplementalWindow;
  return {
    kind: "pool",
    key: `${round.id}:${fingerprintOf({ mw, cells })}`,
    subject: `${round.name}: quantities for the Supplemental Window`,
    body: [
      `The Supplemental Window runs from ${formatDay(first)} to ${formatDay(last)}. These quantities are unsubscribed, and an election is a percentage of them (section 7):`,
      cells.map((cell) => `${cellName(cell)}: ${formatNumber(valueAt(mw, cell) ?? 0, 1)} MW`).join("\n"),
    ],
  };
}

/** Publishing again tells only those who have not been told, such as a new entrant added since. */
export const publishPool = operation({
  roles: DESK,
  input: roundInput,
  run: (context, { roundId }) =>
    transaction(async (tx) => {
      const round = await lockOpenRound(tx, roundId);
      const { first } = round.terms.supplementalWindow;
      const open = await earlierOpenDate(tx, roundId, first);
      if (open) throw conflict(`The initial window is not over: ${formatDay(open)} is not closed.`);

      const pool = await loadPool(tx, round, first);
      const qualifiers = await loadQualifiers(tx, round);
      await tx.round.update({
        where: { id: roundId },
        data: { poolPublishedAt: round.poolPublishedAt ?? context.clock.now(), publishedPool: toJson(pool) },
      });
      await appendAudit(tx, context, roundId, "pool.published", {
        poolMw: poolMw(pool),
        supplierIds: qualifiers.map(({ supplierId }) => supplierId),
      });
      await notify(tx, context, [
        ...qualifiers.map(({ supplierId, cells }) => ({
          ...poolNotice(round, pool, cells),
          audience: supplierId,
          link: `/supplier?round=${roundId}`,
        })),
        {
          ...poolNotice(round, pool, round.cells),
          audience: REGULATORS_AUDIENCE,
          link: `/regulator?round=${roundId}`,
        },
      ]);
    }),
});
