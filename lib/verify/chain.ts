import { fingerprintOf } from "@/lib/platform/hash";
import type { PoolDayVersion } from "@/lib/settlement/statements";

/** The chain for what belongs to no round: accounts, suppliers and quotes. A round's chain is its id. */
export const DESK_CHAIN = "desk";
export const GENESIS_HASH = "0".repeat(64);

export interface ChainEntry {
  chain: string;
  /** From 1, without gaps. */
  sequence: number;
  /** ISO 8601 in UTC, with milliseconds. */
  at: string;
  actorId: string;
  actorName: string;
  action: string;
  /** Canonical JSON. */
  data: string;
}

export function entryHash(previousHash: string, entry: ChainEntry): string {
  const { chain, sequence, at, actorId, actorName, action, data } = entry;
  return fingerprintOf({ previousHash, chain, sequence, at, actorId, actorName, action, data });
}

/** The desk's chain holds this for each version of a day's pool prices, in place of the prices. */
export function poolDayHash({ date, version, periods }: PoolDayVersion): string {
  return fingerprintOf({ date, version, periods });
}
