import type { IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { fromJson, type Db } from "@/lib/platform/db";
import type { MarginRun } from "@/lib/platform/generated/client";
import type { Grid } from "@/lib/rules/cells";
import type { Quoted } from "@/lib/settlement/estsem";
import type { Margin } from "@/lib/settlement/margin";
import type { MarginPosition } from "@/lib/settlement/positions";

export interface RunSummary {
  number: number;
  runAt: IsoInstant;
  /** The first day without pool prices. */
  from: IsoDate;
  estsem: Grid;
  typed: Grid;
  /** The day whose quotes gave the prices that were not typed. */
  quotesDate: IsoDate | null;
}

/** Without the totals, which a supplier may not see. */
export function toRunSummary({ number, runAt, from, estsem, typed, quoted }: MarginRun): RunSummary {
  return {
    number,
    runAt: runAt.toISOString(),
    from,
    estsem: fromJson(estsem),
    typed: fromJson(typed),
    quotesDate: fromJson<Quoted | null>(quoted)?.date ?? null,
  };
}

export function toRunWithTotals(run: MarginRun): RunSummary & { totals: Margin } {
  return { ...toRunSummary(run), totals: fromJson(run.totals) };
}

export function latestRun(tx: Db, roundId: string): Promise<MarginRun | null> {
  return tx.marginRun.findFirst({ where: { roundId }, orderBy: { number: "desc" } });
}

export async function loadPositions(
  tx: Db,
  where: { roundId?: string; runNumber?: number; supplierId?: string },
): Promise<(MarginPosition & { runNumber: number })[]> {
  const rows = await tx.marginPosition.findMany({
    where,
    orderBy: [{ runNumber: "desc" }, { supplierId: "asc" }],
  });
  return rows.map(({ figures, runNumber }) => ({ ...fromJson<MarginPosition>(figures), runNumber }));
}
