import { z } from "zod";
import { decimalText, isoDate, isoInstant } from "@/lib/exact/schemas";
import { monthSchema } from "@/lib/rules/delivery-terms";
import { priceGrid } from "@/lib/rules/schemas";
import { headSchema } from "./round-file";

// What the replay reads from the log entries of delivery. A figure that is only compared is left unknown.

const text = z.string();

export const poolPricesEntry = z.object({ days: z.record(text, text) });

export const poolDayRecord = z.strictObject({
  date: isoDate,
  version: z.int(),
  periods: z.array(z.tuple([z.int(), z.int(), text])),
});

export const statementsEntry = z.object({
  month: monthSchema,
  issuedAt: isoInstant,
  dueOn: text,
  reason: text.nullable(),
  pricesHead: headSchema,
  statements: z.unknown(),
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

export const runEntry = z.object({
  number: z.int(),
  runAt: isoInstant,
  from: text,
  quotesDate: isoDate.nullable(),
  typed: priceGrid,
  estsem: z.unknown(),
  totals: z.unknown(),
  pricesHead: headSchema,
});

export const callEntry = z.object({
  number: text,
  supplierId: text,
  runNumber: z.int(),
  amountEur: text,
  requiredEur: text,
  issuedAt: isoInstant,
  dueOn: text,
});

export const withdrawalEntry = z.object({ number: text, reason: text });
