import { throwIfAny } from "@/lib/exact/input-error";
import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { auditPerson, changePerson } from "@/lib/ledger/people/change-person";
import { emailAddress, emailProblems } from "@/lib/ledger/people/invite";
import { issueLink, mailLink, type PersonsLink } from "@/lib/ledger/people/links";
import { operation } from "../operation";
import { onePerson } from "./fields";

/** Gives a new link, since the old one may have reached a stranger. An account that has been used keeps its address. */
export const mendInvitation = operation({
  roles: ADMINISTRATORS,
  input: onePerson.extend({ email: emailAddress }),
  run: (context, { userId, email }) =>
    changePerson(userId, async (tx, before): Promise<PersonsLink> => {
      if (before.lastSignedInAt)
        throw conflict(
          `Someone has signed in as ${before.name}. Deactivate the account, and invite the right address.`,
        );
      if (before.deactivatedAt) throw conflict(`${before.name} is deactivated. Reactivate them first.`);
      if (email !== before.email) throwIfAny(await emailProblems(tx, email));
      const person = await tx.user.update({ where: { id: userId }, data: { email } });
      await auditPerson(tx, context, "invitation.mended", person, { formerEmail: before.email });
      const link = await issueLink(tx, "invitation", userId);
      return { name: person.name, ...link, mailedTo: await mailLink(tx, person) };
    }),
});
