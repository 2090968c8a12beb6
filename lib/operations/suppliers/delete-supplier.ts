import { z } from "zod";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import type { Prisma } from "@/lib/platform/generated/client";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { command } from "../command";
import { locksOfSupplier } from "../locks";
import { NOTHING_ON_RECORD } from "./remove-participant";

/** Nobody has signed in for it, and no round has more than its name and papers. */
export const NEVER_USED = {
  users: { none: { lastSignedInAt: { not: null } } },
  participants: { every: NOTHING_ON_RECORD },
} satisfies Prisma.SupplierWhereInput;

/** Its invitations and its inbox go too, so that whoever is next given its code inherits nothing. */
export const deleteSupplier = command({
  name: "deleteSupplier",
  roles: DESK,
  input: z.object({ id: recordId }),
  locks: ({ id }) => locksOfSupplier(id),
  async change({ tx, context }, { id: supplierId }) {
    const places = await tx.participant.findMany({ where: { supplierId }, orderBy: { roundId: "asc" } });
    const { name, users } = found(
      await tx.supplier.findUnique({ where: { id: supplierId }, include: { users: true } }),
      "supplier",
    );
    if (!(await tx.supplier.count({ where: { id: supplierId, ...NEVER_USED } }))) {
      throw conflict(
        `${name} has records in a round, or someone who has signed in, so it stays on record. Retire it instead.`,
      );
    }
    for (const { roundId } of places) {
      const { count } = await tx.participant.deleteMany({ where: { roundId, supplierId } });
      if (count > 0) await appendAudit(tx, context, roundId, "participant.removed", { supplierId });
    }
    await tx.user.deleteMany({ where: { supplierId } });
    await tx.notice.deleteMany({ where: { audience: supplierId } });
    await tx.supplier.delete({ where: { id: supplierId } });
    const invited = users.map(({ email }) => email);
    await appendAudit(tx, context, DESK_CHAIN, "supplier.deleted", { id: supplierId, name, invited });
  },
});
