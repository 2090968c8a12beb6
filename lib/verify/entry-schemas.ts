// The parts of log entries that several events share, or that the replay keeps.
import { z } from "zod";
import { decimalText, isoDate, isoInstant } from "@/lib/exact/schemas";
import { BARS } from "@/lib/rules/election";
import { formulaSchema, gridOf, percentGrid, productSchema, quarterSchema } from "@/lib/rules/schemas";
import { termsFields } from "@/lib/rules/terms-schema";

export const text = z.string();

/** A writer may give a Date, which is logged as text. */
export const instant = z.union([isoInstant, z.date().transform((date) => date.toISOString())]);

/** What any entry may carry beside its event's own fields. Releases before format 3 stated no format. */
export const entryStamp = z.object({ format: z.int().default(2), proposalId: text.optional() });

export const dayEntry = z.object({ date: isoDate });
export const ofSupplier = z.object({ supplierId: text });

export const loggedLetters = z.array(
  z.object({ number: text, tradeId: text, version: z.int(), strikeEur: text }),
);

export const termsEntry = z.object({ terms: termsFields.extend({ holidays: z.array(isoDate) }) });
export const datedChangeEntry = termsEntry.extend({ subject: text, reason: text });

export const coverEntry = ofSupplier.extend({
  id: text,
  kind: z.enum(["letter_of_credit", "cash"]),
  reference: text,
  amountEur: decimalText,
  lodgedAt: instant,
  countsFrom: instant,
  reversesId: text.nullable().default(null),
  returnsId: text.optional(),
  correctsId: text.optional(),
  confirmedDays: z.array(isoDate).optional(),
  expiresOn: isoDate.optional(),
  reason: text.nullable().default(null),
});

export const formulaeEntry = z.object({
  version: z.int(),
  effectiveFrom: isoDate,
  reason: text,
  formulae: gridOf(formulaSchema),
  ranges: z.unknown(),
  corrects: z.int().optional(),
});

export const outcomeEntry = z.object({
  reference: text,
  refusal: text.nullable(),
  lines: z.array(z.unknown()),
});

export const electionEntry = ofSupplier.extend({
  reference: text,
  receivedAt: instant,
  channel: text,
  signatory: text,
  percent: percentGrid,
  bar: z.enum(BARS).nullable(),
  eligibilityVersion: z.int(),
  /** Absent where the election was decided before reversals reached back. */
  follows: z.array(text).optional(),
  scanSha256: text.nullable().default(null),
});

export const amendmentEntry = dayEntry.extend({
  id: text,
  supplierId: text,
  percent: percentGrid,
  /** In place of percentages, the eligibility that it corrects. */
  eligibility: z
    .array(z.object({ product: productSchema, quarter: quarterSchema, beforeMw: text, afterMw: text }))
    .optional(),
  reason: text,
});

export const paymentEntry = z.object({
  id: text,
  number: text,
  amountEur: decimalText,
  paidOn: isoDate,
  reference: text,
  reversesId: text.nullable().default(null),
  reason: text.nullable().default(null),
});
