import type { IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import type { MarginRun } from "@/lib/platform/generated/client";
import type { Grid } from "@/lib/rules/cells";
import type { Margin } from "@/lib/settlement/margin";
import type { MarginPosition } from "@/lib/settlement/positions";
import { fromJson } from "../json/from-json";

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
    estsem: fromJson.grid(estsem),
    typed: fromJson.grid(typed),
    quotesDate: fromJson.quoted(quoted)?.date ?? null,
  };
}

export function toRunWithTotals(run: MarginRun): RunSummary & { totals: Margin } {
  return { ...toRunSummary(run), totals: fromJson.marginTotals(run.totals) };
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
  return rows.map(({ figures, runNumber }) => ({ ...fromJson.marginPosition(figures), runNumber }));
}
