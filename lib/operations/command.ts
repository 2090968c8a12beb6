import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { parseInput } from "@/lib/exact/schemas";
import type { Role } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { conflict } from "@/lib/ledger/base/errors";
import { attachedFile } from "@/lib/ledger/base/files";
import { earlierAnswer, keepAnswer } from "@/lib/ledger/base/retries";
import { storeProposal, takeProposal, type Proposed } from "@/lib/ledger/corrections/proposals";
import { idempotencyKey } from "@/lib/ledger/decisions/submission";
import { effectSince, snapshotRound, type Effect, type Reach } from "@/lib/ledger/review/effect";
import type { LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db, transaction, type Db } from "@/lib/platform/db";
import { fingerprintOf, sha256 } from "@/lib/platform/hash";
import { roundTask } from "./in-child-process";
import { takeLocks, type Locks } from "./locks";
import { operation, requireRole, type Operation } from "./operation";
import { Work } from "./work";

interface Definition<Schema extends z.ZodType, Result, Second extends boolean> {
  /** As it is exported. Proposals are stored under it, so it never changes. */
  name: string;
  roles: readonly Role[];
  input: Schema;
  /** It may read or wait, since nothing is held yet. */
  locks: (input: z.output<Schema>, context: Context) => Locks | Promise<Locks>;
  /** The days whose trades a review compares, or null if it can change none. Left out, all of them. */
  review?: (input: z.output<Schema>, work: Work) => Reach | null | Promise<Reach>;
  /** Where its round needs two people, it is only proposed until a colleague approves. The change must describe itself. */
  secondPerson?: Second;
  /** The record that it makes holds the idempotency key, and the change itself answers a retry. */
  keepsOwnKey?: true;
  /** Finds a review's fingerprint in the input, where released callers send it under another name than `reviewed`. */
  reviewedAs?: (input: z.output<Schema>) => string | undefined;
  /** For work that grows with a round. lib/cli/child-process.ts must import its module. */
  inChildProcess?: true;
  change: (work: Work, input: z.output<Schema>) => Promise<Result>;
}

/** What any command takes beside its own input. */
export const controls = z.object({
  /** A review's fingerprint. The change then commits only if its effect is still that one. */
  reviewed: z.string().max(64).optional(),
  /** Made by the sender, so that a retry gets the first attempt's answer and does nothing more. */
  idempotencyKey: idempotencyKey.optional(),
});

export interface CommandRequest extends z.output<typeof controls> {
  input: unknown;
  /** The colleague's proposal that it approves. */
  proposalId?: string;
  isReview?: boolean;
}

export interface Execution<Result> {
  result: Result;
  /** Of a review, which is rolled back. */
  effect?: Effect;
}

export interface Command<Input, Result> extends Operation<Input & z.input<typeof controls>, Result> {
  commandName: string;
  /** Makes the change, gives its effect and rolls it back. */
  review: Operation<Input, Effect>;
  execute: (context: Context, request: CommandRequest) => Promise<Execution<Result>>;
}

export type Approvable<Result> =
  | { awaitsApproval: true; proposalId: string }
  | ({ awaitsApproval: false } & (Result extends object ? Result : object));

type Answer<Result, Second> = Second extends true ? Approvable<Result> : Result;

class RolledBack extends Error {
  constructor(readonly execution: Execution<unknown>) {
    super("rolled back");
  }
}

/** An attached file counts by its hash. */
function hashOf(input: unknown): string {
  const isFile = (value: unknown): value is { bytes: Uint8Array } => attachedFile.safeParse(value).success;
  const fields = Object.entries(Object(input) as object);
  return fingerprintOf(
    Object.fromEntries(fields.map(([name, value]) => [name, isFile(value) ? sha256(value.bytes) : value])),
  );
}

function proposeInstead(work: Work, proposed: Proposed): Approvable<unknown> {
  const { tx, context, round, warnings, commitInstead } = work;
  const description = present(work.description, `a description of ${proposed.command}`);
  const answer = { awaitsApproval: true as const, proposalId: "" };
  warnings.unshift("This round needs two people, so it takes effect only when a colleague approves it.");
  commitInstead(async () => {
    answer.proposalId = await storeProposal(tx, context, round, proposed, description);
  });
  return answer;
}

async function applyChange<Schema extends z.ZodType>(
  tx: Db,
  context: Context,
  round: LoadedRound | null,
  { name, review, secondPerson, change }: Definition<Schema, unknown, boolean>,
  { input, reviewed, proposalId, isReview = false }: CommandRequest & { input: z.output<Schema> },
): Promise<unknown> {
  const needsTwo = secondPerson && round?.requiresPriceApproval && round.openedAt;
  const proposed = needsTwo ? { roundId: round.id, command: name, input } : null;
  const proposal = proposed && (await takeProposal(tx, context, proposed, proposalId));
  const work = new Work(tx, context, round, proposal, isReview);
  const before =
    isReview || reviewed
      ? await snapshotRound(tx, context, round, review ? await review(input, work) : {})
      : null;

  await tx.$executeRaw`SAVEPOINT change`;
  let result = await change(work, input);
  if (proposed && !proposal) result = proposeInstead(work, proposed);
  else if (secondPerson) result = { awaitsApproval: false, ...(result as object | undefined) };

  const effect = before && (await effectSince(tx, before, work));
  if (effect && isReview) throw new RolledBack({ result, effect });
  if (effect && effect.fingerprint !== reviewed)
    throw conflict("Things have changed since you reviewed this, so nothing was done. Review it again.");
  if (work.substitute) await tx.$executeRaw`ROLLBACK TO SAVEPOINT change`.then(work.substitute);
  return result;
}

async function execute<Schema extends z.ZodType>(
  definition: Definition<Schema, unknown, boolean>,
  context: Context,
  request: CommandRequest,
): Promise<Execution<unknown>> {
  const input = parseInput(definition.input, request.input);
  const { idempotencyKey: key, proposalId, isReview, reviewed = definition.reviewedAs?.(input) } = request;
  const attempt =
    key && !isReview && !definition.keepsOwnKey
      ? { actorId: context.actor.id, key, inputHash: proposalId ?? `${definition.name} ${hashOf(input)}` }
      : null;
  // Looked for before the locks too, since the first attempt may have ended what they name.
  const answered = attempt && (await earlierAnswer(db(), attempt));
  if (answered) return { result: answered.result };
  const locks = await definition.locks(input, context);
  try {
    return await transaction(async (tx) => {
      const round = await takeLocks(tx, locks);
      const earlier = attempt && (await earlierAnswer(tx, attempt));
      if (earlier) return { result: earlier.result };
      const result = await applyChange(tx, context, round, definition, { ...request, input, reviewed });
      if (attempt) await keepAnswer(tx, context, attempt, result);
      return { result };
    });
  } catch (error) {
    if (error instanceof RolledBack) return error.execution;
    throw error;
  }
}

/** Puts a command's two ways in, its commit and its review, before whatever executes it. */
export function toCommand<Input, Result>(
  commandName: string,
  roles: readonly Role[],
  run: Command<Input, Result>["execute"],
): Command<Input, Result> {
  const guarded = operation({ roles, input: z.custom<CommandRequest>(), run });
  async function commit(context: Context, input: Input): Promise<Result> {
    requireRole(context.actor, roles);
    return (await run(context, { input, ...parseInput(controls, input) })).result;
  }
  async function review(context: Context, input: Input): Promise<Effect> {
    return present((await guarded(context, { input, isReview: true })).effect, "the effect of a review");
  }
  return Object.assign(commit, {
    commandName,
    roles,
    review: Object.assign(review, { roles }),
    execute: guarded,
  });
}

/**
 * The one way to write to a round or to money. The change, its log entries and its notices commit together, under
 * its locks. Any command can be reviewed first, and retried safely.
 */
export function command<Schema extends z.ZodType, Result, Second extends boolean = false>(
  definition: Definition<Schema, Result, Second>,
): Command<z.input<Schema>, Answer<Result, Second>> {
  const here = (context: Context, request: CommandRequest): Promise<Execution<unknown>> =>
    execute(definition, context, request);
  const run = definition.inChildProcess ? roundTask(definition.name, here) : here;
  return toCommand(definition.name, definition.roles, run) as Command<
    z.input<Schema>,
    Answer<Result, Second>
  >;
}
