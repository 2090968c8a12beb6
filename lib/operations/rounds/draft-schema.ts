import { z } from "zod";
import { isBusinessDay } from "@/lib/exact/business-days";
import { formatDay } from "@/lib/exact/format";
import type { Problem } from "@/lib/exact/input-error";
import { requiredText } from "@/lib/exact/schemas";
import { holidayTest, windowOf } from "@/lib/rules/calendar";
import { productSchema, quarterSchema } from "@/lib/rules/schemas";
import type { RoundTerms, WindowDates } from "@/lib/rules/terms";
import { termsFields, termsSchema } from "@/lib/rules/terms-schema";

/** What the rules could work with, but a seller would not mean. */
function draftProblems(terms: RoundTerms): Problem[] {
  const problems = (["window", "supplementalWindow"] as const).flatMap((name) =>
    (["first", "last"] as const)
      .filter((end) => !isBusinessDay(terms[name][end], holidayTest(terms)))
      .map((end) => ({
        field: `${name}.${end}`,
        message: `${formatDay(terms[name][end])} is not a business day`,
      })),
  );
  const { final, rejections } = terms.deadlines;
  if (final < terms.electionHours.closes)
    problems.push({ field: "deadlines.final", message: "must not be before elections close" });
  if (rejections < final)
    problems.push({ field: "deadlines.rejections", message: "must not be before the day is final" });
  return problems;
}

/** Dated changes belong to an open round, so a draft starts without any, even a copied one. */
const draftTerms = termsFields.prefault({}).transform((fields, context): RoundTerms => {
  const checked = termsSchema.safeParse({ ...fields, suspensions: [], baselineChanges: [] });
  const terms = checked.data ?? { ...fields, holidays: fields.holidays ?? [] };
  for (const { path, message } of checked.error?.issues ?? [])
    context.addIssue({ code: "custom", path, message });
  for (const { field, message } of draftProblems(terms))
    context.addIssue({ code: "custom", path: field.split("."), message });

  const tidy = (window: WindowDates): WindowDates => (window.days ? windowOf(window.days) : window);
  return {
    ...terms,
    window: tidy(terms.window),
    supplementalWindow: tidy(terms.supplementalWindow),
    holidays: [...new Set(terms.holidays)].sort(),
  };
});

export const draftSchema = z.object({
  name: requiredText(80).refine((name) => !/[\t\n\r]/.test(name), "must be on one line"),
  terms: draftTerms,
  unpricedCells: z
    .array(z.object({ product: productSchema, quarter: quarterSchema }))
    .max(60, "must be at most 60 cells")
    .default([]),
  requiresPriceApproval: z.boolean().default(false),
});
