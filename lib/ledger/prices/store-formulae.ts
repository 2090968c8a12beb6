import { z } from "zod";
import { canonicalJson } from "@/lib/exact/canonical";
import { formatDay } from "@/lib/exact/format";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { irishDate } from "@/lib/exact/irish-time";
import { isoDate } from "@/lib/exact/schemas";
import { toJson, type Db } from "@/lib/platform/db";
import { windowOn } from "@/lib/rules/calendar";
import { cellKey, cellName, gridCells, gridEntries, hasCell, makeGrid, valueAt } from "@/lib/rules/cells";
import { describeFormula } from "@/lib/rules/formula";
import { formulaSchema, fuelRangesSchema, gridOf } from "@/lib/rules/schemas";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { reasonText } from "../base/inputs";
import { announce } from "../notices/notify";
import type { LoadedRound } from "../rounds/load-round";
import { formulaeOn, toFormulaSet, type FormulaSet } from "./formulae";

export const newFormulae = z.object({
  effectiveFrom: isoDate,
  reason: reasonText,
  /** A cell that is left out keeps its formula. */
  formulae: gridOf(formulaSchema),
  /** Left out, the ranges stay as they are. */
  ranges: fuelRangesSchema.optional(),
});
type NewFormulae = z.output<typeof newFormulae>;

export function formulaeNotOnOffer(round: LoadedRound, formulae: NewFormulae["formulae"]): Problem[] {
  return gridCells(formulae)
    .filter((cell) => !hasCell(round.cells, cell))
    .map((cell) => ({ field: `formulae.${cellKey(cell)}`, message: `${cellName(cell)} is not on offer` }));
}

/** A correction names its author, since its actor may be the colleague who approves it. */
export async function appendFormulae(
  tx: Db,
  context: Context,
  roundId: string,
  fields: Omit<FormulaSet, "publishedAt" | "corrects"> & { corrects?: number },
  { authorId, approvedBy }: { authorId: string; approvedBy?: string } = { authorId: context.actor.id },
): Promise<FormulaSet> {
  const row = await tx.formulaVersion.create({
    data: {
      ...fields,
      roundId,
      authorId,
      approvedBy,
      formulae: toJson(fields.formulae),
      publishedAt: context.clock.now(),
    },
  });
  await appendAudit(tx, context, roundId, "formulae.published", { ...fields, authorId });
  return toFormulaSet(row);
}

async function formulaeProblems(
  tx: Db,
  round: LoadedRound,
  { effectiveFrom, formulae }: NewFormulae,
  now: Date,
): Promise<Problem[]> {
  const problems = formulaeNotOnOffer(round, formulae);
  if (gridCells(formulae).length === 0)
    problems.push({ field: "formulae", message: "give at least one formula" });

  const day = formatDay(effectiveFrom);
  const field = "effectiveFrom";
  if (!windowOn(round.terms, effectiveFrom))
    problems.push({ field, message: `${day} is not a trading day of this round` });
  else if (round.openedAt && effectiveFrom < irishDate(now))
    problems.push({ field, message: `${day} is past, and its trades keep their formulae` });
  else if (
    await tx.tradingDay.count({ where: { roundId: round.id, date: effectiveFrom, status: "confirmed" } })
  ) {
    problems.push({ field, message: `${day} is confirmed, and its trades keep their formulae` });
  }
  return problems;
}

/** Section 5.2. Stores a new version, unless nothing changes. The caller holds the round's lock. */
export async function storeFormulae(
  tx: Db,
  context: Context,
  round: LoadedRound,
  input: NewFormulae,
): Promise<{ version: number }> {
  throwIfAny(await formulaeProblems(tx, round, input, context.clock.now()));
  const { effectiveFrom, reason } = input;
  const before = await formulaeOn(tx, round.id, effectiveFrom);
  const formulae = makeGrid(
    round.cells,
    (cell) => valueAt(input.formulae, cell) ?? valueAt(before?.formulae ?? {}, cell),
  );
  const ranges = input.ranges ?? before?.ranges ?? {};
  const latest = await tx.formulaVersion.count({ where: { roundId: round.id } });
  // Republishing the formulae in force does change something if it displaces a version that is yet to begin.
  if (
    before?.version === latest &&
    canonicalJson([formulae, ranges]) === canonicalJson([before.formulae, before.ranges])
  )
    return { version: latest };

  const version = latest + 1;
  await appendFormulae(tx, context, round.id, { version, effectiveFrom, reason, formulae, ranges });
  if (round.openedAt) {
    await announce(tx, context, round.id, {
      kind: "formulae",
      key: String(version),
      subject: `${round.name}: new pricing formulae from ${formatDay(effectiveFrom)}`,
      body: [
        `Version ${version} prices trades from ${formatDay(effectiveFrom)}. Earlier trades keep their formulae (section 5.2).`,
        `Reason: ${reason}`,
        gridEntries(formulae)
          .map(([cell, formula]) => `${cellName(cell)}: ${describeFormula(formula)}`)
          .join("\n"),
      ],
    });
  }
  return { version };
}
