import { z } from "zod";
import { irishInstant } from "@/lib/exact/irish-time";
import { isoDate, typedText } from "@/lib/exact/schemas";
import { recordId } from "@/lib/ledger/base/inputs";
import { Prisma } from "@/lib/platform/generated/client";
import { blankable } from "@/lib/rules/schemas";

const optionalText = blankable(typedText(200)).optional();

export const logFilter = z.object({
  chain: recordId,
  action: optionalText,
  /** An actor's id. */
  person: optionalText,
  /** Irish dates, both included. */
  from: blankable(isoDate).optional(),
  to: blankable(isoDate).optional(),
  /** Anywhere in the details or the person's name, in any letter case. */
  text: optionalText,
  /** A hash or its start. It is looked for in every chain, and the other filters are set aside. */
  hash: blankable(
    z
      .string()
      .trim()
      .toLowerCase()
      .regex(/^[0-9a-f]{8,64}$/, "must be a hash, or at least its first 8 characters"),
  ).optional(),
});
export type LogFilter = z.output<typeof logFilter>;

export function logCondition({ chain, action, person, from, to, text, hash }: LogFilter): Prisma.Sql {
  if (hash) return Prisma.sql`starts_with("hash", ${hash})`;
  // Details are JSON, in which a quotation mark or a backslash is escaped.
  const asJson = JSON.stringify(text ?? "").slice(1, -1);
  const conditions = [
    Prisma.sql`"chain" = ${chain}`,
    action && Prisma.sql`"action" = ${action}`,
    person && Prisma.sql`"actorId" = ${person}`,
    from && Prisma.sql`"at" >= ${irishInstant(from, "00:00")}`,
    to && Prisma.sql`"at" < ${irishInstant(to, "24:00")}`,
    text &&
      Prisma.sql`(strpos(lower("data"), lower(${asJson})) > 0 OR strpos(lower("actorName"), lower(${text})) > 0)`,
  ];
  return Prisma.join(conditions.filter(Boolean), " AND ");
}
