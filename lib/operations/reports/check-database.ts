import { loadChain } from "@/lib/ledger/audit/load-chain";
import { db, snapshot } from "@/lib/platform/db";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { verifyChain, verifyRound, type Verdict } from "@/lib/verify/verify-round";
import { loadRoundFile } from "./load-round-file";

/** For the operator's command line, which has the database but no account: the desk's log, then every round. */
export async function checkDatabase(heldHashes: string[]): Promise<[subject: string, verdict: Verdict][]> {
  const rounds = await db().round.findMany({
    select: { id: true, discardedAt: true },
    orderBy: { id: "asc" },
  });
  const held = await db().auditEntry.findMany({
    where: { hash: { in: heldHashes } },
    select: { chain: true, hash: true },
  });
  const chainOf = new Map(held.map(({ hash, chain }) => [hash, chain]));
  // A hash that is in no log is looked for in the desk's, which then reports it.
  const hashesIn = (chain: string): string[] =>
    heldHashes.filter((hash) => (chainOf.get(hash) ?? DESK_CHAIN) === chain);

  const desk = await snapshot((tx) => loadChain(tx, DESK_CHAIN));
  const verdicts: [string, Verdict][] = [["The desk's log", await verifyChain(desk, hashesIn(DESK_CHAIN))]];
  for (const { id, discardedAt } of rounds)
    verdicts.push([
      `Round ${id}`,
      // A discarded draft has no results, only a log.
      discardedAt
        ? await verifyChain(await snapshot((tx) => loadChain(tx, id)), hashesIn(id))
        : await verifyRound(await snapshot((tx) => loadRoundFile(tx, id)), hashesIn(id)),
    ]);
  return verdicts;
}
