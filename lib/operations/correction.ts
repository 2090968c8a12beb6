import type { z } from "zod";
import { canonicalJson } from "@/lib/exact/canonical";
import { present } from "@/lib/exact/collections";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK, type Actor } from "@/lib/ledger/base/actor";
import { recordCorrection, type NewCorrection } from "@/lib/ledger/corrections/register";
import { DESK_AUDIENCE, notify } from "@/lib/ledger/notices/notify";
import { toJson } from "@/lib/platform/db";
import { fingerprintOf } from "@/lib/platform/hash";
import { reviewed, type ChangeDefinition, type Reviewed, type Work } from "./reviewed";

export interface CorrectionWork extends Work {
  author: Pick<Actor, "id" | "name">;
  /** The actor is the second person, who approves it. */
  isApproval: boolean;
  /** Names what is done, for the second person and the register. Call it before any report is issued. */
  describe: (correction: NewCorrection, options?: { register: false }) => Promise<void>;
}

export type Corrected<Result> = { awaitsApproval: true } | ({ awaitsApproval: false } & Result);

/**
 * A reviewed change that puts a slip right. Where the round needs a second person, the first call only
 * proposes it, and it takes effect when someone else on the desk sends the same command.
 */
export function correction<Schema extends z.ZodType<object>, Result extends object>({
  command,
  change,
  ...definition
}: Omit<ChangeDefinition<Schema>, "roles"> & {
  command: string;
  change: (work: CorrectionWork, input: z.output<Schema>) => Promise<Result>;
}): Reviewed<z.input<Schema>, Corrected<Result>> {
  async function apply(
    work: Work,
    input: z.output<Schema>,
  ): Promise<{ result: Result; described: NewCorrection; waits: boolean }> {
    const { tx, context, round } = work;
    const where = { roundId: round.id, command, inputHash: fingerprintOf(input) };
    const proposal = await tx.proposal.findFirst({
      where: { ...where, proposedById: { not: context.actor.id } },
    });
    const author = proposal ? { id: proposal.proposedById, name: proposal.proposedBy } : context.actor;
    const waits = round.requiresPriceApproval && !proposal;
    let described: NewCorrection | undefined;
    async function describe(entry: NewCorrection, options?: { register: false }): Promise<void> {
      described ??= entry;
      if (!options)
        await recordCorrection(tx, context, round, {
          ...entry,
          madeBy: author.name,
          approvedBy: proposal && context.actor.name,
        });
    }
    if (waits)
      work.warnings.push(
        "This round needs two people, so it takes effect only when a colleague approves it.",
      );
    async function settle(): Promise<void> {
      if (proposal) await tx.proposal.delete({ where: { id: proposal.id } });
    }
    const instead: Work["instead"] = (substitute) => work.instead(() => substitute().then(settle));
    const result = await change({ ...work, author, isApproval: proposal !== null, describe, instead }, input);
    await settle();
    return { result, described: present(described, "a description of the correction"), waits };
  }

  async function propose(
    { tx, context, round }: Work,
    input: object,
    { summary, reason }: NewCorrection,
  ): Promise<void> {
    const { actor, clock } = context;
    const [proposal] = await tx.proposal.createManyAndReturn({
      data: {
        ...{ roundId: round.id, command, summary, reason, inputHash: fingerprintOf(input) },
        ...{ proposedById: actor.id, proposedBy: actor.name, proposedAt: clock.now() },
        input: toJson(JSON.parse(canonicalJson(input)) as object),
      },
      skipDuplicates: true,
    });
    if (!proposal) return;
    await appendAudit(tx, context, round.id, "correction.proposed", { summary, reason });
    await notify(tx, context, [
      {
        kind: "correction",
        key: proposal.id,
        audience: DESK_AUDIENCE,
        subject: `${round.name}: a correction to approve`,
        body: [`${actor.name} proposes: ${summary}`, `Reason: ${reason}`],
        link: `/corrections?round=${round.id}`,
      },
    ]);
  }

  return reviewed({
    ...definition,
    roles: DESK,
    async change(work, input): Promise<Corrected<Result>> {
      const { result, described, waits } = await apply(work, input);
      if (!waits) return { awaitsApproval: false, ...result };
      work.instead(() => propose(work, input, described));
      return { awaitsApproval: true };
    },
  });
}
