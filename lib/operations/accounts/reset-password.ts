import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { auditPerson, changePerson, requireAnotherAdministrator } from "@/lib/ledger/people/change-person";
import { revokeAllTokens } from "@/lib/ledger/people/revoke-tokens";
import { forgetGuesses } from "@/lib/ledger/people/throttle";
import type { Db } from "@/lib/platform/db";
import { operation } from "../operation";
import { onePerson } from "./fields";
import { issueLink, mailLink, type IssuedLink } from "@/lib/ledger/people/links";

/** Takes away all that someone who knew the old password could have gained, and gives a link that sets a new one. */
export async function replacePasswordWithLink(tx: Db, userId: string): Promise<IssuedLink> {
  await tx.user.update({
    where: { id: userId },
    data: { passwordHash: null, oidcIssuer: null, oidcSubject: null },
  });
  await tx.session.deleteMany({ where: { userId } });
  await tx.knownBrowser.deleteMany({ where: { userId } });
  await revokeAllTokens(tx, userId);
  await forgetGuesses(tx, ["code", userId]);
  await forgetGuesses(tx, ["currentPassword", userId]);
  const waiting = await tx.accountLink.findUnique({ where: { userId } });
  return issueLink(tx, waiting?.kind ?? "reset", userId);
}

/** For someone who has not yet accepted their invitation, this renews it. */
export const resetPassword = operation({
  roles: ADMINISTRATORS,
  input: onePerson,
  run: (context, { userId }) =>
    changePerson(userId, async (tx, person) => {
      if (userId === context.actor.id) throw conflict("Change your own password on your account page.");
      if (person.deactivatedAt) throw conflict(`${person.name} is deactivated. Reactivate them first.`);
      await requireAnotherAdministrator(tx, person);
      await auditPerson(tx, context, "password.reset", person);
      const link = await replacePasswordWithLink(tx, userId);
      return { name: person.name, ...link, mailedTo: await mailLink(tx, person) };
    }),
});
