import { z } from "zod";
import { cell, date, decimal, grid, instant, windowName } from "./values";

const issue = z
  .object({
    reference: z.string().describe("Numbered from 1 in each round, so that a gap shows a missing report."),
    version: z.int(),
    issuedAt: instant,
    auditHash: z.string(),
  })
  .meta({ id: "Issue", description: "One issued version of a report. It never changes." });

export const dayReportSchema = z
  .object({
    date,
    window: windowName,
    status: z.enum(["ahead", "trading", "awaited", "overdue", "unpriced", "correcting", "issued"]),
    dueAt: instant,
    issue: issue.nullable().describe("The version in force."),
  })
  .meta({ id: "ReportStatus", description: "Where one trading day's report stands." });

const heading = {
  roundId: z.string(),
  roundName: z.string(),
  issue: issue.nullable().describe("Null for a provisional view."),
  versions: z.array(issue).describe("Every version issued, oldest first."),
  asAt: instant,
  cautions: z.array(z.string()).describe("Why the figures may yet change."),
  changes: z
    .array(z.object({ figure: z.string(), before: z.string().nullable(), after: z.string().nullable() }))
    .describe("What differs from the version before."),
  supplierNames: z.record(z.string(), z.string()).describe("By supplier id."),
};

const volume = z
  .object({
    supplierId: z.string(),
    ...cell,
    percent: decimal("The share traded."),
    mw: decimal("The quantity."),
    mwh: decimal("The energy."),
  })
  .meta({ id: "Volume", description: "What one supplier traded in one cell on the day." });

const pricing = z
  .object({
    version: z.int().describe("Above 1 after a correction, and 0 until the desk confirms."),
    reason: z.string().nullable().describe("Why it was corrected."),
    formulaVersion: z.int(),
    strikesEur: grid(decimal("€/MWh.")).describe("The strike price (ESTSEM) of every cell on offer."),
    fallbacks: z.array(z.string()).describe("Where an earlier quote stood in for a missing one."),
  })
  .meta({ id: "Pricing", description: "A day's prices." });

const dailyFigures = z
  .object({
    date,
    window: windowName,
    dayMw: grid(decimal("MW.")).describe("Traded on the day."),
    cumulativeMw: grid(decimal("MW.")).describe("Traded up to and including the day."),
    volumes: z.array(volume),
    pricing: pricing.nullable(),
  })
  .meta({ id: "DailyFigures", description: "The figures of section 6.3." });

export const dailyReportSchema = z
  .object({ ...heading, figures: dailyFigures })
  .meta({ id: "DailyReport", description: "A trading day's report." });

const cellOutcome = z
  .object({
    ...cell,
    offeredMw: decimal("On offer."),
    initialMw: decimal("Sold in the initial window."),
    poolMw: decimal("The supplemental pool."),
    supplementalPercent: decimal("The share of the pool that was sold."),
    supplementalMw: decimal("Sold in the supplemental window."),
    leftMw: decimal("Offered less sold. Rounding can make it negative."),
    residuePercent: decimal("Once the pool is sold out, the share that was sold less 100.").nullable(),
  })
  .meta({ id: "CellOutcome", description: "What became of one cell." });

const takeUp = z
  .object({
    supplierId: z.string(),
    ...cell,
    newEntrant: z.boolean(),
    eligibilityMw: decimal("Its eligibility, or a new entrant's entitlement."),
    initialPercent: decimal("Taken in the initial window."),
    initialMw: decimal("Taken in the initial window."),
    residueMw: decimal("What rounding added to the exact share of its eligibility."),
    supplementalMw: decimal("Taken in the supplemental window."),
    mwh: decimal("The energy of both."),
    notionalEur: decimal("Null while any of its trades is not priced.").nullable(),
  })
  .meta({ id: "TakeUp", description: "What one supplier took of one cell." });

export const summaryReportSchema = z
  .object({ ...heading, figures: z.object({ cells: z.array(cellOutcome), takeUp: z.array(takeUp) }) })
  .meta({ id: "SummaryReport", description: "The end-of-round summary." });
