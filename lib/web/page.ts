import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { isInputError } from "@/lib/exact/input-error";
import type { Role } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { isOperationError } from "@/lib/ledger/base/errors";
import type { Operation } from "@/lib/operations/operation";
import { deskClock } from "@/lib/platform/clock";
import { currentActor, signInPath } from "./auth/session";

export const HOME_PAGES: Record<Role, string> = {
  administrator: "/desk",
  desk: "/desk",
  regulator: "/regulator",
  trader: "/supplier",
  viewer: "/supplier",
};

/** The context of the page being drawn, or null for a stranger. */
export const visitorContext = cache(async (): Promise<Context | null> => {
  const actor = await currentActor();
  if (!actor) return null;
  const clock = await deskClock();
  return { actor, clock, arrivedAt: clock.now() };
});

/** Sends a stranger to sign in. To any other role the page does not exist. */
export async function pageContext(roles: readonly Role[]): Promise<Context> {
  const context = await visitorContext();
  if (!context) redirect(await signInPath());
  if (!roles.includes(context.actor.role)) notFound();
  return context;
}

/** Runs a read for a page. Its input comes from the address, so bad input means that there is no such page. */
export async function query<Input, Result>(read: Operation<Input, Result>, input: Input): Promise<Result> {
  const context = await pageContext(read.roles);
  try {
    return await read(context, input);
  } catch (error) {
    if (isInputError(error) || (isOperationError(error) && ["not-found", "forbidden"].includes(error.code)))
      notFound();
    throw error;
  }
}

export interface PageProps<Params = object> {
  params: Promise<Params>;
  searchParams: Promise<Record<string, string | undefined>>;
}
