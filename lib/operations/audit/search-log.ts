import { z } from "zod";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { db, type Db } from "@/lib/platform/db";
import type { AuditEntry } from "@/lib/platform/generated/client";
import type { ChainEntry } from "@/lib/verify/chain";
import { operation } from "../operation";
import { loadEntryDescriber } from "./describe-entry";
import { logCondition, logFilter, type LogFilter } from "./log-filter";

const PAGE_SIZE = 50;

export async function countEntries(tx: Db, filter: LogFilter): Promise<number> {
  const [row] = await tx.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int AS "count" FROM "AuditEntry" WHERE ${logCondition(filter)}`;
  return row?.count ?? 0;
}

/** Newest first. */
export async function findEntries(
  tx: Db,
  filter: LogFilter,
  skip: number,
  take: number,
): Promise<(ChainEntry & { hash: string })[]> {
  const rows = await tx.$queryRaw<AuditEntry[]>`
    SELECT * FROM "AuditEntry" WHERE ${logCondition(filter)} ORDER BY "sequence" DESC, "chain" OFFSET ${skip} LIMIT ${take}`;
  return rows.map((row) => ({ ...row, at: row.at.toISOString() }));
}

/** One page of a chain, with a line on each entry: one can hold thousands of quotes. A page past the end gives the last. */
export const searchLog = operation({
  roles: DESK_AND_REGULATORS,
  input: logFilter.extend({
    page: z.coerce.number<number | string>("must be a whole number").int().min(1).default(1),
  }),
  run: async (_context, { page: wanted, ...filter }) => {
    const count = await countEntries(db(), filter);
    const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
    const page = Math.min(wanted, pages);
    const entries = await findEntries(db(), filter, (page - 1) * PAGE_SIZE, PAGE_SIZE);
    const describe = await loadEntryDescriber(db());
    return {
      count,
      page,
      pages,
      entries: entries.map(({ data, ...entry }) => ({ ...entry, summary: describe({ ...entry, data }) })),
    };
  },
});
