// A roster is a list of suppliers, each with the people to invite for it.
import { z } from "zod";
import type { Problem } from "@/lib/exact/input-error";
import { shortCode } from "@/lib/ledger/base/inputs";
import { emailAddress, personName } from "@/lib/ledger/people/invite";
import type { Db } from "@/lib/platform/db";
import { supplierDetails } from "./save-supplier";

export const MAX_ROSTER_ROWS = 500;

const rosterPerson = z.object({
  name: personName,
  email: emailAddress,
  role: z.enum(["trader", "viewer"], "must be Trader or Viewer"),
});

export const rosterSupplier = supplierDetails.extend({
  id: shortCode,
  people: z.array(rosterPerson).max(MAX_ROSTER_ROWS).default([]),
});

export type RosterSupplier = z.output<typeof rosterSupplier>;

export interface PlannedSupplier extends RosterSupplier {
  /** One that exists keeps its details, so a roster can be sent twice. */
  isNew: boolean;
  people: (RosterSupplier["people"][number] & { isNew: boolean })[];
}

export function isSameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

/** What is new in a roster, and whatever in it clashes with itself or with the desk's records. */
export async function planRoster(
  tx: Db,
  roster: RosterSupplier[],
): Promise<{ suppliers: PlannedSupplier[]; problems: Problem[] }> {
  const stored = await tx.supplier.findMany({ select: { id: true, name: true } });
  const emails = roster.flatMap(({ people }) => people.map(({ email }) => email));
  const users = await tx.user.findMany({ where: { email: { in: emails } } });
  const faults = new Set<string>();

  const suppliers = roster.map((supplier, index): PlannedSupplier => {
    const { id, name } = supplier;
    const earlier = roster.slice(0, index);
    for (const other of [...stored, ...earlier]) {
      const [hasCode, hasName] = [other.id === id, isSameName(other.name, name)];
      if (hasCode && !hasName) faults.add(`${id} is the code of ${other.name}, so ${name} needs another.`);
      if (hasName && !hasCode) faults.add(`${name} has the code ${other.id}, not ${id}.`);
      if (hasCode && hasName && !stored.includes(other)) faults.add(`${name} is listed twice.`);
    }
    const people = supplier.people.map((person) => {
      const { email } = person;
      const holder = users.find((user) => user.email === email);
      if (holder && holder.supplierId !== id) faults.add(`${email} has an account that is not with ${name}.`);
      if (emails.indexOf(email) !== emails.lastIndexOf(email)) faults.add(`${email} is listed twice.`);
      return { ...person, isNew: !holder };
    });
    return { ...supplier, people, isNew: !stored.some((other) => other.id === id) };
  });
  return { suppliers, problems: [...faults].map((message) => ({ field: "", message })) };
}
