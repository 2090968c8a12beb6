import type { Db } from "@/lib/platform/db";
import type { Chain } from "@/lib/verify/round-file";
import { chainHead } from "./append-audit";

/** A whole chain, from its first entry. Call it within a snapshot. */
export async function loadChain(tx: Db, chain: string): Promise<Chain> {
  const entries = await tx.auditEntry.findMany({
    where: { chain },
    omit: { chain: true },
    orderBy: { sequence: "asc" },
  });
  return {
    chain,
    head: await chainHead(tx, chain),
    entries: entries.map((entry) => ({ ...entry, at: entry.at.toISOString() })),
  };
}
