import { z } from "zod";
import { EVERYONE } from "@/lib/ledger/base/actor";
import { found } from "@/lib/ledger/base/errors";
import { recordId } from "@/lib/ledger/base/inputs";
import { auditPerson, changePerson } from "@/lib/ledger/people/change-person";
import { operation } from "../operation";

export const revokeToken = operation({
  roles: EVERYONE,
  input: z.object({ tokenId: recordId }),
  run: (context, { tokenId }) =>
    changePerson(context.actor.id, async (tx, person) => {
      const token = found(
        await tx.apiToken.findFirst({ where: { id: tokenId, userId: person.id } }),
        "token",
      );
      if (token.revokedAt) return;
      await tx.$executeRaw`UPDATE "ApiToken" SET "revokedAt" = now() WHERE "id" = ${tokenId}`;
      await auditPerson(tx, context, "token.revoked", person, { tokenId, tokenName: token.name });
    }),
});
