import { InputError } from "@/lib/exact/input-error";
import { ADMINISTRATORS, ROLE_NAMES } from "@/lib/ledger/base/actor";
import { auditPerson, changePerson, requireAnotherAdministrator } from "@/lib/ledger/people/change-person";
import { personName } from "@/lib/ledger/people/invite";
import { operation } from "../operation";
import { onePerson, personRole } from "./fields";
import { rolesOfKind } from "./role-kinds";

export const updatePerson = operation({
  roles: ADMINISTRATORS,
  input: onePerson.extend({ name: personName, role: personRole }),
  run: (context, { userId, name, role }) =>
    changePerson(userId, async (tx, person) => {
      const allowed = rolesOfKind(person.role);
      if (!allowed.includes(role)) {
        const names = allowed.map((each) => ROLE_NAMES[each]).join(" or ");
        throw InputError.at(
          "role",
          `must be ${names}: someone who moves to another party needs a new account`,
        );
      }
      if (role !== person.role) await requireAnotherAdministrator(tx, person);
      else if (name === person.name) return;
      const updated = await tx.user.update({ where: { id: userId }, data: { name, role } });
      await auditPerson(tx, context, "person.updated", updated, {
        role,
        formerName: person.name,
        formerRole: person.role,
      });
    }),
});
