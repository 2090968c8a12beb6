import { z } from "zod";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { requiredText, typedText } from "@/lib/exact/schemas";
import { appendAudit, lockChain } from "@/lib/ledger/audit/append-audit";
import { DESK } from "@/lib/ledger/base/actor";
import type { Context } from "@/lib/ledger/base/context";
import { found } from "@/lib/ledger/base/errors";
import { recordId, shortCode } from "@/lib/ledger/base/inputs";
import { transaction, type Db } from "@/lib/platform/db";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { operation } from "../operation";

/** Table 1 of the subscription form. */
export const supplierDetails = z.object({
  name: requiredText(120).refine((name) => !/[\t\n\r]/.test(name), "must be on one line"),
  address: typedText(400).default(""),
  telephone: typedText(40).default(""),
  facsimile: typedText(40).default(""),
  email: typedText(200)
    .refine((email) => email === "" || z.email().safeParse(email).success, "must be an email address")
    .default(""),
  authorisedRepresentative: typedText(120).default(""),
  attention: typedText(120).default(""),
});

/** Uploaded files find a supplier by its name, so no two may differ only in case. */
function nameProblems(others: { name: string }[], name: string): Problem[] {
  return others.some((other) => other.name.toLowerCase() === name.toLowerCase())
    ? [{ field: "name", message: "is already the name of another supplier" }]
    : [];
}

/** The caller holds the desk's lock, and has checked that the code and the name are free. */
export async function insertSupplier(
  tx: Db,
  context: Context,
  supplier: z.output<typeof supplierDetails> & { id: string },
): Promise<void> {
  await tx.supplier.create({ data: supplier });
  await appendAudit(tx, context, DESK_CHAIN, "supplier.created", supplier);
}

export const createSupplier = operation({
  roles: DESK,
  input: supplierDetails.extend({ id: shortCode }),
  run: (context, supplier) =>
    transaction(async (tx) => {
      await lockChain(tx, DESK_CHAIN);
      const others = await tx.supplier.findMany();
      throwIfAny([
        ...others
          .filter(({ id }) => id === supplier.id)
          .map(({ id, name }) => ({ field: "id", message: `${id} is already the code of ${name}` })),
        ...nameProblems(others, supplier.name),
      ]);
      await insertSupplier(tx, context, supplier);
      return { supplierId: supplier.id };
    }),
});

export const updateSupplier = operation({
  roles: DESK,
  input: supplierDetails.extend({ id: recordId }),
  run: (context, supplier) =>
    transaction(async (tx) => {
      await lockChain(tx, DESK_CHAIN);
      found(await tx.supplier.findUnique({ where: { id: supplier.id } }), "supplier");
      const others = await tx.supplier.findMany({ where: { id: { not: supplier.id } } });
      throwIfAny(nameProblems(others, supplier.name));
      await tx.supplier.update({ where: { id: supplier.id }, data: supplier });
      await appendAudit(tx, context, DESK_CHAIN, "supplier.edited", supplier);
    }),
});
