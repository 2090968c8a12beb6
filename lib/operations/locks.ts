import { lockChain } from "@/lib/ledger/audit/append-audit";
import { lockPoolPrices } from "@/lib/ledger/delivery/pool-prices";
import { lockQuotes } from "@/lib/ledger/prices/store-quotes";
import { lockOpenRound, lockRound, type LoadedRound } from "@/lib/ledger/rounds/load-round";
import { db, type Db } from "@/lib/platform/db";
import { DESK_CHAIN } from "@/lib/verify/chain";

/** What a command waits for and then holds. They are always taken in this order, so that no two commands deadlock. */
export interface Locks {
  quotes?: true;
  poolPrices?: true;
  /** The round that it works on, a draft or not. */
  round?: string;
  /** The same, but a draft is refused. */
  openRound?: string;
  /** Other logs that it writes to: those of rounds in order of id, and the desk's last. */
  chains?: string[];
}

export function theRound({ roundId }: { roundId: string }): Locks {
  return { round: roundId };
}

export function theOpenRound({ roundId }: { roundId: string }): Locks {
  return { openRound: roundId };
}

/** Gives the round as it stands once it is locked. */
export async function takeLocks(
  tx: Db,
  { quotes, poolPrices, round, openRound, chains = [] }: Locks,
): Promise<LoadedRound | null> {
  if (quotes) await lockQuotes(tx);
  if (poolPrices) await lockPoolPrices(tx);
  const locked = round ? await lockRound(tx, round) : openRound ? await lockOpenRound(tx, openRound) : null;
  for (const chain of chains) await lockChain(tx, chain);
  return locked;
}

/** For a change to a supplier in every round that it is in. */
export async function locksOfSupplier(supplierId: string): Promise<Locks> {
  const places = await db().participant.findMany({ where: { supplierId }, orderBy: { roundId: "asc" } });
  return { chains: [...places.map(({ roundId }) => roundId), DESK_CHAIN] };
}
