import { present } from "@/lib/exact/collections";
import { deskClock, stoppedClock, type Clock } from "@/lib/platform/clock";
import { SYSTEM, type Actor } from "./actor";

export interface Context {
  actor: Actor;
  clock: Clock;
  /** Stamped when the request arrived, before it waited for anything. */
  arrivedAt: Date;
  /** Set while the actor carries out a colleague's proposal. Each log entry then names it. */
  proposalId?: string;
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
