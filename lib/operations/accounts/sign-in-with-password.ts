import { z } from "zod";
import { parseInput } from "@/lib/exact/schemas";
import { OperationError } from "@/lib/ledger/base/errors";
import { lockPerson } from "@/lib/ledger/people/change-person";
import { passwordMatches, typedPassword } from "@/lib/ledger/people/passwords";
import { throttledGuess, type Allowance } from "@/lib/ledger/people/throttle";
import { emailAddress } from "@/lib/ledger/people/invite";
import { db, transaction } from "@/lib/platform/db";
import { sha256 } from "@/lib/platform/hash";
import { log } from "@/lib/platform/log";
import { startSession, type Visitor } from "./sessions";

const schema = z.object({ email: emailAddress, password: typedPassword.min(1, "is required") });

/**
 * A browser that has signed in to this account has an allowance of its own, which no stranger can use up.
 * The others go by the email address as typed, so that they run out alike whether or not it has an account.
 */
async function allowancesFor({ browserToken, networkAddress }: Visitor, email: string): Promise<Allowance[]> {
  const isKnown =
    (await db().knownBrowser.count({ where: { tokenHash: sha256(browserToken), user: { email } } })) > 0;
  if (isKnown) return [["knownBrowser", email, browserToken]];
  return [
    ["emailAtAddress", email, networkAddress],
    ["address", networkAddress],
    ["email", email],
  ];
}

function refuse({ networkAddress }: Visitor, userId: string | undefined): never {
  log.warn({ userId, networkAddress }, "sign-in refused");
  throw new OperationError("forbidden", "The email address or the password is wrong.");
}

/** Gives a session's token. */
export async function signInWithPassword(visitor: Visitor, input: unknown): Promise<string> {
  const { email, password } = parseInput(schema, input);
  const user = await db().user.findUnique({ where: { email, deactivatedAt: null } });
  const isRight = await throttledGuess(await allowancesFor(visitor, email), () =>
    passwordMatches(user?.passwordHash ?? null, password),
  );
  if (!user || !isRight) refuse(visitor, user?.id);
  return transaction(async (tx) => {
    // The account may have changed while the password was being checked.
    const { passwordHash, deactivatedAt } = await lockPerson(tx, user.id);
    if (passwordHash !== user.passwordHash || deactivatedAt) refuse(visitor, user.id);
    return startSession(tx, user.id, visitor);
  });
}
