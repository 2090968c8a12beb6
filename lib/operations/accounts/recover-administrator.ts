import { z } from "zod";
import { InputError } from "@/lib/exact/input-error";
import { ADMINISTRATORS } from "@/lib/ledger/base/actor";
import { accountsTransaction, auditPerson, lockPerson } from "@/lib/ledger/people/change-person";
import { emailAddress } from "@/lib/ledger/people/invite";
import { operation } from "../operation";
import { replacePasswordWithLink } from "./reset-password";

/** For the command line only, where the right to it is access to the database. */
export const recoverAdministrator = operation({
  roles: ADMINISTRATORS,
  input: z.object({ email: emailAddress }),
  run: (context, { email }) =>
    accountsTransaction(async (tx) => {
      const administrators = await tx.user.findMany({
        where: { role: "administrator" },
        orderBy: { email: "asc" },
      });
      const userId = administrators.find((each) => each.email === email)?.id;
      if (userId === undefined) {
        const advice =
          administrators.length > 0
            ? `The administrators are: ${administrators.map((each) => each.email).join(", ")}.`
            : "There is none yet: dc-desk start --live prints a link that creates the first.";
        throw InputError.at("", `${email} is not an administrator. ${advice}`);
      }
      const person = await lockPerson(tx, userId);
      await tx.user.update({ where: { id: userId }, data: { deactivatedAt: null } });
      await tx.authenticator.deleteMany({ where: { userId } });
      await auditPerson(tx, context, "administrator.recovered", person);
      return { name: person.name, ...(await replacePasswordWithLink(tx, userId)) };
    }),
});
