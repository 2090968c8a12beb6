import { formatDay, formatNumber } from "@/lib/exact/format";
import { toJson, type Db } from "@/lib/platform/db";
import { fingerprintOf } from "@/lib/platform/hash";
import { cellName, valueAt, type Cell } from "@/lib/rules/cells";
import { poolMw, type Pool } from "@/lib/rules/pool";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { conflict } from "../base/errors";
import { notify, REGULATORS_AUDIENCE, type NewNotice } from "../notices/notify";
import { loadPool } from "../positions/pool";
import { loadQualifiers } from "../positions/qualifiers";
import { earlierOpenDate } from "../rounds/load-day";
import type { LoadedRound } from "../rounds/load-round";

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
export async function announcePool(tx: Db, context: Context, round: LoadedRound): Promise<void> {
  const roundId = round.id;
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
}
