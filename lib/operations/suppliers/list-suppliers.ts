import { z } from "zod";
import { DESK } from "@/lib/ledger/base/actor";
import { db } from "@/lib/platform/db";
import type { Supplier } from "@/lib/platform/generated/client";
import { operation } from "../operation";

export interface SupplierDetails extends Supplier {
  roundIds: string[];
}

/** In order of name. */
export const listSuppliers = operation({
  roles: DESK,
  input: z.object({}),
  run: async (): Promise<SupplierDetails[]> => {
    const suppliers = await db().supplier.findMany({
      include: { participants: { select: { roundId: true }, orderBy: { round: { createdAt: "desc" } } } },
      orderBy: { name: "asc" },
    });
    return suppliers.map(({ participants, ...supplier }) => ({
      ...supplier,
      roundIds: participants.map(({ roundId }) => roundId),
    }));
  },
});
