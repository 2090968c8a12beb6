import { z } from "zod";
import { decimalText, isoDate, nonNegativeDecimal } from "@/lib/exact/schemas";

const MAX_NAME_LENGTH = 200;
export const MAX_SETTLEMENT_PERIOD = 50;
const PERIOD_RANGE = `must be a whole number from 1 to ${MAX_SETTLEMENT_PERIOD}`;

const name = z.union(
  [
    z.string().min(1, "is required").max(MAX_NAME_LENGTH, `must have at most ${MAX_NAME_LENGTH} characters`),
    z.int(),
  ],
  { error: (issue) => (issue.input === undefined ? "is required" : "must be text") },
);

export const action = z.object({
  id: name,
  /** Actions that share an id, a pair and a side are one accepted volume for the de minimis test. */
  bidOfferPairId: name.nullish(),
  /** MWh. An offer is positive and a bid negative. */
  volume: decimalText,
  /** £/MWh, or null for an unpriced action. */
  price: decimalText.nullable(),
});

export const periodFields = {
  settlementDate: isoDate.optional(),
  settlementPeriod: z
    .int(PERIOD_RANGE)
    .min(1, PERIOD_RANGE)
    .max(MAX_SETTLEMENT_PERIOD, PERIOD_RANGE)
    .optional(),
};

const annexInput = z.object({
  ...periodFields,
  /** The De Minimis Acceptance Threshold, in MWh. */
  dmat: nonNegativeDecimal,
  /** The Balancing Reserve Level, in MWh. */
  brl: nonNegativeDecimal,
  actions: z.array(action.extend({ unpriced: z.boolean().optional() })),
});

/** The annex ranks by price. It leaves out an action that the reader marked as unpriced, and refuses any other null. */
export const taggingInput = annexInput.transform(({ actions, ...terms }, context) => {
  actions.forEach(({ price, unpriced }, index) => {
    if (price === null && !unpriced)
      context.addIssue({
        code: "custom",
        path: ["actions", index, "price"],
        message: "must be a number, such as 12.5",
      });
  });
  return { ...terms, actions: actions.filter(({ price }) => price !== null) };
});

export type Action = z.output<typeof action>;
export type TaggingInput = z.output<typeof taggingInput>;
