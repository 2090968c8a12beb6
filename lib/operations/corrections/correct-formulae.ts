import { z } from "zod";
import { canonicalJson } from "@/lib/exact/canonical";
import { formatDay } from "@/lib/exact/format";
import { throwIfAny } from "@/lib/exact/input-error";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { confirmPrices } from "@/lib/ledger/letters/confirm-prices";
import { approveInputs, loadPriceInputs } from "@/lib/ledger/prices/approval";
import { compareFormulae } from "@/lib/ledger/prices/compare-formulae";
import { toFormulaSet, type FormulaSet } from "@/lib/ledger/prices/formulae";
import { priceDay } from "@/lib/ledger/prices/price-day";
import { requireChecked } from "@/lib/ledger/prices/reviewed-prices";
import { appendFormulae, formulaeNotOnOffer, newFormulae } from "@/lib/ledger/prices/store-formulae";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { cellName, makeGrid, valueAt } from "@/lib/rules/cells";
import { describeFormula } from "@/lib/rules/formula";
import { versionInForce } from "@/lib/rules/formula-versions";
import { approversOf, describeInputs } from "@/lib/rules/price-inputs";
import { command } from "../command";
import { Work } from "../work";

/** Prices again each confirmed day that the new version governs, and gives the number of letters. */
async function reprice(
  work: Work,
  versions: FormulaSet[],
  reason: string,
  warningsChecked: boolean,
): Promise<number> {
  const { tx, context, round, approver } = work;
  const days = await tx.tradingDay.findMany({
    where: { roundId: round.id, status: "confirmed" },
    orderBy: { date: "asc" },
  });
  let letters = 0;
  for (const day of days.filter(({ date }) => versionInForce(versions, date) === versions.at(-1))) {
    // The letters would otherwise give this reason for a change that has another.
    if (day.stale)
      throw conflict(`A quote of ${formatDay(day.date)} has been corrected. Reprice that day first.`);
    const prices = await priceDay(tx, round, day.date);
    if (prices.missing.length > 0)
      throw conflict(`${formatDay(day.date)} could not be priced. ${prices.missing.join(". ")}.`);
    requireChecked(prices.warnings, warningsChecked);
    work.warnings.push(...prices.warnings.map((warning) => `${formatDay(day.date)}: ${warning}`));
    const own = approver ? (await approveInputs(tx, context, round, day.date, prices)).waiting : [];
    if (own.length > 0)
      throw conflict(
        `You entered ${describeInputs(own)} for ${formatDay(day.date)}. A colleague must first approve the prices on that day's page.`,
      );
    const inputs = await loadPriceInputs(tx, round, day.date, prices.formulaVersion);
    const approvedBy = approversOf(inputs.map((one) => one.approvedBy));
    letters += await confirmPrices(tx, context, round, day, prices, { reason, approvedBy });
  }
  return letters;
}

/** Mends a mistyped version from its own date. The regulators' revision under section 5.2 never reaches back. */
export const correctFormulae = command({
  name: "correctFormulae",
  roles: DESK,
  input: newFormulae.omit({ effectiveFrom: true }).extend({
    ...roundInput.shape,
    version: z.int().min(1),
    warningsChecked: z.boolean().default(false),
  }),
  locks: ({ roundId }) => ({ quotes: true, openRound: roundId }),
  secondPerson: true,
  async change(work, { roundId, version, reason, warningsChecked, ...input }) {
    const { tx, context, round } = work;
    const versions = (
      await tx.formulaVersion.findMany({ where: { roundId }, orderBy: { version: "asc" } })
    ).map(toFormulaSet);
    const mistaken = found(versions[version - 1], "version of the formulae");
    const corrects = mistaken.corrects ?? version;
    const later = versions.slice(version).find((other) => other.corrects === corrects);
    if (later) throw conflict(`Version ${later.version} has corrected this one already. Correct that.`);
    throwIfAny(formulaeNotOnOffer(round, input.formulae));

    const formulae = makeGrid(
      round.cells,
      (cell) => valueAt(input.formulae, cell) ?? valueAt(mistaken.formulae, cell),
    );
    const textOf = (set: Pick<FormulaSet, "formulae">, cell: (typeof round.cells)[number]): string => {
      const formula = valueAt(set.formulae, cell);
      return formula ? describeFormula(formula) : "none";
    };
    const changed = round.cells.filter((cell) => textOf(mistaken, cell) !== textOf({ formulae }, cell));
    const ranges = input.ranges ?? mistaken.ranges;
    if (changed.length === 0 && canonicalJson(ranges) === canonicalJson(mistaken.ranges))
      throw conflict(`These are the formulae of version ${version}, unchanged.`);

    const { effectiveFrom } = mistaken;
    const details =
      changed.map((cell) => `${cellName(cell)} is ${textOf({ formulae }, cell)}`).join("; ") ||
      "its ranges change";
    const summary = `Version ${version} of the formulae is corrected from ${formatDay(effectiveFrom)}: ${details}.`;
    await work.register({ kind: "formulae", supplierId: null, date: effectiveFrom, summary, reason });
    const fields = { version: versions.length + 1, effectiveFrom, reason, formulae, ranges, corrects };
    const mended = await appendFormulae(tx, context, roundId, fields, {
      authorId: work.author.id,
      approvedBy: work.approver?.name,
    });

    work.tables.push(
      ...(
        await compareFormulae(tx, round, context.clock.now(), { before: mistaken.formulae, after: formulae })
      ).tables,
    );
    for (const other of versions.filter(
      (one) => one.effectiveFrom > effectiveFrom && versionInForce(versions, one.effectiveFrom) === one,
    )) {
      if (changed.some((cell) => textOf(other, cell) === textOf(mistaken, cell)))
        work.warnings.push(
          `Version ${other.version} has the same mistake, and needs a correction of its own.`,
        );
    }
    return {
      version: mended.version,
      letters: await reprice(work, [...versions, mended], reason, warningsChecked),
    };
  },
});
