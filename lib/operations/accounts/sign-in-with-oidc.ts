import { z } from "zod";
import { requiredText } from "@/lib/exact/schemas";
import { systemContext } from "@/lib/ledger/base/context";
import { auditPerson, changePerson } from "@/lib/ledger/people/change-person";
import { emailAddress } from "@/lib/ledger/people/invite";
import { db } from "@/lib/platform/db";
import { log } from "@/lib/platform/log";
import { startSession, type Visitor } from "./sessions";

type Claims = Record<string, unknown>;

/** Entra sends `xms_edov`, that the domain's owner vouches for the address, in place of the standard claim. */
function verification(claims: Claims): unknown {
  return claims.email_verified ?? claims.xms_edov;
}

const claimsSchema = z
  .looseObject({ iss: requiredText(2000), sub: requiredText(255), email: emailAddress })
  // Some providers send it as text.
  .refine((claims) => [true, "true", "1"].includes(verification(claims) as string));

/**
 * A provider may leave the address out of the ID token, or, as Okta does, only whether it is verified. Both are
 * then taken from userinfo, so that one address never borrows another's verification.
 */
export async function completeClaims(idToken: Claims, userinfo: () => Promise<Claims>): Promise<Claims> {
  if (idToken.email && verification(idToken) !== undefined) return idToken;
  return { ...(await userinfo()), iss: idToken.iss, sub: idToken.sub };
}

function refuse(reason: string): null {
  log.warn({ reason }, "single sign-on refused");
  return null;
}

/**
 * Takes the claims of an ID token that has been verified, and gives a session's token or null. The provider
 * only says who someone is: they must have been invited, and their role is the desk's to give.
 */
export async function signInWithOidc(visitor: Visitor, claims: unknown): Promise<string | null> {
  const { data } = claimsSchema.safeParse(claims);
  if (!data) return refuse("the provider sent no verified email address");
  const user = await db().user.findUnique({ where: { email: data.email } });
  if (!user) return refuse("nobody with that email address has been invited");
  const system = await systemContext();
  return changePerson(user.id, async (tx, person) => {
    if (person.deactivatedAt) return refuse("the person is deactivated");
    if (person.oidcIssuer !== data.iss) {
      await tx.user.update({
        where: { id: person.id },
        data: { oidcIssuer: data.iss, oidcSubject: data.sub },
      });
      await tx.accountLink.deleteMany({ where: { userId: person.id, kind: "invitation" } });
      await auditPerson(tx, { ...system, actor: person }, "single-sign-on.linked", person, {
        issuer: data.iss,
      });
    } else if (person.oidcSubject !== data.sub) {
      return refuse("the email address now belongs to another of the provider's accounts");
    }
    return startSession(tx, person.id, visitor);
  });
}
