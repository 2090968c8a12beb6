import type { IsoDate } from "@/lib/exact/dates";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Db } from "@/lib/platform/db";
import type { FormulaVersion } from "@/lib/platform/generated/client";
import type { Grid } from "@/lib/rules/cells";
import type { Formula, FuelRanges } from "@/lib/rules/formula";
import { versionInForce } from "@/lib/rules/formula-versions";
import { fromJson } from "../json/from-json";

export interface FormulaSet {
  version: number;
  effectiveFrom: IsoDate;
  reason: string;
  formulae: Grid<Formula>;
  ranges: FuelRanges;
  publishedAt: IsoInstant;
  /** The published version that this one mends. */
  corrects: number | null;
}

export function toFormulaSet({
  version,
  effectiveFrom,
  reason,
  formulae,
  ranges,
  publishedAt,
  corrects,
}: FormulaVersion): FormulaSet {
  return {
    version,
    effectiveFrom,
    reason,
    corrects,
    formulae: fromJson.formulae(formulae),
    ranges: fromJson.ranges(ranges),
    publishedAt: publishedAt.toISOString(),
  };
}

export async function formulaeOn(tx: Db, roundId: string, date: IsoDate): Promise<FormulaSet | null> {
  const row = versionInForce(await tx.formulaVersion.findMany({ where: { roundId } }), date);
  return row ? toFormulaSet(row) : null;
}
