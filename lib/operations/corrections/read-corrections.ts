import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK, EVERYONE } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { loadCorrections } from "@/lib/ledger/corrections/register";
import { loadVisibleRound } from "@/lib/ledger/positions/own-round";
import { loadSupplierNames } from "@/lib/ledger/reports/load-figures";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { db } from "@/lib/platform/db";
import { command } from "../command";
import { theRound } from "../locks";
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

/** The corrections that wait for a second person. */
export const listProposals = operation({
  roles: DESK,
  input: roundInput,
  run: async ({ actor }, { roundId }) => {
    const proposals = await db().proposal.findMany({ where: { roundId }, orderBy: { proposedAt: "asc" } });
    return proposals.map(({ id, summary, reason, proposedBy, proposedById }) => ({
      ...{ id, summary, reason, proposedBy },
      isOwn: proposedById === actor.id,
    }));
  },
});

export const dropProposal = command({
  name: "dropProposal",
  roles: DESK,
  input: roundInput.extend({ proposalId: recordId }),
  locks: theRound,
  async change({ tx, context }, { roundId, proposalId: id }) {
    const { summary } = found(await tx.proposal.findFirst({ where: { id, roundId } }), "proposed correction");
    await tx.proposal.delete({ where: { id } });
    await appendAudit(tx, context, roundId, "correction.dropped", { summary });
  },
});
