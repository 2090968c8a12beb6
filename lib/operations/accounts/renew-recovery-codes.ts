import { z } from "zod";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { changeOwnAccount, currentPasswordField } from "@/lib/ledger/people/change-own-account";
import { auditPerson } from "@/lib/ledger/people/change-person";
import { operation } from "../operation";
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
