// What is stored of letters and reports as they were issued.
import { z } from "zod";
import type { Document } from "@/lib/files/document";
import type { Table } from "@/lib/files/table";
import type { Figures } from "@/lib/reports/changes";
import type { DailyFigures } from "@/lib/reports/daily-figures";
import type { ReportContent } from "@/lib/reports/report-content";
import type { SummaryFigures } from "@/lib/reports/summary-figures";
import { cell, day, decimal, decimalGrid, decimals, text, windowName } from "./round-shapes";

const row = z.record(text, text.nullable());

export const table: z.ZodType<Table> = z.object({
  title: text,
  note: text.optional(),
  columns: z.array(
    z.object({
      key: text,
      label: text,
      type: z.enum(["text", "number", "date", "instant", "utc-instant"]).optional(),
      places: z.int().optional(),
      working: text.optional(),
    }),
  ),
  rows: z.array(row),
  total: row.optional(),
});

export const letterhead = z.object({ issuer: z.array(text), banner: text.optional() });

export const document: z.ZodType<Document> = letterhead.extend({
  title: text,
  subtitle: text.optional(),
  footer: text.optional(),
  issuedAt: text,
  blocks: z.array(
    z.discriminatedUnion("type", [
      z.object({ type: z.literal("heading"), text }),
      z.object({ type: z.literal("paragraph"), text, small: z.boolean().optional() }),
      z.object({ type: z.literal("facts"), facts: z.array(z.tuple([text, text])) }),
      z.object({ type: z.literal("table"), table }),
    ]),
  ),
});

const dailyFigures: z.ZodType<DailyFigures> = z.object({
  kind: z.literal("daily"),
  date: day,
  window: windowName,
  dayMw: decimalGrid,
  cumulativeMw: decimalGrid,
  volumes: z.array(
    cell.extend({ supplierId: text, electionReference: text, ...decimals("percent", "mw", "mwh") }),
  ),
  pricing: z
    .object({
      version: z.int(),
      reason: text.nullable(),
      formulaVersion: z.int(),
      strikesEur: decimalGrid,
      fallbacks: z.array(text),
    })
    .nullable(),
});

const summaryFigures: z.ZodType<SummaryFigures> = z.object({
  kind: z.literal("summary"),
  cells: z.array(
    cell.extend({
      ...decimals("offeredMw", "initialMw", "poolMw", "supplementalPercent", "supplementalMw", "leftMw"),
      residuePercent: decimal.nullable(),
      freedMw: decimal.optional(),
    }),
  ),
  takeUp: z.array(
    cell.extend({
      ...decimals("eligibilityMw", "initialPercent", "initialMw", "residueMw", "supplementalMw", "mwh"),
      supplierId: text,
      newEntrant: z.boolean(),
      notionalEur: decimal.nullable(),
    }),
  ),
});

function reportOf<Kind extends Figures>(figures: z.ZodType<Kind>): z.ZodType<ReportContent<Kind>> {
  return z.object({
    letterhead,
    roundName: text,
    supplierNames: z.record(text, text),
    figures,
    changes: z.array(z.object({ figure: text, before: text.nullable(), after: text.nullable() })),
    corrections: z.array(text).optional(),
  });
}

export const dailyReport = reportOf(dailyFigures);
export const summaryReport = reportOf(summaryFigures);
