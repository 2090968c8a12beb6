import { z } from "zod";
import { isBusinessDay } from "@/lib/exact/business-days";
import { formatDay } from "@/lib/exact/format";
import { InputError, throwIfAny, type Problem } from "@/lib/exact/input-error";
import { requiredText } from "@/lib/exact/schemas";
import { toJson, transaction } from "@/lib/platform/db";
import { holidayTest } from "@/lib/rules/calendar";
import { valueAt } from "@/lib/rules/cells";
import { productSchema, quarterSchema } from "@/lib/rules/schemas";
import type { RoundTerms } from "@/lib/rules/terms";
import { termsSchema } from "@/lib/rules/terms-schema";
import { DESK } from "../actor";
import { appendAudit, lockChain } from "../audit/append-audit";
import { conflict } from "../errors";
import { operation, recordId, shortCode } from "../operation";
import { lockRound, roundInput } from "./load-round";

const draft = z.object({
  name: requiredText(80),
  terms: termsSchema.prefault({}),
  unpricedCells: z
    .array(z.object({ product: productSchema, quarter: quarterSchema }))
    .max(60)
    .default([]),
  requiresPriceApproval: z.boolean().default(false),
});

function draftProblems(terms: RoundTerms): Problem[] {
  const problems = (["window", "supplementalWindow"] as const).flatMap((name) =>
    (["first", "last"] as const)
      .filter((end) => !isBusinessDay(terms[name][end], holidayTest(terms)))
      .map((end) => ({
        field: `terms.${name}.${end}`,
        message: `${formatDay(terms[name][end])} is not a business day`,
      })),
  );
  const { final, rejections } = terms.deadlines;
  if (final < terms.electionHours.closes)
    problems.push({ field: "terms.deadlines.final", message: "must not be before elections close" });
  if (rejections < final)
    problems.push({ field: "terms.deadlines.rejections", message: "must not be before the day is final" });
  return problems;
}

/** Dated changes belong to an open round, so a draft starts without any, even a copied one. */
function checkedDraft(input: z.output<typeof draft>): z.output<typeof draft> {
  throwIfAny(draftProblems(input.terms));
  const terms = { ...input.terms, suspensions: [], baselineChanges: [] };
  return {
    ...input,
    terms,
    unpricedCells: input.unpricedCells.filter((cell) => !valueAt(terms.baselinePrices, cell)),
  };
}

export const createRound = operation({
  roles: DESK,
  input: draft.extend({ id: shortCode, copySuppliersFrom: recordId.optional() }),
  run: (context, { id, copySuppliersFrom, ...input }) =>
    transaction(async (tx) => {
      const round = checkedDraft(input);
      await lockChain(tx, id);
      if (await tx.round.count({ where: { id } }))
        throw InputError.at("id", `${id} is already the code of a round`);
      await tx.round.create({
        data: { ...round, id, terms: toJson(round.terms), createdAt: context.clock.now() },
      });
      // Only who takes part is copied. Papers, eligibility and cover belong to one round.
      const earlier = copySuppliersFrom
        ? await tx.participant.findMany({ where: { roundId: copySuppliersFrom } })
        : [];
      const supplierIds = earlier.map(({ supplierId }) => supplierId);
      await tx.participant.createMany({
        data: supplierIds.map((supplierId) => ({ roundId: id, supplierId })),
      });
      await appendAudit(tx, context, id, "round.created", { ...round, supplierIds });
      return { roundId: id };
    }),
});

export const updateRound = operation({
  roles: DESK,
  input: draft.extend(roundInput.shape),
  run: (context, { roundId, ...input }) =>
    transaction(async (tx) => {
      if ((await lockRound(tx, roundId)).openedAt)
        throw conflict("The round is open, so its terms are locked.");
      const round = checkedDraft(input);
      await tx.round.update({ where: { id: roundId }, data: { ...round, terms: toJson(round.terms) } });
      await appendAudit(tx, context, roundId, "round.edited", round);
    }),
});
