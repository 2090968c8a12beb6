import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { auditPerson, changePerson } from "@/lib/ledger/people/change-person";
import { forgetGuesses } from "@/lib/ledger/people/throttle";
import { operation } from "../operation";
import { onePerson } from "./fields";

/** For someone who has lost both their phone and their recovery codes. */
export const resetAuthenticator = operation({
  roles: ADMINISTRATORS,
  input: onePerson,
  run: (context, { userId }) =>
    changePerson(userId, async (tx, person) => {
      if (userId === context.actor.id) throw conflict("Remove your own authenticator on your account page.");
      const { count } = await tx.authenticator.deleteMany({ where: { userId, confirmed: true } });
      if (count === 0) return;
      // A session that was waiting for a code would otherwise be let in.
      await tx.session.deleteMany({ where: { userId } });
      await forgetGuesses(tx, ["code", userId]);
      await auditPerson(tx, context, "authenticator.removed", person);
    }),
});
