import { setImmediate } from "node:timers/promises";
import type { Actor } from "@/lib/ledger/base/actor";
import { db, PREPARED, type Db } from "@/lib/platform/db";
import { gather } from "@/lib/platform/gather";
import { Prisma } from "@/lib/platform/generated/client";
import { sha256 } from "@/lib/platform/hash";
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

interface Presentation {
  hash: string;
  allowance: Allowance;
}

type Row = Omit<PresentedToken, "actor" | "count"> &
  Omit<Actor, "name"> &
  Record<Allowance, number> & { hash: string; userName: string };

/**
 * Every request is counted, so those that arrive together share one statement, which does not wait for
 * the disk: a crash can lose only a count. Rows are locked in order, so that two processes cannot deadlock.
 */
const countRequests = gather(setImmediate, async (client: Db, requests: Presentation[]) => ({
  requests,
  rows: await client.$queryRaw<Row[]>`${Prisma.raw(PREPARED)}
    WITH asked AS (
      SELECT "hash", count(*) FILTER (WHERE "allowance" = 'elections') AS "elections", count(*) FILTER (WHERE "allowance" = 'other') AS "other"
      FROM json_to_recordset(${JSON.stringify(requests)}::json) AS r("hash" text, "allowance" text) GROUP BY 1 ORDER BY 1
    ), locked AS (
      SELECT asked.*, token."id" FROM asked,
        LATERAL (SELECT "id" FROM "ApiToken" WHERE "tokenHash" = asked."hash" FOR NO KEY UPDATE) AS token
    )
    UPDATE "ApiToken" t SET
      "lastUsedAt" = now(),
      "countEndsAt" = CASE WHEN t."countEndsAt" > now() THEN t."countEndsAt" ELSE now() + interval '1 minute' END,
      "electionCount" = CASE WHEN t."countEndsAt" > now() THEN t."electionCount" ELSE 0 END + locked."elections",
      "otherCount" = CASE WHEN t."countEndsAt" > now() THEN t."otherCount" ELSE 0 END + locked."other"
    FROM locked, "User" u
    WHERE t."id" = locked."id" AND t."revokedAt" IS NULL AND t."expiresAt" > now()
      AND u."id" = t."userId" AND u."deactivatedAt" IS NULL
    RETURNING locked."hash", u."id", u."name" AS "userName", u."role"::text, u."supplierId", t."name", t."scopes", t."expiresAt",
      t."electionCount" AS "elections", t."otherCount" AS "other",
      LEAST(60, ceil(extract(epoch FROM t."countEndsAt" - now())))::int AS "secondsLeft",
      set_config('synchronous_commit', 'off', true)`,
}));

/** Finds whose token this is and counts the request, or gives null. */
export async function presentToken(secret: string, allowance: Allowance): Promise<PresentedToken | null> {
  const hash = sha256(secret);
  const [{ requests, rows }, place] = await countRequests(db(), { hash, allowance });
  const row = rows.find((one) => one.hash === hash);
  if (!row) return null;
  const countedAfter = requests
    .slice(place + 1)
    .filter((later) => later.hash === hash && later.allowance === allowance);
  const { id, userName, role, supplierId, name, scopes, expiresAt, secondsLeft } = row;
  return {
    actor: { id, name: userName, role, supplierId },
    name,
    scopes,
    expiresAt,
    count: row[allowance] - countedAfter.length,
    secondsLeft,
  };
}
