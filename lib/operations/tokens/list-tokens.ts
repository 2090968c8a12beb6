import { z } from "zod";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { db, type Db } from "@/lib/platform/db";
import { operation } from "../operation";
import type { Scope } from "./scopes";

export interface TokenView {
  id: string;
  name: string;
  ending: string;
  scopes: Scope[];
  status: "active" | "expired" | "revoked";
  expiresAt: IsoInstant;
  lastUsedAt: IsoInstant | null;
}

type TokenRow = Omit<TokenView, "expiresAt" | "lastUsedAt"> & { expiresAt: Date; lastUsedAt: Date | null };

/** Active ones first. One that has ended stays for 30 days, to explain why a system has stopped working. */
export async function loadTokens(tx: Db, userId: string): Promise<TokenView[]> {
  const rows = await tx.$queryRaw<TokenRow[]>`
    SELECT "id", "name", "ending", "scopes", "expiresAt", "lastUsedAt",
      CASE WHEN "revokedAt" IS NOT NULL THEN 'revoked' WHEN "expiresAt" <= now() THEN 'expired' ELSE 'active' END AS "status"
    FROM "ApiToken"
    WHERE "userId" = ${userId} AND LEAST("revokedAt", "expiresAt") > now() - interval '30 days'
    ORDER BY "status", "createdAt" DESC`;
  return rows.map((row) => ({
    ...row,
    expiresAt: row.expiresAt.toISOString(),
    lastUsedAt: row.lastUsedAt?.toISOString() ?? null,
  }));
}

export const listTokens = operation({
  roles: EVERYONE,
  input: z.object({}),
  run: ({ actor }) => loadTokens(db(), actor.id),
});
