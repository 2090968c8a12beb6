import { z } from "zod";
import { dec } from "@/lib/exact/decimal";
import { decimalText, isoInstant } from "@/lib/exact/schemas";
import { isPeriodLength, MINUTE_MS, type PricePeriod } from "./periods";

export const MAX_PRICE_PLACES = 10;

export const poolPriceSchema = decimalText.refine(
  (price) => dec(price).abs().lt(1_000_000),
  "must be between −€1,000,000 and €1,000,000",
);

export const periodSchema = z.object({
  start: isoInstant.refine(
    (start) => Date.parse(start) % (15 * MINUTE_MS) === 0,
    "must be on the hour, or 15, 30 or 45 minutes past it",
  ),
  minutes: z.int().refine(isPeriodLength, "must be 15, 30 or 60"),
  price: poolPriceSchema,
}) satisfies z.ZodType<PricePeriod>;

/** One that is kept starts at a multiple of its length, so that it lies within one Irish day. */
export const storedPeriodSchema = periodSchema
  .extend({
    price: poolPriceSchema.refine(
      (price) => dec(price).decimalPlaces() <= MAX_PRICE_PLACES,
      `must have at most ${MAX_PRICE_PLACES} decimal places`,
    ),
  })
  .refine(({ start }) => start >= "1996" && start < "2200", {
    path: ["start"],
    error: "must be from 1996 to 2199",
  })
  .refine(({ start, minutes }) => Date.parse(start) % (minutes * MINUTE_MS) === 0, {
    path: ["start"],
    error: "must be a whole number of its periods past the hour",
  });
