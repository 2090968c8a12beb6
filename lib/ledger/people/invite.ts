import { z } from "zod";
import type { Problem } from "@/lib/exact/input-error";
import { requiredText } from "@/lib/exact/schemas";
import type { Db } from "@/lib/platform/db";
import type { Role } from "../base/actor";
import type { Context } from "../base/context";
import { auditPerson } from "./change-person";
import { issueLink, mailLink, type PersonsLink } from "./links";

export const emailAddress = z
  .string()
  .trim()
  .toLowerCase()
  .max(254, "must have at most 254 characters")
  .regex(z.regexes.html5Email, {
    error: ({ input }) =>
      input === "" ? "is required" : "must be an email address, such as name@example.com",
  });

export function oneLine(maxLength: number): z.ZodString {
  return requiredText(maxLength).regex(/^[^\r\n]*$/, "must be on one line");
}

export const personName = oneLine(100);

export async function emailProblems(tx: Db, email: string): Promise<Problem[]> {
  const holder = await tx.user.findUnique({ where: { email } });
  if (!holder) return [];
  const advice = holder.deactivatedAt ? ", who is deactivated and can be reactivated" : "";
  return [{ field: "email", message: `already belongs to ${holder.name}${advice}` }];
}

export interface Invitee {
  name: string;
  email: string;
  role: Role;
  supplierId: string | null;
}

/** The caller has checked the address and the supplier, inside an accounts transaction. */
export async function invite(
  tx: Db,
  context: Context,
  invitee: Invitee,
): Promise<PersonsLink & { userId: string }> {
  const person = await tx.user.create({ data: invitee });
  await auditPerson(tx, context, "person.invited", person, {
    role: person.role,
    supplierId: person.supplierId,
  });
  const link = await issueLink(tx, "invitation", person.id);
  return { userId: person.id, name: person.name, ...link, mailedTo: await mailLink(tx, person) };
}
