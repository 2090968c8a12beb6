import { z } from "zod";
import { instant, text } from "./entry-schemas";
import { event } from "./event";

const person = z.object({ userId: text, name: text, email: text });
const replay = "changes no figure";

export const PERSON_EVENTS = {
  "person.created": event({
    data: person.extend({ role: text }),
    says: "created the first administrator, {name}",
    replay,
  }),
  "person.invited": event({
    data: person.extend({ role: text, supplierId: text.nullable() }),
    says: "invited {name}, as {role}[ for {supplierId}]",
    replay,
  }),
  "invitation.mended": event({
    data: person.extend({ formerEmail: text }),
    says: "sent the invitation of {name} to {email}, in place of {formerEmail}",
    replay,
  }),
  "person.joined": event({ data: person, says: "accepted their invitation", replay }),
  "person.updated": event({
    data: person.extend({ role: text, formerName: text, formerRole: text }),
    says: "changed the details of {name}, whose role is {role}",
    replay,
  }),
  "person.deactivated": event({ data: person, says: "deactivated {name}", replay }),
  "person.reactivated": event({ data: person, says: "reactivated {name}", replay }),
  "administrator.recovered": event({
    data: person,
    says: "recovered the account of {name} from the command line",
    replay,
  }),
  "password.set": event({ data: person, says: "set a new password", replay }),
  "password.changed": event({ data: person, says: "changed their password", replay }),
  "password.reset": event({ data: person, says: "reset the password of {name}", replay }),
  "authenticator.enrolled": event({ data: person, says: "set up an authenticator", replay }),
  "authenticator.removed": event({ data: person, says: "removed the authenticator of {name}", replay }),
  "recovery-code.used": event({
    data: person.extend({ left: z.int() }),
    says: "used a recovery code, and has {left} left",
    replay,
  }),
  "recovery-codes.renewed": event({ data: person, says: "renewed their recovery codes", replay }),
  "single-sign-on.linked": event({
    data: person.extend({ issuer: text }),
    says: "linked their account to {issuer}",
    replay,
  }),
  "sessions.ended": event({
    data: person.extend({ tokensRevoked: z.int().optional() }),
    says: "signed {name} out everywhere[, and revoked API tokens: {tokensRevoked}]",
    replay,
  }),
  "token.created": event({
    data: person.extend({ tokenId: text, tokenName: text, scopes: z.array(text), expiresAt: instant }),
    says: "created the API token “{tokenName}”",
    replay,
  }),
  "token.revoked": event({
    data: person.extend({ tokenId: text, tokenName: text }),
    says: "revoked the API token “{tokenName}” of {name}",
    replay,
  }),
};
