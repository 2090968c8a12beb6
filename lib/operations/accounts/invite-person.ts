import { z } from "zod";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { typedText } from "@/lib/exact/schemas";
import { ADMINISTRATORS, SUPPLIERS } from "@/lib/ledger/base/actor";
import { accountsTransaction } from "@/lib/ledger/people/change-person";
import type { Db } from "@/lib/platform/db";
import { operation } from "../operation";
import { personRole } from "./fields";
import { emailAddress, emailProblems, invite, personName } from "@/lib/ledger/people/invite";

async function supplierProblems(tx: Db, id: string | null): Promise<Problem[]> {
  const isFound = id === null || (await tx.supplier.count({ where: { id } })) > 0;
  return isFound ? [] : [{ field: "supplierId", message: "is not one of the desk's suppliers" }];
}

const invitation = z
  .object({
    name: personName,
    email: emailAddress,
    role: personRole,
    supplierId: typedText(100)
      .nullish()
      .transform((id) => id || null),
  })
  .refine(({ role, supplierId }) => SUPPLIERS.includes(role) === (supplierId !== null), {
    path: ["supplierId"],
    error: "must be given for a trader or a viewer, and for nobody else",
    // Reported beside the other fields' faults, not after them.
    when: ({ issues }) => issues.every(({ path }) => path?.[0] === "name" || path?.[0] === "email"),
  });

export const invitePerson = operation({
  roles: ADMINISTRATORS,
  input: invitation,
  run: (context, input) =>
    accountsTransaction(async (tx) => {
      const { email, supplierId } = input;
      throwIfAny([...(await emailProblems(tx, email)), ...(await supplierProblems(tx, supplierId))]);
      return invite(tx, context, input);
    }),
});
