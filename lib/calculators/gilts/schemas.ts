import { z } from "zod";
import { dateParts } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { formatDay } from "@/lib/exact/format";
import { HOLIDAY_YEARS } from "@/lib/exact/holidays";
import { decimalText, isoDate, nonNegativeDecimal, positiveDecimal } from "@/lib/exact/schemas";
import { firstCouponChoices } from "./coupons";
import { isLondonBusinessDay } from "./london-days";

const MAX_LOTS = 100_000_000;
export const MAX_ROWS = 5000;

const OUTSIDE_CALENDAR = {
  error: `must be in the years ${HOLIDAY_YEARS.first} to ${HOLIDAY_YEARS.last}, which the holiday calendar covers`,
  abort: true,
};

function isInCalendar(date: string): boolean {
  const { year } = dateParts(date);
  return year >= HOLIDAY_YEARS.first && year <= HOLIDAY_YEARS.last;
}

/** A field that may be left out, null or blank. */
export function optional<Schema extends z.ZodType>(
  schema: Schema,
): z.ZodOptional<z.ZodType<z.output<Schema> | undefined>> {
  return z
    .preprocess((value) => (value === null || value === "" ? undefined : value), schema.optional())
    .optional();
}

export function rows<Schema extends z.ZodType>(schema: Schema): z.ZodArray<Schema> {
  return z.array(schema).max(MAX_ROWS, `must have at most ${MAX_ROWS} rows`);
}

export function wholeNumber(least: number, most: number): z.ZodType<number> {
  return decimalText
    .refine((text) => dec(text).isInteger(), { error: "must be a whole number", abort: true })
    .refine((text) => dec(text).gte(least) && dec(text).lte(most), `must be from ${least} to ${most}`)
    .transform(Number);
}

export const lots = wholeNumber(1, MAX_LOTS);
export const lotsOrNone = wholeNumber(0, MAX_LOTS);

export const calendarDate = isoDate.refine(isInCalendar, OUTSIDE_CALENDAR);

export const businessDay = calendarDate.refine(isLondonBusinessDay, {
  error: (issue) => `must be a London business day, and ${formatDay(String(issue.input))} is not`,
  abort: true,
});

export const deliveryMonth = z
  .string()
  .regex(/^\d{4}-(0[1-9]|1[0-2])$/, { error: "must be a month, as YYYY-MM", abort: true })
  .refine(isInCalendar, OUTSIDE_CALENDAR)
  .regex(/-(03|06|09|12)$/, { error: "must be March, June, September or December (Table I)", abort: true });

const AT_MOST_100 = "must be at most 100 (per cent a year)";
export const coupon = nonNegativeDecimal.refine((text) => dec(text).lte(100), AT_MOST_100);
export const notionalCoupon = positiveDecimal.refine((text) => dec(text).lte(100), AT_MOST_100);
export const interestRate = decimalText.refine((text) => dec(text).abs().lte(100), AT_MOST_100);

/** The Settlement Days on which a gilt may be delivered, both ends included (term 3.03). */
export const deliveryDays = z
  .object({ first: calendarDate, last: calendarDate })
  .refine(({ first, last }) => first <= last, { path: ["last"], error: "must not be before the first day" });
export type DeliveryDays = z.output<typeof deliveryDays>;

export const isin = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z]{2}[A-Z\d]{9}\d$/, "must be 12 letters and digits, such as GB0032452392");

export const giltFields = {
  coupon,
  maturity: calendarDate,
  issueDate: isoDate,
  firstCouponDate: optional(isoDate),
};

export function checkGiltDates(
  gilt: { maturity?: string; issueDate: string; firstCouponDate?: string },
  context: z.RefinementCtx,
): void {
  const { maturity, issueDate, firstCouponDate } = gilt;
  if (maturity === undefined) return;
  if (issueDate >= maturity) {
    context.addIssue({ code: "custom", path: ["issueDate"], message: "must be before the maturity date" });
    return;
  }
  const choices = firstCouponChoices({ maturity, issueDate });
  if (firstCouponDate !== undefined && !choices.includes(firstCouponDate)) {
    const message = `must be ${choices.join(" or ")}, on the six-monthly cycle that ends at maturity`;
    context.addIssue({ code: "custom", path: ["firstCouponDate"], message });
  }
}

export const gilt = z.object(giltFields).superRefine(checkGiltDates);

export const poundsAndPence = nonNegativeDecimal.refine(
  (text) => dec(text).decimalPlaces() <= 2,
  "must be in pounds and whole pence",
);

export const party = z.enum(["seller", "buyer"], 'must be "seller" or "buyer"');
