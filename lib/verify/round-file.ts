import { z } from "zod";
import { InputError } from "@/lib/exact/input-error";
import type { Quote } from "@/lib/rules/quotes";
import type { RoundTerms } from "@/lib/rules/terms";

export const FORMAT = { format: "dc-desk-round", formatVersion: 3 } as const;
/** Each version only adds to the one before, so one check serves them all. */
const VERSIONS = [1, 2, FORMAT.formatVersion];
export const SAMPLE_NOTICE = "Sample: the parties, formulae and fuel prices are invented.";

export const headSchema = z.strictObject({ sequence: z.int().min(0), hash: z.string() });

const entrySchema = z.strictObject({
  sequence: z.int(),
  at: z.string(),
  actorId: z.string(),
  actorName: z.string(),
  action: z.string(),
  data: z.string(),
  hash: z.string(),
});
export type LogEntry = z.output<typeof entrySchema>;

/** The head is stated apart from the entries, so that losing the last of them shows. */
const chainSchema = z.strictObject({ chain: z.string(), head: headSchema, entries: z.array(entrySchema) });
export type Chain = z.output<typeof chainSchema>;

// Records need no schema: each must equal, field for field, the one that is rebuilt from the log.
const record = z.custom<object>((value) => typeof value === "object" && value !== null, "must be a record");
const records = z.array(record);

export const roundFileSchema = z.strictObject({
  format: z.literal(FORMAT.format),
  formatVersion: z.literal(VERSIONS),
  notice: z.literal(SAMPLE_NOTICE).nullable(),
  round: record,
  inputs: z.strictObject({
    suppliers: records,
    eligibility: records,
    cover: records,
    formulae: records,
    quotes: records,
    elections: records,
    corrections: records.default([]),
    amendments: records.default([]),
    suspensions: records.default([]),
  }),
  results: z.strictObject({
    decisions: records,
    days: records,
    trades: records,
    pricings: records,
    letters: records,
    reports: records,
  }),
  /** Left out until the round has a pool price or a margin run. */
  delivery: z
    .strictObject({
      poolPrices: records,
      statements: records,
      payments: records,
      marginRuns: records,
      marginPositions: records,
      marginCalls: records,
    })
    .optional(),
  log: z.strictObject({ round: chainSchema, desk: chainSchema }),
});
export type RoundFile = z.output<typeof roundFileSchema>;
export type Sections = RoundFile["inputs"] & RoundFile["results"] & NonNullable<RoundFile["delivery"]>;

/** What one record of each section is called, and the fields that tell it from the others. */
export const SECTIONS: Record<keyof Sections, { noun: string; key: string[] }> = {
  suppliers: { noun: "Supplier", key: ["id"] },
  eligibility: { noun: "Eligibility", key: ["supplierId", "version"] },
  cover: { noun: "Cover entry", key: ["supplierId", "id"] },
  formulae: { noun: "Formulae version", key: ["version"] },
  quotes: { noun: "Quote", key: ["date", "series", "contract"] },
  elections: { noun: "Election", key: ["reference"] },
  corrections: { noun: "Correction", key: ["id"] },
  amendments: { noun: "Amendment", key: ["id"] },
  suspensions: { noun: "Suspension", key: ["supplierId", "from", "until"] },
  decisions: { noun: "Decision on election", key: ["reference"] },
  days: { noun: "Trading day", key: ["date"] },
  trades: { noun: "Trade", key: ["id"] },
  pricings: { noun: "Pricing", key: ["date", "version"] },
  letters: { noun: "Letter", key: ["number"] },
  reports: { noun: "Report", key: ["number"] },
  poolPrices: { noun: "Pool prices", key: ["date", "version"] },
  statements: { noun: "Statement", key: ["number"] },
  payments: { noun: "Payment", key: ["id"] },
  marginRuns: { noun: "Margin run", key: ["number"] },
  marginPositions: { noun: "Margin position", key: ["runNumber", "supplierId"] },
  marginCalls: { noun: "Margin call", key: ["number"] },
};

export function keyOf(section: keyof Sections, item: object): string {
  const fields = new Map<string, unknown>(Object.entries(item));
  return SECTIONS[section].key
    .map((name) => fields.get(name))
    .map((value) => (typeof value === "string" ? value : JSON.stringify(value ?? null)))
    .join(" ")
    .trim();
}

/** The round's own days, and the earlier carbon settlements that the fallback can reach (section 5.1.3). */
export function bearsOnRound({ window, supplementalWindow }: RoundTerms, { date, series }: Quote): boolean {
  return date <= supplementalWindow.last && (date >= window.first || series === "carbon");
}

/** Refuses what is not a round file at all, as against one that has been changed. */
export function requireKnownFormat(file: unknown): void {
  const stated = z.object({ format: z.literal(FORMAT.format), formatVersion: z.unknown() }).safeParse(file);
  if (!stated.success) throw InputError.at("", "This is not a round file from DC Desk.");
  if (!VERSIONS.some((version) => version === stated.data.formatVersion)) {
    throw InputError.at(
      "formatVersion",
      `is ${JSON.stringify(stated.data.formatVersion)}, and this DC Desk reads versions 1 to ${FORMAT.formatVersion}`,
    );
  }
}
