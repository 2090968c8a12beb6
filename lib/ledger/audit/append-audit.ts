import { randomUUID } from "node:crypto";
import { canonicalJson } from "@/lib/exact/canonical";
import { present } from "@/lib/exact/collections";
import { insertRows, selectRows, sql } from "@/lib/platform/bulk";
import { lock, type Db } from "@/lib/platform/db";
import { entryHash, GENESIS_HASH, type ChainEntry } from "@/lib/verify/chain";
import type { Action, EventData } from "@/lib/verify/events";
import { FORMAT } from "@/lib/verify/round-file";
import type { Context } from "../base/context";

export interface AuditEvent<Name extends Action> {
  context: Context;
  action: Name;
  data: EventData<Name>;
}

export interface ChainHead {
  sequence: number;
  hash: string;
}

/** Whoever holds a chain's lock is the only writer of what it records. Take a round's before the desk's. */
export function lockChain(tx: Db, chain: string): Promise<void> {
  return lock(tx, `chain:${chain}`);
}

export async function chainHead(tx: Db, chain: string): Promise<ChainHead> {
  const [head] = await selectRows<ChainHead>(
    tx,
    sql`
    SELECT "sequence", "hash" FROM "AuditEntry" WHERE "chain" = ${chain} ORDER BY "sequence" DESC LIMIT 1`,
  );
  return head ?? { sequence: 0, hash: GENESIS_HASH };
}

/** The entries that follow a head, ready to be stored. */
export function linkEntries<Name extends Action>(
  chain: string,
  head: ChainHead,
  events: AuditEvent<Name>[],
): (ChainEntry & ChainHead)[] {
  let { sequence, hash } = head;
  return events.map(({ context, action, data }) => {
    sequence += 1;
    const entry: ChainEntry = {
      chain,
      sequence,
      at: context.clock.now().toISOString(),
      actorId: context.actor.id,
      actorName: context.actor.name,
      action,
      // Without the secret, a supplier could guess the entries between two of its own hashes, and so count rivals' elections.
      data: canonicalJson({
        secret: randomUUID(),
        format: FORMAT.formatVersion,
        proposalId: context.proposalId,
        ...data,
      }),
    };
    hash = entryHash(hash, entry);
    return { hash, ...entry };
  });
}

/** Records an event in the caller's transaction, and gives the chain's new hash. */
export async function appendAudit<Name extends Action>(
  tx: Db,
  context: Context,
  chain: string,
  action: Name,
  data: EventData<Name>,
): Promise<string> {
  await lockChain(tx, chain);
  const entries = linkEntries(chain, await chainHead(tx, chain), [{ context, action, data }]);
  await insertRows(tx, "AuditEntry", entries);
  return present(entries[0], "an audit entry").hash;
}
