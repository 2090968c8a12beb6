import { cookies, headers } from "next/headers";
import { cache } from "react";
import type { Actor } from "@/lib/ledger/base/actor";
import { findSession, type Session } from "@/lib/operations/accounts/sessions";
import { sessionTokenIn } from "./cookies";
import { PATH_HEADER, withReturnPath } from "./return-path";

/** The request's session at any stage, read from the database once for each request. */
export const currentSession = cache(async (): Promise<Session | null> => {
  const token = await sessionTokenIn(await cookies());
  return token ? findSession(token) : null;
});

/** Who is signed in. Someone who has yet to enter a code, or to enrol, counts as a stranger. */
export async function currentActor(): Promise<Actor | null> {
  const session = await currentSession();
  return session?.stage === "ready" ? session.actor : null;
}

/** Where to send a stranger, so that signing in brings them back to this page. */
export async function signInPath(): Promise<string> {
  return withReturnPath("/sign-in", (await headers()).get(PATH_HEADER));
}
