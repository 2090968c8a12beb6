import { z } from "zod";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { changeOwnAccount, currentPasswordField } from "@/lib/ledger/people/change-own-account";
import { operation } from "../operation";
import { newAuthenticator } from "./codes";

/** Gives the key for an authenticator app. Nothing changes at sign-in until a code from it is confirmed. */
export const beginEnrolment = operation({
  roles: EVERYONE,
  input: z.object(currentPasswordField),
  run: (context, { currentPassword }) =>
    changeOwnAccount(context, currentPassword, async (tx, { id: userId, email }) => {
      const existing = await tx.authenticator.findUnique({ where: { userId } });
      if (existing?.confirmed) throw conflict("You already have an authenticator. Remove it first.");
      const { secret, uri } = newAuthenticator(email);
      await tx.authenticator.upsert({ where: { userId }, create: { userId, secret }, update: { secret } });
      return { secret, uri };
    }),
});
