import { z } from "zod";
import { dec } from "@/lib/exact/decimal";
import { throwIfAny } from "@/lib/exact/input-error";
import { isoDate, nonNegativeDecimal, parseInput } from "@/lib/exact/schemas";
import { cellKey, gridEntries, valueAt } from "@/lib/rules/cells";
import { cellsNotOnOffer } from "@/lib/rules/election";
import { gridOf, mwGrid } from "@/lib/rules/schemas";
import { cellsOnOffer } from "@/lib/rules/terms";
import { termsSchema } from "@/lib/rules/terms-schema";
import { PACES, planElections, type Plan } from "./plan";

const wholePercents = gridOf(
  nonNegativeDecimal.refine(
    (value) => dec(value).isInteger() && dec(value).lte(100),
    "must be a whole number from 0 to 100",
  ),
);

const planInput = z.object({
  round: termsSchema.prefault({}),
  eligibilityMw: mwGrid,
  takenPercent: wholePercents.default({}),
  targetPercent: wholePercents,
  from: isoDate.optional(),
  pace: z.enum(PACES, { error: `must be one of ${PACES.join(", ")}` }).default("earliest"),
  coverLeftEur: nonNegativeDecimal.default("0"),
});

export function calcPlan(input: unknown): Plan {
  const request = parseInput(planInput, input);
  const { round, targetPercent, eligibilityMw } = request;
  throwIfAny(cellsNotOnOffer(cellsOnOffer(round), targetPercent, "targetPercent"));
  throwIfAny(
    gridEntries(targetPercent)
      .filter(([cell, target]) => dec(target).gt(0) && dec(valueAt(eligibilityMw, cell) ?? 0).isZero())
      .map(([cell]) => ({
        field: `targetPercent.${cellKey(cell)}`,
        message: "there is no eligibility here",
      })),
  );
  return planElections({ ...request, from: request.from ?? round.window.first });
}
