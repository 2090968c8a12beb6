import { z } from "zod";
import { db, type Db } from "@/lib/platform/db";
import type { AuditEntry } from "@/lib/platform/generated/client";
import { DESK_AND_REGULATORS } from "../actor";
import { operation } from "../operation";
import type { ChainEntry } from "./chain";
import { logCondition, logFilter, type LogFilter } from "./log-filter";

const PAGE_SIZE = 50;
const PREVIEW_LENGTH = 300;

export interface ListedEntry extends ChainEntry {
  hash: string;
  /** True if `data` is only the start of the details. */
  shortened: boolean;
}

export async function countEntries(tx: Db, filter: LogFilter): Promise<number> {
  const [row] = await tx.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int AS "count" FROM "AuditEntry" WHERE ${logCondition(filter)}`;
  return row?.count ?? 0;
}

/** Newest first. One entry can hold thousands of quotes, so details are cut in the database. */
export async function findEntries(
  tx: Db,
  filter: LogFilter,
  { skip, take, dataLength }: { skip: number; take: number; dataLength: number },
): Promise<ListedEntry[]> {
  const rows = await tx.$queryRaw<(AuditEntry & { shortened: boolean })[]>`
    SELECT "chain", "sequence", "at", "actorId", "actorName", "action", "hash",
      left("data", ${dataLength}::int) AS "data", length("data") > ${dataLength}::int AS "shortened"
    FROM (
      SELECT * FROM "AuditEntry" WHERE ${logCondition(filter)} ORDER BY "sequence" DESC, "chain" OFFSET ${skip} LIMIT ${take}
    ) AS page ORDER BY "sequence" DESC, "chain"`;
  return rows.map((row) => ({ ...row, at: row.at.toISOString() }));
}

/** One page of a chain. A page past the end gives the last. */
export const searchLog = operation({
  roles: DESK_AND_REGULATORS,
  input: logFilter.extend({
    page: z.coerce.number<number | string>("must be a whole number").int().min(1).default(1),
  }),
  run: async (_context, { page: wanted, ...filter }) => {
    const count = await countEntries(db(), filter);
    const pages = Math.max(1, Math.ceil(count / PAGE_SIZE));
    const page = Math.min(wanted, pages);
    const range = { skip: (page - 1) * PAGE_SIZE, take: PAGE_SIZE, dataLength: PREVIEW_LENGTH };
    return { count, page, pages, entries: await findEntries(db(), filter, range) };
  },
});
