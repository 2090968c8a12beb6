import type { Db } from "@/lib/platform/db";

/** For good. Gives how many were still in force. */
export function revokeAllTokens(tx: Db, userId: string): Promise<number> {
  return tx.$executeRaw`
    UPDATE "ApiToken" SET "revokedAt" = now() WHERE "userId" = ${userId} AND "revokedAt" IS NULL AND "expiresAt" > now()`;
}
