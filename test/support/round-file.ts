import { expect } from "vitest";
import { canonicalJson } from "@/lib/exact/canonical";
import { loadTrades } from "@/lib/ledger/positions/trades";
import { loadRoundFile } from "@/lib/operations/reports/load-round-file";
import { db } from "@/lib/platform/db";
import { entryHash, GENESIS_HASH } from "@/lib/verify/chain";
import { verifyRound } from "@/lib/verify/verify-round";

/** Edits the first entry of a kind, and works out every hash again, as someone who held the database could. */
export function rewrite(log: any, action: string, edit: (data: any, entry: any) => void) {
  const target = log.entries.find((entry: any) => entry.action === action);
  const data = JSON.parse(target.data);
  edit(data, target);
  target.data = canonicalJson(data);
  let hash = GENESIS_HASH;
  for (const entry of log.entries) entry.hash = hash = entryHash(hash, { ...entry, chain: log.chain });
  log.head.hash = hash;
}

export async function roundFileOf(roundId: string) {
  return JSON.parse(JSON.stringify(await loadRoundFile(db(), roundId)));
}

export async function expectVerified(roundId: string) {
  const verdict = await verifyRound(await roundFileOf(roundId));
  expect(verdict.agrees ? "" : verdict.difference).toBe("");
}

/** Each trade as "DATE SUPPLIER MW". */
export async function traded(roundId: string) {
  return (await loadTrades(db(), { roundId })).map(
    ({ date, supplierId, mw }) => `${date} ${supplierId} ${mw}`,
  );
}
