import type { IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { fromJson, type Db } from "@/lib/platform/db";
import type { FormulaVersion } from "@/lib/platform/generated/client";
import type { Grid } from "@/lib/rules/cells";
import type { Formula, FuelRanges } from "@/lib/rules/formula";

export interface FormulaSet {
  version: number;
  effectiveFrom: IsoDate;
  reason: string;
  formulae: Grid<Formula>;
  ranges: FuelRanges;
  publishedAt: IsoInstant;
}

export function toFormulaSet({
  version,
  effectiveFrom,
  reason,
  formulae,
  ranges,
  publishedAt,
}: FormulaVersion): FormulaSet {
  return {
    version,
    effectiveFrom,
    reason,
    formulae: fromJson(formulae),
    ranges: fromJson(ranges),
    publishedAt: publishedAt.toISOString(),
  };
}

/** The highest version that has taken effect by a date. */
export async function formulaeOn(tx: Db, roundId: string, date: IsoDate): Promise<FormulaSet | null> {
  const row = await tx.formulaVersion.findFirst({
    where: { roundId, effectiveFrom: { lte: date } },
    orderBy: { version: "desc" },
  });
  return row && toFormulaSet(row);
}
