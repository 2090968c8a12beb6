import { z } from "zod";
import { parseInput } from "@/lib/exact/schemas";
import type { Role } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { conflict } from "@/lib/ledger/base/errors";
import { lockQuotes } from "@/lib/ledger/prices/store-quotes";
import { effectSince, takeStock, type Effect, type Reach, type Remarks } from "@/lib/ledger/review/effect";
import { lockOpenRound, lockRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { transaction, type Db } from "@/lib/platform/db";
import { operation, type Operation } from "./operation";

/** What a change works with. The round is locked. */
export interface Work extends Remarks {
  tx: Db;
  context: Context;
  round: LoadedRound;
  /** Undoes the change once its effect is known, and commits this in its place. The round stays locked. */
  instead: (work: () => Promise<void>) => void;
}

export interface Reviewed<Input, Result> extends Operation<Input & { reviewed?: string }, Result> {
  /** Makes the change, gives its effect and rolls it back. */
  review: Operation<Input, Effect>;
}

export interface ChangeDefinition<Schema extends z.ZodType> {
  roles: readonly Role[];
  input: Schema;
  /** Finds the round, and the days that the change can reach. It may wait, since it holds no lock. */
  reach: (
    input: z.output<Schema>,
    context: Context,
  ) => (Reach & { roundId: string }) | Promise<Reach & { roundId: string }>;
  usesQuotes?: boolean;
  allowsDraft?: boolean;
}

class Rehearsal extends Error {
  constructor(readonly effect: Effect) {
    super("rolled back");
  }
}

const reviewedInput = z.object({ reviewed: z.string().max(64).optional() });

/**
 * An operation that changes a round, and can be reviewed first. Given the review's fingerprint as `reviewed`,
 * it commits only if its effect is still that one.
 */
export function reviewed<Schema extends z.ZodType, Result>({
  roles,
  input: schema,
  reach: reachOf,
  usesQuotes,
  allowsDraft,
  change,
}: ChangeDefinition<Schema> & {
  change: (work: Work, input: z.output<Schema>) => Promise<Result>;
}): Reviewed<z.input<Schema>, Result> {
  async function run(
    context: Context,
    input: z.output<Schema>,
    judge?: (effect: Effect) => void,
  ): Promise<Result> {
    const { roundId, ...reach } = await reachOf(input, context);
    return transaction(async (tx) => {
      if (usesQuotes) await lockQuotes(tx);
      const round = await (allowsDraft ? lockRound : lockOpenRound)(tx, roundId);
      const stock = judge && (await takeStock(tx, round, reach));
      const remarks: Remarks = { warnings: [], tables: [] };
      const substitutes: (() => Promise<void>)[] = [];
      await tx.$executeRaw`SAVEPOINT change`;
      const result = await change(
        { tx, context, round, ...remarks, instead: (work) => substitutes.push(work) },
        input,
      );
      if (stock) judge(await effectSince(tx, round, reach, stock, remarks));
      const substitute = substitutes.at(-1);
      if (substitute) await tx.$executeRaw`ROLLBACK TO SAVEPOINT change`.then(substitute);
      return result;
    });
  }

  const review = operation({
    roles,
    input: schema,
    run: (context, input) =>
      run(context, input, (effect) => {
        throw new Rehearsal(effect);
      }).then(
        () => Promise.reject(new Error("A review was committed.")),
        (error: unknown) => {
          if (error instanceof Rehearsal) return error.effect;
          throw error;
        },
      ),
  });
  const commit = operation({
    roles,
    input: z.custom<z.input<Schema> & { reviewed?: string }>(),
    run(context, raw) {
      const input = parseInput(schema, raw);
      const seen = parseInput(reviewedInput, raw).reviewed;
      function requireSeen({ fingerprint }: Effect): void {
        if (fingerprint !== seen)
          throw conflict(
            "Things have changed since you reviewed this, so nothing was done. Review it again.",
          );
      }
      return run(context, input, seen ? requireSeen : undefined);
    },
  });
  return Object.assign(commit, { review });
}
