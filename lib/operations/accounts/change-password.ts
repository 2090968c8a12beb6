import { z } from "zod";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { changeOwnAccount, currentPasswordField, sessionField } from "@/lib/ledger/people/change-own-account";
import { auditPerson } from "@/lib/ledger/people/change-person";
import { hashPassword, newPasswordFields, typedTwice } from "@/lib/ledger/people/passwords";
import { operation } from "../operation";

/** Ends every session but this one, and any link that was mailed for a forgotten password. */
export const changePassword = operation({
  roles: EVERYONE,
  input: z.object({ ...sessionField, ...currentPasswordField, ...newPasswordFields }).check(typedTwice),
  async run(context, { sessionId, currentPassword, password }) {
    const passwordHash = await hashPassword(password);
    await changeOwnAccount(context, currentPassword, async (tx, person) => {
      // A password would outlive the person's account with the single sign-on provider.
      if (person.passwordHash === null)
        throw conflict("You have no password. An administrator can give you a link that sets one.");
      await tx.user.update({ where: { id: person.id }, data: { passwordHash } });
      await tx.session.deleteMany({ where: { userId: person.id, id: { not: sessionId } } });
      await tx.accountLink.deleteMany({ where: { userId: person.id } });
      await auditPerson(tx, context, "password.changed", person);
    });
  },
});
