import { z } from "zod";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { typedText } from "@/lib/exact/schemas";
import type { Db } from "@/lib/platform/db";
import { ADMINISTRATORS, SUPPLIERS, type Role } from "../actor";
import { operation } from "../operation";
import { accountsTransaction, auditPerson } from "./change-person";
import { emailAddress, personName, personRole } from "./fields";
import { issueLink } from "./links";

async function emailProblems(tx: Db, email: string): Promise<Problem[]> {
  const holder = await tx.user.findUnique({ where: { email } });
  if (!holder) return [];
  const advice = holder.deactivatedAt ? ", who is deactivated and can be reactivated" : "";
  return [{ field: "email", message: `already belongs to ${holder.name}${advice}` }];
}

async function supplierProblems(tx: Db, role: Role, supplierId: string | null): Promise<Problem[]> {
  if (!SUPPLIERS.includes(role)) {
    return supplierId === null ? [] : [{ field: "supplierId", message: "is only for a trader or a viewer" }];
  }
  if (supplierId === null) return [{ field: "supplierId", message: "is required for a trader or a viewer" }];
  const exists = (await tx.supplier.count({ where: { id: supplierId } })) > 0;
  return exists ? [] : [{ field: "supplierId", message: "is not one of the desk's suppliers" }];
}

export const invitePerson = operation({
  roles: ADMINISTRATORS,
  input: z.object({
    name: personName,
    email: emailAddress,
    role: personRole,
    supplierId: typedText(100)
      .nullish()
      .transform((id) => id || null),
  }),
  run: (context, input) =>
    accountsTransaction(async (tx) => {
      const { email, role, supplierId } = input;
      throwIfAny([...(await emailProblems(tx, email)), ...(await supplierProblems(tx, role, supplierId))]);
      const person = await tx.user.create({ data: input });
      await auditPerson(tx, context, "person.invited", person, { role, supplierId });
      return { userId: person.id, name: person.name, ...(await issueLink(tx, "invitation", person.id)) };
    }),
});
