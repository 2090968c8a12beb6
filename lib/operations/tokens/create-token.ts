import { z } from "zod";
import { throwIfAny } from "@/lib/exact/input-error";
import { requiredText } from "@/lib/exact/schemas";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { conflict } from "@/lib/ledger/base/errors";
import { changeOwnAccount, currentPasswordField } from "@/lib/ledger/people/change-own-account";
import { auditPerson } from "@/lib/ledger/people/change-person";
import { operation } from "../operation";
import { MAX_ACTIVE_TOKENS, MAX_TOKEN_DAYS } from "./limits";
import { loadTokens } from "./list-tokens";
import { SCOPE_NAMES, scopesFor } from "./scopes";
import { storeToken } from "./store-token";

const DAYS = `must be a whole number from 1 to ${MAX_TOKEN_DAYS}`;
const SOME_SCOPE = "choose at least one";

/** A token outlives the session that made it, so this asks for the password again. */
export const createToken = operation({
  roles: EVERYONE,
  input: z.object({
    name: requiredText(60),
    scopes: z.array(z.enum(SCOPE_NAMES), SOME_SCOPE).min(1, SOME_SCOPE),
    days: z.int(DAYS).min(1, DAYS).max(MAX_TOKEN_DAYS, DAYS),
    ...currentPasswordField,
  }),
  run: (context, { name, scopes: asked, days, currentPassword }) =>
    changeOwnAccount(context, currentPassword, async (tx, person) => {
      if (person.deactivatedAt) throw conflict("Your account has been deactivated.");
      const active = (await loadTokens(tx, person.id)).filter(({ status }) => status === "active");
      if (active.length >= MAX_ACTIVE_TOKENS)
        throw conflict(`You have ${MAX_ACTIVE_TOKENS} active tokens, which is the most. Revoke one first.`);
      const scopes = SCOPE_NAMES.filter((scope) => asked.includes(scope));
      throwIfAny([
        ...(active.some((token) => token.name === name)
          ? [{ field: "name", message: "is the name of another of your tokens" }]
          : []),
        ...scopes
          .filter((scope) => !scopesFor(person.role).includes(scope))
          .map((scope) => ({ field: "scopes", message: `your role does not allow ${scope}` })),
      ]);

      const token = await storeToken(tx, person.id, { name, scopes, days });
      await auditPerson(tx, context, "token.created", person, {
        tokenId: token.id,
        tokenName: name,
        scopes,
        expiresAt: token.expiresAt,
      });
      return token;
    }),
});
