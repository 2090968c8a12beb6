import { groupBy } from "@/lib/exact/collections";
import { END_OF_TIME, type IsoDate } from "@/lib/exact/dates";
import { selectRows, sql } from "@/lib/platform/bulk";
import type { Db } from "@/lib/platform/db";
import { hasVolume } from "@/lib/rules/line";
import type { Holding } from "@/lib/rules/supplier";
import { fromJson } from "../json/from-json";

type Held = Holding & { supplierId: string };

/** As they were decided. The rules add amendments, which count from a moment of their own. */
function sumTrades(
  tx: Db,
  roundId: string,
  supplierIds: string[] | undefined,
  before: IsoDate,
): Promise<Held[]> {
  return selectRows(
    tx,
    sql`
    SELECT "supplierId", "window"::text, "product", "quarter",
      sum(coalesce(("decided" ->> 'percent')::numeric, "percent"))::text AS "percent",
      sum(coalesce(("decided" ->> 'mw')::numeric, "mw"))::text AS "mw",
      sum(coalesce(("decided" ->> 'cover')::numeric, "coverEur"))::text AS "cover"
    FROM "Trade"
    WHERE "roundId" = ${roundId} AND "date" < ${before} AND (${supplierIds === undefined} OR "supplierId" = ANY(${supplierIds ?? []}))
    GROUP BY 1, 2, 3, 4`,
  );
}

/** What suppliers hold from the closed days before a date, by supplier id. */
export async function loadHoldings(
  tx: Db,
  roundId: string,
  before: IsoDate,
  supplierIds?: string[],
): Promise<Map<string, Holding[]>> {
  return groupBy(await sumTrades(tx, roundId, supplierIds, before), (held) => held.supplierId);
}

/** Every trade, and every valid line of a day that is not yet final, before pro-rating. By supplier id. */
export async function loadCommitments(
  tx: Db,
  roundId: string,
  supplierIds?: string[],
): Promise<Map<string, Holding[]>> {
  const openDays = await tx.tradingDay.findMany({
    where: { roundId, status: "open" },
    select: { date: true, window: true },
  });
  const elections = await tx.election.findMany({
    where: {
      roundId,
      refusal: null,
      date: { in: openDays.map(({ date }) => date) },
      supplierId: supplierIds && { in: supplierIds },
    },
    select: { supplierId: true, date: true, lines: true },
  });
  const pending = openDays.flatMap(({ date, window }) =>
    elections
      .filter((election) => election.date === date)
      .flatMap(({ supplierId, lines }) =>
        fromJson
          .lines(lines)
          .filter(hasVolume)
          .map((line): Held => ({ ...line, supplierId, window })),
      ),
  );
  return groupBy(
    [...(await sumTrades(tx, roundId, supplierIds, END_OF_TIME)), ...pending],
    (held) => held.supplierId,
  );
}
