import { z } from "zod";
import { parseInput } from "@/lib/exact/schemas";
import { appendAudit } from "../audit/append-audit";
import { DESK_CHAIN } from "../audit/chain";
import { systemContext } from "../operation";
import { accountsTransaction, auditPerson } from "./change-person";
import { emailAddress, personName, sellerFields } from "./fields";
import { isSetupLink, spentLink } from "./links";
import { hashPassword, newPasswordFields, typedTwice } from "./passwords";
import { startSession, type Visitor } from "./sessions";

const schema = z
  .object({ token: z.string(), ...sellerFields, name: personName, email: emailAddress, ...newPasswordFields })
  .check(typedTwice);

/** Gives a session's token. */
export async function createFirstAdministrator(visitor: Visitor, input: unknown): Promise<string> {
  const { token, name, email, password, sellerName, sellerAddress } = parseInput(schema, input);
  // Checked before hashing too, so that a stranger cannot make the server do that work.
  if (!(await isSetupLink(token))) throw spentLink();
  const [passwordHash, system] = await Promise.all([hashPassword(password), systemContext()]);
  return accountsTransaction(async (tx) => {
    if (!(await isSetupLink(token, tx))) throw spentLink();
    await tx.accountLink.deleteMany({ where: { kind: "setup" } });
    await tx.installation.updateMany({ data: { sellerName, sellerAddress } });
    const person = await tx.user.create({ data: { name, email, passwordHash, role: "administrator" } });
    const context = { ...system, actor: person };
    await auditPerson(tx, context, "person.created", person, { role: person.role });
    await appendAudit(tx, context, DESK_CHAIN, "seller.updated", { sellerName, sellerAddress });
    return startSession(tx, person.id, visitor);
  });
}
