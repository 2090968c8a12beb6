import { z } from "zod";
import { decimalText, isoDate, isoInstant } from "@/lib/exact/schemas";
import { BARS } from "@/lib/rules/election";
import { SERIES } from "@/lib/rules/quotes";
import {
  formulaSchema,
  gridOf,
  mwGrid,
  percentGrid,
  productSchema,
  quarterSchema,
} from "@/lib/rules/schemas";
import { termsFields } from "@/lib/rules/terms-schema";
import { headSchema } from "./round-file";

// What the replay reads from each kind of log entry. A figure that is only compared is left unknown.

const text = z.string();
const dateOrNull = isoDate.nullable();

export const termsEntry = z.object({ terms: termsFields.extend({ holidays: z.array(isoDate) }) });

export const roundEntry = termsEntry.extend({
  name: text,
  requiresPriceApproval: z.boolean(),
  supplierIds: z.array(text).default([]),
});

export const supplierEntry = z.object({ id: text, name: text });

export const participantEntry = z.object({
  supplierId: text,
  newEntrant: z.boolean().default(false),
  unaffiliatedRecord: text.nullable().default(null),
  masterAgreementOn: dateOrNull.default(null),
  creditCoverOn: dateOrNull.default(null),
  tradingMandateOn: dateOrNull.default(null),
  authorisedTradersOn: dateOrNull.default(null),
});

export const eligibilityEntry = z.object({
  supplierId: text,
  version: z.int(),
  mw: mwGrid,
  isCorrection: z.literal(true).optional(),
});

export const coverEntry = z.object({
  id: text,
  supplierId: text,
  kind: z.enum(["letter_of_credit", "cash"]),
  reference: text,
  amountEur: decimalText,
  lodgedAt: isoInstant,
  countsFrom: isoInstant,
  reversesId: text.nullable().default(null),
  returnsId: text.optional(),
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

export const quotesEntry = z.object({
  source: text,
  quotes: z.array(
    z.object({
      date: isoDate,
      series: z.enum(SERIES),
      contract: text,
      settle: decimalText.optional(),
      bid: decimalText.optional(),
      ask: decimalText.optional(),
    }),
  ),
});

export const outcomeEntry = z.object({
  reference: text,
  refusal: text.nullable(),
  lines: z.array(z.unknown()),
});

export const electionEntry = z.object({
  reference: text,
  supplierId: text,
  receivedAt: isoInstant,
  channel: text,
  signatory: text,
  percent: percentGrid,
  bar: z.enum(BARS).nullable(),
  eligibilityVersion: z.int(),
  /** Absent where the election was decided before reversals reached back. */
  follows: z.array(text).optional(),
  scanSha256: text.nullable().default(null),
});

export const dayEntry = z.object({ date: isoDate });

export const closingEntry = dayEntry.extend({
  trades: z.array(
    z.looseObject({ id: text, supplierId: text, product: productSchema, quarter: quarterSchema }),
  ),
});

export const poolEntry = z.object({ poolMw: z.unknown() });

export const approvalEntry = dayEntry.extend({ fingerprint: text });

const letters = z.array(z.object({ number: text, tradeId: text, version: z.int(), strikeEur: text }));

export const confirmationEntry = dayEntry.extend({
  version: z.int(),
  formulaVersion: z.int(),
  reason: text.nullable(),
  approvedBy: text.nullable(),
  market: z.unknown(),
  quotesHead: headSchema,
  strikes: z.unknown(),
  letters,
});

export const acceptanceEntry = z.object({ numbers: z.array(text) });

export const reportEntry = z.object({
  number: z.int(),
  kind: z.enum(["daily", "summary"]),
  date: text,
  version: z.int(),
  issuedAt: isoInstant,
  fingerprint: text,
});

export const correctionEntry = z.object({
  id: text,
  kind: text,
  supplierId: text.nullable(),
  date: dateOrNull,
  summary: text,
  reason: text,
  madeBy: text,
  approvedBy: text.nullable(),
  madeAt: isoInstant,
});

export const withdrawalEntry = z.object({ reference: text });
export const backdatingEntry = z.object({ entryId: text });
export const suspensionEntry = z.object({ supplierId: text, from: isoInstant });
export const resumptionEntry = z.object({ supplierId: text, until: isoInstant });
export const reissueEntry = dayEntry.extend({ letters });

export const proposalEntry = dayEntry.extend({
  id: text,
  supplierId: text,
  percent: percentGrid,
  reason: text,
});
export const amendmentEntry = z.object({ id: text });
export const agreementEntry = amendmentEntry.extend({
  at: isoInstant,
  changes: z.unknown(),
  tradeIds: z.array(text),
  letters,
});
