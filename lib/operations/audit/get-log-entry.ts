import { z } from "zod";
import { db } from "@/lib/platform/db";
import { DESK_AND_REGULATORS } from "../actor";
import { found } from "../errors";
import { operation, recordId } from "../operation";
import { entryHash, GENESIS_HASH } from "./chain";

/** One entry in full, and whether its hash follows from it and from the entry before. */
export const getLogEntry = operation({
  roles: DESK_AND_REGULATORS,
  input: z.object({ hash: recordId }),
  run: async (_context, { hash }) => {
    const row = found(await db().auditEntry.findUnique({ where: { hash } }), "log entry");
    const entry = { ...row, at: row.at.toISOString() };
    const before = await db().auditEntry.findFirst({
      where: { chain: row.chain, sequence: row.sequence - 1 },
      select: { hash: true },
    });
    const previousHash = before?.hash ?? GENESIS_HASH;
    return { ...entry, previousHash, intact: entryHash(previousHash, entry) === hash };
  },
});
