// What a round's JSON columns hold. Input schemas tidy and bound what a person sends; these only check what was stored.
import { z } from "zod";
import { PRODUCTS, type Grid } from "@/lib/rules/cells";
import type { EligibilityChange } from "@/lib/rules/eligibility";
import { ADJUSTMENT_NAMES } from "@/lib/rules/explain";
import { FUELS, type Formula, type FuelRanges } from "@/lib/rules/formula";
import type { Market } from "@/lib/rules/fuel-prices";
import type { Adjustment, Line, Step } from "@/lib/rules/line";
import type { Pool } from "@/lib/rules/pool";
import { SERIES } from "@/lib/rules/quotes";
import type { Strike } from "@/lib/rules/strike";
import type { Amended } from "@/lib/rules/supplier";
import type { RoundTerms } from "@/lib/rules/terms";

export const text = z.string();
export const decimal = text.regex(/^[+-]?(\d+(\.\d*)?|\.\d+)$/);
export const day = text.regex(/^\d{4}-\d\d-\d\d$/);
export const cell = z.object({ product: z.enum(PRODUCTS), quarter: text.regex(/^\d{4}-Q[1-4]$/) });
export const windowName = z.enum(["initial", "supplemental"]);

export function grid<Value>(value: z.ZodType<Value>): z.ZodType<Grid<Value>> {
  return z.partialRecord(cell.shape.product, z.record(cell.shape.quarter, value));
}

/** The shape of an object's decimal fields. */
export function decimals<Name extends string>(...names: Name[]): Record<Name, typeof decimal> {
  return Object.fromEntries(names.map((name) => [name, decimal])) as Record<Name, typeof decimal>;
}

export const decimalGrid = grid(decimal);

const windowDates = z.object({ first: day, last: day, days: z.array(day).optional() });
const hours = z.object({ from: text, to: text, months: z.array(z.int()), nonBusinessDayPercent: decimal });

export const terms: z.ZodType<RoundTerms> = z.object({
  ...decimals("minimumPercent", "dailyMaximumPercent", "dailyMaximumMw", "coverPercent"),
  window: windowDates,
  supplementalWindow: windowDates,
  electionHours: z.object({ opens: text, closes: text }),
  deadlines: z.object({
    final: text,
    rejections: text,
    report: text,
    confirmationBusinessDays: z.int(),
    papersBusinessDays: z.int(),
  }),
  holidays: z.array(day),
  products: z.record(cell.shape.product, hours),
  baselinePrices: decimalGrid,
  baselineChanges: z.array(z.object({ from: day, baselinePrices: decimalGrid })),
  offeredMw: decimalGrid,
  proRataRounding: z.enum(["nearest", "down"]),
  suspensions: z.array(z.object({ from: text, until: text.nullable() })),
  quotePlaces: z.record(z.enum(SERIES), z.int()),
  delivery: z
    .object({
      ...decimals("estsemPercent", "callRoundingEur"),
      priceCaps: z.record(text, decimal),
      statementBusinessDay: z.int(),
      paymentBusinessDays: z.int(),
      marginBusinessDay: z.int(),
      callBusinessDays: z.int(),
    })
    .optional(),
});

const lowering = z.object({ clause: text, ...decimals("before", "after") });

const step: z.ZodType<Step> = z.union([
  lowering.extend({ rule: z.literal(["sold-out", "whole-percent"]) }),
  lowering.extend({ rule: z.literal("not-eligible"), takenPercent: decimal.optional() }),
  lowering.extend({ rule: z.literal("below-minimum"), minimumPercent: decimal }),
  lowering.extend({
    rule: z.literal("daily-maximum"),
    ...decimals("maximumPercent", "maximumMw", "maximumMwAsPercent"),
  }),
  lowering.extend({ rule: z.literal("eligibility"), takenPercent: decimal }),
  lowering.extend({ rule: z.literal("eligibility"), entitlementLeftMw: decimal }),
  lowering.extend({ rule: z.literal("credit"), ...decimals("requiredEur", "remainingEur") }),
  lowering.extend({ rule: z.literal("pro-rata"), ...decimals("askedInAllPercent", "leftPercent") }),
]);

export const line: z.ZodType<Line> = cell.extend({
  ...decimals("baseMw", "mwhPerMw", "baselinePrice", "coverPercent"),
  ...decimals("askedPercent", "percent", "mw", "mwh", "cover"),
  adjustments: z.array(z.enum(Object.keys(ADJUSTMENT_NAMES) as Adjustment[])),
  steps: z.array(step),
});

export const pool: z.ZodType<Pool> = grid(z.object(decimals("mw", "leftPercent")));

export const amended: z.ZodType<Amended> = cell.extend({
  ...decimals("percent", "mw", "cover"),
  window: windowName,
  amendmentId: text,
  date: day,
  at: text,
  afterPool: z.boolean(),
  finalThrough: day,
  confirmedDays: z.array(day).optional(),
});

export const eligibilityChange: z.ZodType<EligibilityChange> = cell.extend(decimals("beforeMw", "afterMw"));

/** What a trade's election gave it, and until when. */
export const decidedTrade = z.object({ until: text, ...decimals("percent", "mw", "cover") });

const fuel = z.enum(FUELS);
const term = z.object({ coefficient: decimal, fuels: z.array(fuel) });

export const formulae: z.ZodType<Grid<Formula>> = grid(z.object({ constant: decimal, terms: z.array(term) }));
export const ranges: z.ZodType<FuelRanges> = z.partialRecord(fuel, z.object(decimals("low", "high")));

export const market: z.ZodType<Market> = z.object({
  gbpPerEur: decimal.optional(),
  usdPerEur: decimal.optional(),
  gasPencePerTherm: z.record(text, decimal),
  coalUsdPerTonne: z.record(text, z.object(decimals("bid", "ask")).partial()),
  carbonEurPerTonne: z.array(z.object({ date: day, year: z.int(), settle: decimal.optional() })),
});

export const strikes: z.ZodType<Grid<Strike>> = grid(
  z.object({
    ...decimals("strike", "constant", "unrounded"),
    terms: z.array(decimal),
    fuels: z.array(
      z.object({ fuel, priceEur: decimal, clause: text, working: z.array(text), fallback: text.nullable() }),
    ),
    workedTerms: z.array(term.extend({ pricesEur: z.array(decimal), ...decimals("unrounded", "rounded") })),
  }),
);
