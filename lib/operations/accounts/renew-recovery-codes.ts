import { z } from "zod";
import { EVERYONE } from "../actor";
import { conflict } from "../errors";
import { operation } from "../operation";
import { changeOwnAccount, currentPasswordField } from "./change-own-account";
import { auditPerson } from "./change-person";
import { newRecoveryCodes, recoveryCodeHash } from "./codes";

export const renewRecoveryCodes = operation({
  roles: EVERYONE,
  input: z.object(currentPasswordField),
  run: (context, { currentPassword }) =>
    changeOwnAccount(context, currentPassword, async (tx, person) => {
      const recoveryCodes = newRecoveryCodes();
      const { count } = await tx.authenticator.updateMany({
        where: { userId: person.id, confirmed: true },
        data: { recoveryCodeHashes: recoveryCodes.map(recoveryCodeHash) },
      });
      if (count === 0) throw conflict("You have no authenticator, so you need no recovery codes.");
      await auditPerson(tx, context, "recovery-codes.renewed", person);
      return { recoveryCodes };
    }),
});
