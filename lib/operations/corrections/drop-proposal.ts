import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { DESK_AUDIENCE, notify } from "@/lib/ledger/notices/notify";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { command } from "../command";
import { theRound } from "../locks";

/** Its proposer takes it back, or a colleague rejects it. Released callers give no reason. */
export const dropProposal = command({
  name: "dropProposal",
  roles: DESK,
  input: roundInput.extend({ proposalId: recordId, reason: reasonText.optional() }),
  locks: theRound,
  async change({ tx, context, round }, { roundId, proposalId: id, reason }) {
    const { summary, proposedBy, proposedById } = found(
      await tx.proposal.findFirst({ where: { id, roundId } }),
      "proposed correction",
    );
    await tx.proposal.delete({ where: { id } });
    await appendAudit(tx, context, roundId, "correction.dropped", { summary, reason });
    if (proposedById === context.actor.id) return;
    await notify(tx, context, [
      {
        kind: "correction",
        key: `${id}:rejected`,
        audience: DESK_AUDIENCE,
        subject: `${round.name}: a correction by ${proposedBy} was rejected`,
        body: [`${context.actor.name} rejected: ${summary}`, ...(reason ? [`Reason: ${reason}`] : [])],
        link: `/corrections?round=${roundId}`,
      },
    ]);
  },
});
