import { z } from "zod";
import { parseInput } from "@/lib/exact/schemas";
import { appendAudit } from "@/lib/ledger/audit/append-audit";
import { systemContext } from "@/lib/ledger/base/context";
import { accountsTransaction, auditPerson } from "@/lib/ledger/people/change-person";
import { hashPassword, newPasswordFields, typedTwice } from "@/lib/ledger/people/passwords";
import { DESK_CHAIN } from "@/lib/verify/chain";
import { sellerFields } from "./fields";
import { isSetupLink, spentLink } from "@/lib/ledger/people/links";
import { emailAddress, personName } from "@/lib/ledger/people/invite";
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
