import { dec } from "@/lib/exact/decimal";
import { positiveDecimal, requiredText } from "@/lib/exact/schemas";

export const recordId = requiredText(100);

export const reasonText = requiredText(500);

export const euroAmount = positiveDecimal
  .refine((amount) => dec(amount).decimalPlaces() <= 2, "must be in whole cents")
  .refine((amount) => dec(amount).lt(1e12), "must be under €1,000,000,000,000")
  .transform((amount) => dec(amount).toFixed(2));

/** The id of a round or a supplier. In capitals, so that it is never the name of a chain or an audience. */
export const shortCode = requiredText(12)
  .toUpperCase()
  .regex(/^[A-Z0-9]+(-[A-Z0-9]+)*$/, "must be letters and digits, with hyphens between them if you like");
