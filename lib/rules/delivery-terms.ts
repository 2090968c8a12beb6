import { z } from "zod";
import { dec } from "@/lib/exact/decimal";
import { nonNegativeDecimal, positiveDecimal } from "@/lib/exact/schemas";
import { blankable } from "./schemas";
import type { DeliveryTerms } from "./terms";

export const DEFAULT_DELIVERY_TERMS: DeliveryTerms = {
  priceCaps: {},
  statementBusinessDay: 5,
  paymentBusinessDays: 5,
  estsemPercent: "85",
  callRoundingEur: "50000",
  marginBusinessDay: 13,
  callBusinessDays: 3,
};

export const OUR_READING =
  "The payment and margin terms are our reading of public extracts of an earlier Master Agreement. Check them against the parties’ own agreement.";

export const monthSchema = z
  .string()
  .regex(/^(19[7-9]|2\d\d)\d-(0[1-9]|1[0-2])$/, { error: "must be a month, such as 2011-10", abort: true });

const wholeFrom = (least: number, most: number): z.ZodInt => {
  const message = `must be a whole number from ${least} to ${most}`;
  return z.int(message).min(least, message).max(most, message);
};

const DEFAULTS = DEFAULT_DELIVERY_TERMS;

export const deliveryTermsSchema = z.object({
  priceCaps: z
    .record(monthSchema, blankable(positiveDecimal))
    .transform((caps) =>
      Object.fromEntries(Object.entries(caps).filter((cap): cap is [string, string] => cap[1] !== undefined)),
    )
    .default(DEFAULTS.priceCaps),
  statementBusinessDay: wholeFrom(1, 18).default(DEFAULTS.statementBusinessDay),
  paymentBusinessDays: wholeFrom(0, 60).default(DEFAULTS.paymentBusinessDays),
  estsemPercent: nonNegativeDecimal
    .refine((percent) => dec(percent).lte(100), "must be at most 100")
    .default(DEFAULTS.estsemPercent),
  callRoundingEur: positiveDecimal
    .refine((amount) => dec(amount).decimalPlaces() <= 2, "must be in whole cents")
    .refine((amount) => dec(amount).lt(1e9), "must be under €1,000,000,000")
    .default(DEFAULTS.callRoundingEur),
  marginBusinessDay: wholeFrom(1, 18).default(DEFAULTS.marginBusinessDay),
  callBusinessDays: wholeFrom(0, 30).default(DEFAULTS.callBusinessDays),
}) satisfies z.ZodType<DeliveryTerms>;

/** A round that states no delivery terms has the defaults. */
export function deliveryTermsOf({ delivery }: { delivery?: DeliveryTerms }): DeliveryTerms {
  return delivery ?? DEFAULT_DELIVERY_TERMS;
}
