import type { z } from "zod";
import { parseInput } from "@/lib/exact/schemas";
import type { Actor, Role } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { OperationError } from "@/lib/ledger/base/errors";

export interface Operation<Input, Result> {
  (context: Context, input: Input): Promise<Result>;
  roles: readonly Role[];
}

interface Definition<Schema extends z.ZodType, Result> {
  roles: readonly Role[];
  input: Schema;
  run: (context: Context, input: z.output<Schema>) => Promise<Result>;
}

/** The one way in to the desk's data, for reads and writes alike: role first, then input, then the work. */
export function operation<Schema extends z.ZodType, Result>({
  roles,
  input,
  run,
}: Definition<Schema, Result>): Operation<z.input<Schema>, Result> {
  async function guarded(context: Context, raw: z.input<Schema>): Promise<Result> {
    requireRole(context.actor, roles);
    return run(context, parseInput(input, raw));
  }
  return Object.assign(guarded, { roles });
}

export function requireRole(actor: Actor, roles: readonly Role[]): void {
  if (!roles.includes(actor.role)) throw new OperationError("forbidden", "Your role does not allow this.");
}
