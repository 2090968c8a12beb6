import { z } from "zod";
import { parseInput } from "@/lib/exact/schemas";
import { systemContext } from "@/lib/ledger/base/context";
import { auditPerson, changePerson } from "@/lib/ledger/people/change-person";
import { hashPassword, newPasswordFields, typedTwice } from "@/lib/ledger/people/passwords";
import { findLinkHolder, spentLink } from "@/lib/ledger/people/links";
import { startSession, type Visitor } from "./sessions";

const schema = z.object({ token: z.string(), ...newPasswordFields }).check(typedTwice);

/** Sets a password by an invitation or a reset link, and gives a session's token. A code is still asked for. */
export async function acceptLink(visitor: Visitor, input: unknown): Promise<string> {
  const { token, password } = parseInput(schema, input);
  const holder = await findLinkHolder(token);
  if (!holder) throw spentLink();
  const { userId } = holder;
  const [passwordHash, system] = await Promise.all([hashPassword(password), systemContext()]);
  return changePerson(userId, async (tx, person) => {
    if (!(await findLinkHolder(token, tx))) throw spentLink();
    await tx.accountLink.delete({ where: { userId } });
    await tx.session.deleteMany({ where: { userId } });
    await tx.user.update({ where: { id: userId }, data: { passwordHash } });
    await auditPerson(
      tx,
      { ...system, actor: person },
      holder.isInvitation ? "person.joined" : "password.set",
      person,
    );
    return startSession(tx, userId, visitor);
  });
}
