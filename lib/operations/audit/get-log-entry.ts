import { z } from "zod";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { db } from "@/lib/platform/db";
import { entryHash, GENESIS_HASH } from "@/lib/verify/chain";
import { operation } from "../operation";
import { loadEntryDescriber } from "./describe-entry";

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
    const describe = await loadEntryDescriber(db());
    return {
      ...entry,
      summary: describe(entry),
      previousHash,
      intact: entryHash(previousHash, entry) === hash,
    };
  },
});
