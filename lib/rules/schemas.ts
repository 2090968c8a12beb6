import { z } from "zod";
import { dec } from "@/lib/exact/decimal";
import { decimalText, isoDate, nonNegativeDecimal, positiveDecimal } from "@/lib/exact/schemas";
import { gridCells, isQuarter, makeGrid, PRODUCTS, valueAt, type Grid } from "./cells";
import { FUELS, type Formula, type FuelRanges } from "./formula";
import type { Market } from "./fuel-prices";

export const productSchema = z.enum(PRODUCTS, { error: `must be one of ${PRODUCTS.join(", ")}` });
export const quarterSchema = z.string().refine(isQuarter, "must be a quarter, such as 2011-Q4");

/** Null and blank text mean that there is no value. */
export function blankable<Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> {
  return z.preprocess(
    (value) => (value === null || (typeof value === "string" && value.trim() === "") ? undefined : value),
    schema.optional(),
  );
}

/** A grid whose blank cells are left out. */
export function gridOf<Value>(schema: z.ZodType<Value>): z.ZodType<Grid<Value>, Grid<unknown>> {
  return z
    .partialRecord(productSchema, z.record(quarterSchema, blankable(schema)))
    .transform((grid): Grid<Value> => makeGrid(gridCells(grid), (cell) => valueAt(grid, cell)));
}

export const percentGrid = gridOf(nonNegativeDecimal);

/** Bounds that keep every product of them within the database's columns. */
export const mwSchema = nonNegativeDecimal.refine(
  (mw) => dec(mw).lt(1_000_000),
  "must be under 1,000,000 MW",
);
export const mwGrid = gridOf(mwSchema);
export const priceGrid = gridOf(
  positiveDecimal.refine((price) => dec(price).lt(1_000_000), "must be under €1,000,000"),
);

const fuelSchema = z.enum(FUELS, { error: `must be one of ${FUELS.join(", ")}` });

export const formulaSchema = z.object({
  constant: decimalText,
  terms: z
    .array(
      z.object({
        coefficient: decimalText,
        fuels: z.array(fuelSchema).min(1, "must name one fuel or two").max(2, "must name one fuel or two"),
      }),
    )
    .max(50),
}) satisfies z.ZodType<Formula>;

export const fuelRangesSchema = z.partialRecord(
  fuelSchema,
  z
    .object({ low: nonNegativeDecimal, high: nonNegativeDecimal })
    .refine(({ low, high }) => dec(low).lte(high), {
      path: ["high"],
      error: "must not be below the low end",
    }),
) satisfies z.ZodType<FuelRanges>;

const carbonSettlements = z
  .array(z.object({ date: isoDate, year: z.int(), settle: blankable(nonNegativeDecimal) }))
  .superRefine((quotes, context) => {
    const seen = new Map<string, string>();
    quotes.forEach(({ date, year, settle = "0" }, index) => {
      if (!dec(seen.get(`${date} ${year}`) ?? settle).eq(settle)) {
        context.addIssue({
          code: "custom",
          path: [index],
          message: `gives December ${year} a second price on ${date}`,
        });
      }
      seen.set(`${date} ${year}`, settle);
    });
  });

export const marketSchema = z.object({
  gbpPerEur: blankable(positiveDecimal),
  usdPerEur: blankable(positiveDecimal),
  gasPencePerTherm: z.record(quarterSchema, blankable(positiveDecimal)).default({}),
  coalUsdPerTonne: z
    .record(
      quarterSchema,
      blankable(z.object({ bid: blankable(positiveDecimal), ask: blankable(positiveDecimal) })),
    )
    .default({}),
  carbonEurPerTonne: carbonSettlements.default([]),
}) satisfies z.ZodType<Market>;
