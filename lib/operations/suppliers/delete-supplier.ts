import { z } from "zod";
import { appendAudit, lockChain } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import { conflict, found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { transaction } from "@/lib/platform/db";
import type { Prisma } from "@/lib/platform/generated/client";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { operation } from "../operation";
import { NOTHING_ON_RECORD } from "./remove-participant";

/** Nobody has signed in for it, and no round has more than its name and papers. */
export const NEVER_USED = {
  users: { none: { lastSignedInAt: { not: null } } },
  participants: { every: NOTHING_ON_RECORD },
} satisfies Prisma.SupplierWhereInput;

/** Its invitations and its inbox go too, so that whoever is next given its code inherits nothing. */
export const deleteSupplier = operation({
  roles: DESK,
  input: z.object({ id: recordId }),
  run: (context, { id: supplierId }) =>
    transaction(async (tx) => {
      const places = await tx.participant.findMany({ where: { supplierId }, orderBy: { roundId: "asc" } });
      for (const chain of [...places.map(({ roundId }) => roundId), DESK_CHAIN]) await lockChain(tx, chain);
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
    }),
});
