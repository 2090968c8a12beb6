import { z } from "zod";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { changeOwnAccount, currentPasswordField, sessionField } from "@/lib/ledger/people/change-own-account";
import { auditPerson } from "@/lib/ledger/people/change-person";
import { operation } from "../operation";

/** Where codes are required, this leads straight to enrolling again, which is how to move to a new phone. */
export const removeAuthenticator = operation({
  roles: EVERYONE,
  input: z.object({ ...sessionField, ...currentPasswordField }),
  run: (context, { sessionId, currentPassword }) =>
    changeOwnAccount(context, currentPassword, async (tx, person) => {
      const { count } = await tx.authenticator.deleteMany({ where: { userId: person.id, confirmed: true } });
      if (count === 0) return;
      // A session that was waiting for a code would otherwise be let in.
      await tx.session.deleteMany({ where: { userId: person.id, id: { not: sessionId } } });
      await auditPerson(tx, context, "authenticator.removed", person);
    }),
});
