import { z } from "zod";
import { InputError, throwIfAny } from "@/lib/exact/input-error";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { recordId, shortCode } from "@/lib/ledger/base/inputs";
import { loadRound, roundInput } from "@/lib/ledger/rounds/load-round";
import { toJson } from "@/lib/platform/db";
import { valueAt } from "@/lib/rules/cells";
import { cellsNotOnOffer } from "@/lib/rules/election";
import { cellsOnOffer } from "@/lib/rules/terms";
import { command } from "../command";
import { theRound } from "../locks";
import { draftSchema } from "./draft-schema";

type Draft = z.output<typeof draftSchema>;

function checkedDraft(draft: Draft): Draft {
  const { terms } = draft;
  const unpricedCells = draft.unpricedCells.filter((cell) => !valueAt(terms.baselinePrices, cell));
  throwIfAny(cellsNotOnOffer([...cellsOnOffer(terms), ...unpricedCells], terms.offeredMw, "terms.offeredMw"));
  return { ...draft, unpricedCells };
}

export const createRound = command({
  name: "createRound",
  roles: DESK,
  input: draftSchema.extend({
    id: shortCode,
    copySuppliersFrom: recordId.optional(),
    /** The desk's word that the papers of the copied suppliers hold for this round too. */
    papersStillHold: z.boolean().default(false),
  }),
  locks: ({ id }) => ({ chains: [id] }),
  async change({ tx, context }, { id, copySuppliersFrom, papersStillHold, ...input }) {
    const round = checkedDraft(input);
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
  },
});

export const updateRound = command({
  name: "updateRound",
  roles: DESK,
  input: draftSchema.extend(roundInput.shape),
  locks: theRound,
  async change({ tx, context, round }, { roundId, ...input }) {
    if (round.openedAt) throw conflict("The round is open, so its terms are locked.");
    const draft = checkedDraft(input);
    await tx.round.update({ where: { id: roundId }, data: { ...draft, terms: toJson(draft.terms) } });
    await appendAudit(tx, context, roundId, "round.edited", draft);
  },
});
