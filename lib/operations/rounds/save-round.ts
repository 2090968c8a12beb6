import { z } from "zod";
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
  input: draftSchema.extend({
    id: shortCode,
    copySuppliersFrom: recordId.optional(),
    /** The desk's word that the papers of the copied suppliers hold for this round too. */
    papersStillHold: z.boolean().default(false),
  }),
  run: (context, { id, copySuppliersFrom, papersStillHold, ...input }) =>
    transaction(async (tx) => {
      const round = checkedDraft(input);
      await lockChain(tx, id);
      const holder = await tx.round.findUnique({ where: { id }, select: { discardedAt: true } });
      if (holder)
        throw InputError.at(
          "id",
          `${id} is already the code of a ${holder.discardedAt ? "discarded draft, whose log is kept" : "round"}`,
        );
      if (copySuppliersFrom) await loadRound(tx, copySuppliersFrom);
      await tx.round.create({
        data: { ...round, id, terms: toJson(round.terms), createdAt: context.clock.now() },
      });
      // Eligibility and cover belong to one round, and so does the date on which cover came.
      const earlier = copySuppliersFrom
        ? await tx.participant.findMany({
            where: { roundId: copySuppliersFrom, supplier: { retiredAt: null } },
          })
        : [];
      const supplierIds = earlier.map(({ supplierId }) => supplierId);
      await tx.participant.createMany({
        data: supplierIds.map((supplierId) => ({ roundId: id, supplierId })),
      });
      await appendAudit(tx, context, id, "round.created", { ...round, supplierIds });
      for (const { supplierId, masterAgreementOn, tradingMandateOn, authorisedTradersOn } of papersStillHold
        ? earlier
        : []) {
        const participant = await tx.participant.update({
          where: { roundId_supplierId: { roundId: id, supplierId } },
          data: { masterAgreementOn, tradingMandateOn, authorisedTradersOn },
        });
        await appendAudit(tx, context, id, "participant.saved", {
          ...participant,
          carriedFrom: copySuppliersFrom,
        });
      }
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
