import { db } from "@/lib/platform/db";
import { sha256 } from "@/lib/platform/hash";
import type { Actor } from "../actor";
import type { Scope } from "./scopes";

/** Elections are counted apart from every other request. */
export type Allowance = "elections" | "other";

export interface PresentedToken {
  actor: Actor;
  name: string;
  scopes: Scope[];
  expiresAt: Date;
  /** Requests against this allowance in the current minute, this one included. */
  count: number;
  /** Until the count starts again. */
  secondsLeft: number;
}

type Row = Omit<PresentedToken, "actor"> & Omit<Actor, "name"> & { userName: string };

/**
 * Finds whose token this is and counts the request, or gives null. Every request runs it, so it is one
 * statement on the token's own row, and it does not wait for the disk: a crash can lose only a count.
 */
export async function presentToken(secret: string, allowance: Allowance): Promise<PresentedToken | null> {
  const elections = Number(allowance === "elections");
  const [row] = await db().$queryRaw<Row[]>`/* prepared */
    UPDATE "ApiToken" t SET
      "lastUsedAt" = now(),
      "countEndsAt" = CASE WHEN t."countEndsAt" > now() THEN t."countEndsAt" ELSE now() + interval '1 minute' END,
      "electionCount" = CASE WHEN t."countEndsAt" > now() THEN t."electionCount" ELSE 0 END + ${elections}::int,
      "otherCount" = CASE WHEN t."countEndsAt" > now() THEN t."otherCount" ELSE 0 END + ${1 - elections}::int
    FROM "User" u
    WHERE t."tokenHash" = ${sha256(secret)} AND t."revokedAt" IS NULL AND t."expiresAt" > now()
      AND u."id" = t."userId" AND u."deactivatedAt" IS NULL
    RETURNING u."id", u."name" AS "userName", u."role"::text, u."supplierId", t."name", t."scopes", t."expiresAt",
      CASE ${elections}::int WHEN 1 THEN t."electionCount" ELSE t."otherCount" END AS "count",
      LEAST(60, ceil(extract(epoch FROM t."countEndsAt" - now())))::int AS "secondsLeft",
      set_config('synchronous_commit', 'off', true)`;
  if (!row) return null;
  const { id, userName, role, supplierId, name, scopes, expiresAt, count, secondsLeft } = row;
  return { actor: { id, name: userName, role, supplierId }, name, scopes, expiresAt, count, secondsLeft };
}
