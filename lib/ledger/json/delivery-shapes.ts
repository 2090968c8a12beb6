// What is stored of pool prices, statements and margin.
import { z } from "zod";
import type { StatementHeading } from "@/lib/reports/statement-tables";
import type { Quoted } from "@/lib/settlement/estsem";
import type { DayPeriod } from "@/lib/settlement/pool-days";
import type { MarginPosition } from "@/lib/settlement/positions";
import type { StatementFigures } from "@/lib/settlement/statements";
import { letterhead } from "./document-shapes";
import { cell, day, decimal, decimals, formulae, market, text } from "./round-shapes";

export const periods: z.ZodType<DayPeriod[]> = z.array(z.tuple([z.int(), z.int(), decimal]));

const contract = cell.extend({ id: text, ...decimals("mw", "strike") });
const payable = decimals("mwh", "toBuyer", "toSeller", "net");

export const statementFigures: z.ZodType<StatementFigures> = z.object({
  ...payable,
  trades: z.array(contract.extend(payable)),
  priceCap: decimal.nullable(),
  priceVersions: z.record(day, z.int()),
  revision: z
    .object({
      supersedes: text,
      ...decimals("netBefore", "difference"),
      trades: z.array(
        z.object({
          id: text,
          product: cell.shape.product,
          netBefore: decimal.nullable(),
          net: decimal.nullable(),
          difference: decimal,
        }),
      ),
    })
    .nullable(),
});

export const statementHeading: z.ZodType<StatementHeading> = letterhead.extend({
  roundName: text,
  buyer: text,
  address: text,
});

export const quoted: z.ZodType<Quoted> = z.object({ date: day, formulae, market });

export const margin = z.object(
  decimals("forwardExposure", "receivables", "exposure", "coverHeld", "call", "surplus"),
);

export const marginPosition: z.ZodType<MarginPosition> = margin.extend({
  ...decimals("estsemPercent", "callRoundingEur"),
  supplierId: text,
  trades: z.array(contract.extend({ ...decimals("mwhLeft", "forwardExposure"), estsem: decimal.nullable() })),
  months: z.array(z.object({ month: text, through: day.nullable(), ...decimals("net", "paid", "owed") })),
});
