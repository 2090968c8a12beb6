import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import { auditPerson, changePerson } from "@/lib/ledger/people/change-person";
import { operation } from "../operation";
import { onePerson } from "./fields";

export const reactivatePerson = operation({
  roles: ADMINISTRATORS,
  input: onePerson,
  run: (context, { userId }) =>
    changePerson(userId, async (tx, person) => {
      if (!person.deactivatedAt) return;
      await tx.user.update({ where: { id: userId }, data: { deactivatedAt: null } });
      await auditPerson(tx, context, "person.reactivated", person);
    }),
});
