import type { z } from "zod";
import { present } from "@/lib/exact/collections";
import { parseInput, requiredText } from "@/lib/exact/schemas";
import { deskClock, stoppedClock, type Clock } from "@/lib/platform/clock";
import { SYSTEM, type Actor, type Role } from "./actor";
import { OperationError } from "./errors";

export interface Context {
  actor: Actor;
  clock: Clock;
  /** Stamped when the request arrived, before it waited for anything. */
  arrivedAt: Date;
}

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

/** A supplier's operations take the supplier from here, never from their input. */
export function supplierIdOf({ actor }: Context): string {
  return present(actor.supplierId, "a supplier's user");
}

export async function systemContext(): Promise<Context> {
  const clock = await deskClock();
  return { actor: SYSTEM, clock, arrivedAt: clock.now() };
}

/** For acting out a moment: the sample round's history, and tests. */
export function contextAt(actor: Actor, at: Date): Context {
  return { actor, clock: stoppedClock(at), arrivedAt: at };
}

export const recordId = requiredText(100);

export const reasonText = requiredText(500);

/** The id of a round or a supplier. In capitals, so that it is never the name of a chain or an audience. */
export const shortCode = requiredText(12)
  .toUpperCase()
  .regex(/^[A-Z0-9]+(-[A-Z0-9]+)*$/, "must be letters and digits, with hyphens between them if you like");
