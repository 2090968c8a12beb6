import type { z } from "zod";
import { InputError, throwIfAny } from "@/lib/exact/input-error";
import { appendAudit, lockChain } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { recordId, shortCode } from "@/lib/ledger/base/inputs";
import { loadRound, lockRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { toJson, transaction } from "@/lib/platform/db";
import { valueAt } from "@/lib/rules/cells";
import { cellsNotOnOffer } from "@/lib/rules/election";
import { cellsOnOffer } from "@/lib/rules/terms";
import { operation } from "../operation";
import { draftSchema } from "./draft-schema";

type Draft = z.output<typeof draftSchema>;

function checkedDraft(draft: Draft): Draft {
  const { terms } = draft;
  const unpricedCells = draft.unpricedCells.filter((cell) => !valueAt(terms.baselinePrices, cell));
  throwIfAny(cellsNotOnOffer([...cellsOnOffer(terms), ...unpricedCells], terms.offeredMw, "terms.offeredMw"));
  return { ...draft, unpricedCells };
}

export const createRound = operation({
  roles: DESK,
  input: draftSchema.extend({ id: shortCode, copySuppliersFrom: recordId.optional() }),
  run: (context, { id, copySuppliersFrom, ...input }) =>
    transaction(async (tx) => {
      const round = checkedDraft(input);
      await lockChain(tx, id);
      if (await tx.round.count({ where: { id } }))
        throw InputError.at("id", `${id} is already the code of a round`);
      if (copySuppliersFrom) await loadRound(tx, copySuppliersFrom);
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
  input: draftSchema.extend(roundInput.shape),
  run: (context, { roundId, ...input }) =>
    transaction(async (tx) => {
      if ((await lockRound(tx, roundId)).openedAt)
        throw conflict("The round is open, so its terms are locked.");
      const round = checkedDraft(input);
      await tx.round.update({ where: { id: roundId }, data: { ...round, terms: toJson(round.terms) } });
      await appendAudit(tx, context, roundId, "round.edited", round);
    }),
});
