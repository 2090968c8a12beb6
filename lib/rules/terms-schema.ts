import { z } from "zod";
import { isBusinessDay } from "@/lib/exact/business-days";
import { daysBetween } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import type { Problem } from "@/lib/exact/input-error";
import { isoDate, isoInstant, nonNegativeDecimal, positiveDecimal, timeOfDay } from "@/lib/exact/schemas";
import { holidayTest } from "./calendar";
import { cellKey, valueAt, type Grid } from "./cells";
import { deliveryTermsSchema } from "./delivery-terms";
import { cellsNotOnOffer } from "./election";
import { proposeHolidays } from "./propose-holidays";
import { mwGrid, priceGrid } from "./schemas";
import {
  cellsOnOffer,
  DEFAULT_TERMS as DEFAULTS,
  quartersOf,
  type ProductHours,
  type RoundTerms,
} from "./terms";

export const MAX_ROUND_DAYS = 366;

const atMost100 = (percent: string): boolean => dec(percent).lte(100);
const percent = nonNegativeDecimal.refine(atMost100, "must be at most 100");
const wholePercent = positiveDecimal.refine(
  (value) => atMost100(value) && dec(value).isInteger(),
  "must be a whole number from 1 to 100",
);
const wholeUpTo = (most: number): z.ZodInt =>
  z.int(`must be a whole number from 0 to ${most}`).min(0).max(most);
const businessDays = wholeUpTo(30);
const places = wholeUpTo(10);

// Half hours are the market's trading periods, and keep MWh an exact decimal.
const halfHour = z
  .string()
  .regex(/^(([01]\d|2[0-3]):[03]0|24:00)$/, "must be on the hour or half hour, as HH:MM");

function productHours(defaults: ProductHours): z.ZodPrefault<z.ZodType<ProductHours, object>> {
  return z
    .object({
      from: halfHour.default(defaults.from),
      to: halfHour.default(defaults.to),
      months: z.array(z.int().min(1).max(12)).min(1, "must have at least one month").default(defaults.months),
      nonBusinessDayPercent: percent
        .refine((value) => dec(value).decimalPlaces() <= 2, "must have at most 2 decimal places")
        .default(defaults.nonBusinessDayPercent),
    })
    .refine(({ from, to }) => from < to, { path: ["to"], error: "must be after the start" })
    .prefault({});
}

const windowDates = z.object({
  first: isoDate,
  last: isoDate,
  days: z.array(isoDate).min(1, "must have at least one trading day").max(MAX_ROUND_DAYS).optional(),
});

export const quotePlacesSchema = z
  .object({
    gas: places.default(DEFAULTS.quotePlaces.gas),
    coal: places.default(DEFAULTS.quotePlaces.coal),
    carbon: places.default(DEFAULTS.quotePlaces.carbon),
    gbp: places.default(DEFAULTS.quotePlaces.gbp),
    usd: places.default(DEFAULTS.quotePlaces.usd),
  })
  .prefault({});

export const termsFields = z.object({
  window: windowDates.default(DEFAULTS.window),
  supplementalWindow: windowDates.default(DEFAULTS.supplementalWindow),
  electionHours: z
    .object({
      opens: timeOfDay.default(DEFAULTS.electionHours.opens),
      closes: timeOfDay.default(DEFAULTS.electionHours.closes),
    })
    .prefault({}),
  deadlines: z
    .object({
      final: timeOfDay.default(DEFAULTS.deadlines.final),
      rejections: timeOfDay.default(DEFAULTS.deadlines.rejections),
      report: timeOfDay.default(DEFAULTS.deadlines.report),
      confirmationBusinessDays: businessDays.default(DEFAULTS.deadlines.confirmationBusinessDays),
      papersBusinessDays: businessDays.default(DEFAULTS.deadlines.papersBusinessDays),
    })
    .prefault({}),
  holidays: z.array(isoDate).max(500).optional(),
  products: z
    .object({
      baseload: productHours(DEFAULTS.products.baseload),
      "mid-merit": productHours(DEFAULTS.products["mid-merit"]),
      peak: productHours(DEFAULTS.products.peak),
    })
    .prefault({}),
  baselinePrices: priceGrid.default(DEFAULTS.baselinePrices),
  baselineChanges: z.array(z.object({ from: isoDate, baselinePrices: priceGrid })).default([]),
  offeredMw: mwGrid.default({}),
  minimumPercent: wholePercent.default(DEFAULTS.minimumPercent),
  dailyMaximumPercent: wholePercent.default(DEFAULTS.dailyMaximumPercent),
  dailyMaximumMw: nonNegativeDecimal.default(DEFAULTS.dailyMaximumMw),
  coverPercent: percent.default(DEFAULTS.coverPercent),
  proRataRounding: z
    .enum(["nearest", "down"], { error: "must be nearest or down" })
    .default(DEFAULTS.proRataRounding),
  suspensions: z
    .array(z.object({ from: isoInstant, until: isoInstant.nullable().default(null) }))
    .default([]),
  quotePlaces: quotePlacesSchema,
  delivery: deliveryTermsSchema.optional(),
});

function windowProblems(terms: RoundTerms, name: "window" | "supplementalWindow"): Problem[] {
  const { first, last, days = [] } = terms[name];
  if (last < first) return [{ field: `${name}.last`, message: "must not be before the first day" }];
  return days.flatMap((date) => {
    const field = `${name}.days`;
    if (date < first || date > last) return { field, message: `${formatDay(date)} lies outside the window` };
    return isBusinessDay(date, holidayTest(terms))
      ? []
      : { field, message: `${formatDay(date)} is not a business day` };
  });
}

/** New baseline prices must cover exactly the cells on offer. */
export function baselineProblems(terms: RoundTerms, prices: Grid, field: string): Problem[] {
  const unpriced = cellsOnOffer(terms).filter((cell) => valueAt(prices, cell) === undefined);
  return [
    ...cellsNotOnOffer(cellsOnOffer(terms), prices, field),
    ...unpriced.map((cell) => ({ field: `${field}.${cellKey(cell)}`, message: "needs a price" })),
  ];
}

function termsProblems(terms: RoundTerms): Problem[] {
  const { window, supplementalWindow, electionHours } = terms;
  const checks: [failed: boolean, field: string, message: string][] = [
    [
      supplementalWindow.first <= window.last,
      "supplementalWindow.first",
      "must be after the initial window's last day: the windows may not overlap",
    ],
    [
      daysBetween(window.first, supplementalWindow.last) > MAX_ROUND_DAYS,
      "supplementalWindow.last",
      "must be within a year of the round's first day",
    ],
    [electionHours.closes <= electionHours.opens, "electionHours.closes", "must be after the opening time"],
    [
      dec(terms.minimumPercent).gt(terms.dailyMaximumPercent),
      "minimumPercent",
      "must not be above the daily maximum",
    ],
  ];
  return [
    ...windowProblems(terms, "window"),
    ...windowProblems(terms, "supplementalWindow"),
    ...checks.filter(([failed]) => failed).map(([, field, message]) => ({ field, message })),
    ...terms.baselineChanges.flatMap(({ baselinePrices }, index) =>
      baselineProblems(terms, baselinePrices, `baselineChanges.${index}.baselinePrices`),
    ),
  ];
}

/** A round's terms. Whatever is left out takes its 2011/12 value. */
export const termsSchema = termsFields.transform((fields, context): RoundTerms => {
  const holidays =
    fields.holidays ??
    proposeHolidays([fields.window.first, fields.supplementalWindow.last], quartersOf(cellsOnOffer(fields)));
  const terms = { ...fields, holidays };
  for (const { field, message } of termsProblems(terms))
    context.addIssue({ code: "custom", path: field.split("."), message });
  return terms;
});
