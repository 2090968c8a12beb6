import { canonicalJson } from "@/lib/exact/canonical";
import { toJson, type Db } from "@/lib/platform/db";
import type { Proposal } from "@/lib/platform/generated/client";
import { fingerprintOf } from "@/lib/platform/hash";
import { appendAudit } from "../audit/append-audit";
import type { Context } from "../base/context";
import { conflict, OperationError } from "../base/errors";
import { DESK_AUDIENCE, notify } from "../notices/notify";
import type { LoadedRound } from "../rounds/load-round";
import type { NewCorrection } from "./register";

/** A command that waits for a second person. */
export interface Proposed {
  roundId: string;
  command: string;
  input: unknown;
}

export type Description = Pick<NewCorrection, "summary" | "reason">;

function identityOf({ roundId, command, input }: Proposed): {
  roundId: string;
  command: string;
  inputHash: string;
} {
  return { roundId, command, inputHash: fingerprintOf(input) };
}

/** Proposing the same again changes nothing. */
export async function storeProposal(
  tx: Db,
  context: Context,
  round: LoadedRound,
  proposed: Proposed,
  { summary, reason }: Description,
): Promise<string> {
  const { actor, clock } = context;
  const identity = identityOf(proposed);
  const waiting = await tx.proposal.findFirst({ where: identity });
  if (waiting) return waiting.id;
  const { id } = await tx.proposal.create({
    data: {
      ...{ ...identity, summary, reason },
      ...{ proposedById: actor.id, proposedBy: actor.name, proposedAt: clock.now() },
      input: toJson(JSON.parse(canonicalJson(proposed.input)) as object),
    },
  });
  await appendAudit(tx, context, round.id, "correction.proposed", { summary, reason });
  await notify(tx, context, [
    {
      kind: "correction",
      key: id,
      audience: DESK_AUDIENCE,
      subject: `${round.name}: a correction to approve`,
      body: [`${actor.name} proposes: ${summary}`, `Reason: ${reason}`],
      link: `/corrections?round=${round.id}`,
    },
  ]);
  return id;
}

export async function loadProposal(tx: Db, id: string): Promise<Proposal> {
  const proposal = await tx.proposal.findUnique({ where: { id } });
  if (!proposal)
    throw new OperationError(
      "not-found",
      "This proposal is no longer waiting. It was approved, rejected or taken back.",
    );
  return proposal;
}

/** Approves the proposal of this id, or else a colleague's that has the same input. Null if there is none. */
export async function takeProposal(
  tx: Db,
  context: Context,
  proposed: Proposed,
  id?: string,
): Promise<Proposal | null> {
  const actorId = context.actor.id;
  const proposal = id
    ? await loadProposal(tx, id)
    : await tx.proposal.findFirst({ where: { ...identityOf(proposed), proposedById: { not: actorId } } });
  if (!proposal) return null;
  const { id: proposalId, roundId, proposedById, proposedBy, summary } = proposal;
  if (proposedById === actorId) throw conflict("You proposed this, so a colleague must approve it.");
  await tx.proposal.delete({ where: { id: proposalId } });
  await appendAudit(tx, context, roundId, "correction.approved", {
    proposalId,
    proposedById,
    proposedBy,
    summary,
  });
  return proposal;
}

/** What should be settled before a day is confirmed, since a correction leaves confirmed trades as they are. */
export async function waitingCorrections(tx: Db, roundId: string): Promise<string[]> {
  const orderBy = { proposedAt: "asc" } as const;
  const proposals = await tx.proposal.findMany({ where: { roundId }, orderBy });
  const amendments = await tx.amendment.findMany({ where: { roundId, status: "proposed" }, orderBy });
  return [
    ...proposals.map(
      ({ summary }) =>
        `A correction waits for a second person. If it bears on this day, settle it first: ${summary}`,
    ),
    ...amendments
      .filter(({ eligibility }) => eligibility)
      .map(
        ({ id }) =>
          `Amendment ${id} of an eligibility waits for its supplier. Until it is agreed, letters rest on the mistyped figure.`,
      ),
  ];
}
