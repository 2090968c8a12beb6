import { z } from "zod";
import { DESK, EVERYONE } from "@/lib/ledger/base/actor";
import { recordId } from "@/lib/ledger/base/inputs";
import { loadCorrections } from "@/lib/ledger/corrections/register";
import { loadVisibleRound } from "@/lib/ledger/positions/own-round";
import { loadSupplierNames } from "@/lib/ledger/reports/load-figures";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import { operation } from "../operation";

/** The register, oldest first. A supplier gets its own corrections, and those of the whole round. */
export const listCorrections = operation({
  roles: EVERYONE,
  input: roundInput,
  run: async (context, { roundId }) => {
    await loadVisibleRound(db(), context, roundId);
    const { supplierId } = context.actor;
    const names = await loadSupplierNames(db(), roundId);
    const corrections = await loadCorrections(db(), {
      roundId,
      ...(supplierId && { OR: [{ supplierId }, { supplierId: null }] }),
    });
    return corrections.map((one) => ({
      ...one,
      supplierName: one.supplierId && (names[one.supplierId] ?? null),
    }));
  },
});

const ofForm = z.object({ reference: recordId });

/** The corrections that wait for a second person. */
export const listProposals = operation({
  roles: DESK,
  input: roundInput,
  run: async ({ actor }, { roundId }) => {
    const proposals = await db().proposal.findMany({ where: { roundId }, orderBy: { proposedAt: "asc" } });
    return proposals.map(({ id, summary, reason, proposedBy, proposedById, input }) => ({
      ...{ id, summary, reason, proposedBy },
      /** Of the keyed form that it would withdraw or replace. */
      reference: ofForm.safeParse(input).data?.reference,
      isOwn: proposedById === actor.id,
    }));
  },
});
