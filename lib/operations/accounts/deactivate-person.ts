import { irishDate } from "@/lib/exact/irish-time";
import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import {
  auditPerson,
  changePerson,
  requireAnotherAdministrator,
  requireTwoApprovers,
} from "@/lib/ledger/people/change-person";
import { operation } from "../operation";
import { onePerson } from "./fields";

export const deactivatePerson = operation({
  roles: ADMINISTRATORS,
  input: onePerson,
  run: (context, { userId }) =>
    changePerson(userId, async (tx, person) => {
      if (person.deactivatedAt) return;
      await requireAnotherAdministrator(tx, person);
      await requireTwoApprovers(tx, person, irishDate(context.clock.now()));
      await tx.user.update({ where: { id: userId }, data: { deactivatedAt: context.clock.now() } });
      // Ended for good, so that reactivating the person revives neither.
      await tx.session.deleteMany({ where: { userId } });
      await tx.accountLink.updateMany({ where: { userId }, data: { expiresAt: new Date(0) } });
      await auditPerson(tx, context, "person.deactivated", person);
    }),
});
