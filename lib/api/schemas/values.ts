import { z } from "zod";
import { isoDate } from "@/lib/exact/schemas";
import { recordId } from "@/lib/ledger/base/inputs";
import { PRODUCTS, type Grid } from "@/lib/rules/cells";

// An answer's schemas check shape alone, which the compiler has already proved, so that no stored election
// can be answered with a fault. Formats are annotations, and the tests hold answers to them.

export function decimal(description: string): z.ZodString {
  return z.string().meta({ format: "decimal", description });
}

export const date = z.string().meta({ format: "date" });
export const instant = z.string().meta({ format: "date-time" });

export const windowName = z.enum(["initial", "supplemental"]);

export const cell = {
  product: z.enum(PRODUCTS),
  quarter: z.string().describe("The delivery quarter, such as 2011-Q4."),
};

export function grid<Value>(value: z.ZodType<unknown, Value>): z.ZodType<unknown, Grid<Value>> {
  const quarters = z.record(z.string(), value).optional();
  return z.object(Object.fromEntries(PRODUCTS.map((product) => [product, quarters])));
}

export const roundParams = {
  roundId: recordId.meta({ description: "The round's short code.", examples: ["2011-12"] }),
};

export const dateParam = isoDate.meta({
  format: "date",
  description: "An Irish date.",
  examples: ["2011-06-29"],
});
