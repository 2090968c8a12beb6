import { z } from "zod";
import { DESK } from "@/lib/ledger/base/actor";
import { db } from "@/lib/platform/db";
import type { Supplier } from "@/lib/platform/generated/client";
import { operation } from "../operation";
import { NEVER_USED } from "./delete-supplier";

export interface SupplierDetails extends Supplier {
  roundIds: string[];
  isDeletable: boolean;
}

/** In order of name. */
export const listSuppliers = operation({
  roles: DESK,
  input: z.object({}),
  run: async (): Promise<SupplierDetails[]> => {
    const suppliers = await db().supplier.findMany({
      include: {
        participants: {
          where: { round: { discardedAt: null } },
          select: { roundId: true },
          orderBy: { round: { createdAt: "desc" } },
        },
      },
      orderBy: { name: "asc" },
    });
    const unused = await db().supplier.findMany({ where: NEVER_USED, select: { id: true } });
    return suppliers.map(({ participants, ...supplier }) => ({
      ...supplier,
      isDeletable: unused.some(({ id }) => id === supplier.id),
      roundIds: participants.map(({ roundId }) => roundId),
    }));
  },
});
