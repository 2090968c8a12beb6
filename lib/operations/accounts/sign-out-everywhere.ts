import { z } from "zod";
import { ADMINISTRATORS, EVERYONE } from "@/lib/ledger/base/actor";
import { auditPerson, changePerson } from "@/lib/ledger/people/change-person";
import { revokeAllTokens } from "@/lib/ledger/people/revoke-tokens";
import { operation, requireRole } from "../operation";
import { onePerson } from "./fields";

/** Anyone may do it to themselves, and an administrator to anyone. */
export const signOutEverywhere = operation({
  roles: EVERYONE,
  input: onePerson.partial().extend({ revokeTokens: z.boolean().default(false) }),
  async run(context, { userId = context.actor.id, revokeTokens }) {
    if (userId !== context.actor.id) requireRole(context.actor, ADMINISTRATORS);
    await changePerson(userId, async (tx, person) => {
      await tx.session.deleteMany({ where: { userId } });
      const revoked = revokeTokens && { tokensRevoked: await revokeAllTokens(tx, userId) };
      await auditPerson(tx, context, "sessions.ended", person, { ...revoked });
    });
  },
});
