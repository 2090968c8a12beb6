import { present } from "@/lib/exact/collections";
import { randomToken } from "@/lib/ledger/people/random-token";
import type { Db } from "@/lib/platform/db";
import { sha256 } from "@/lib/platform/hash";
import type { Scope } from "./scopes";

/** Lets a person, or a scanner, tell what a stray secret is for. */
const PREFIX = "dcd_";

interface NewToken {
  name: string;
  scopes: Scope[];
  days: number;
}

export interface IssuedToken {
  id: string;
  /** Shown once, and never stored. */
  secret: string;
  expiresAt: string;
}

/** The caller has checked that this person may have it. */
export async function storeToken(
  tx: Db,
  userId: string,
  { name, scopes, days }: NewToken,
): Promise<IssuedToken> {
  const secret = PREFIX + randomToken();
  const rows = await tx.$queryRaw<{ id: string; expiresAt: Date }[]>`
    INSERT INTO "ApiToken" ("id", "tokenHash", "ending", "userId", "name", "scopes", "createdAt", "expiresAt")
    VALUES (gen_random_uuid(), ${sha256(secret)}, ${secret.slice(-4)}, ${userId}, ${name}, ${scopes}::text[],
      now(), now() + make_interval(days => ${days}::int))
    RETURNING "id", "expiresAt"`;
  const { id, expiresAt } = present(rows[0], "a token");
  return { id, secret, expiresAt: expiresAt.toISOString() };
}
