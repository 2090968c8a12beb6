import { z } from "zod";
import { reasonText } from "@/lib/ledger/base/inputs";
import { getPoolPriceDay } from "@/lib/operations/pool-prices/get-pool-prices";
import { MAX_PERIODS, savePoolPrices } from "@/lib/operations/pool-prices/save-pool-prices";
import { storedPeriodSchema } from "@/lib/settlement/schemas";
import { endpoint } from "../endpoint";
import { month } from "../schemas/delivery";
import { date, dateParam, decimal, instant } from "../schemas/values";

export const POOL_PRICE_ENDPOINTS = [
  endpoint({
    id: "savePoolPrices",
    method: "POST",
    path: "/pool-prices",
    summary: "Save pool prices",
    description:
      "Stores all of them or none, as a new version of each Irish day that they change. Sending the same again changes nothing. No statement changes until the desk revises its month. The prices in the example are invented.",
    scopes: ["quotes:write"],
    body: {
      periods: z
        .array(storedPeriodSchema.strict())
        .max(MAX_PERIODS, `must have at most ${MAX_PERIODS} periods`)
        .describe(
          "As `dc-desk read pool-prices` prints them: a start with its zone, 15, 30 or 60 minutes, and €/MWh.",
        ),
      source: reasonText.optional().describe("Where they came from, for the log."),
      preview: z.boolean().optional().describe("Say what would change, and store nothing."),
    },
    example: {
      periods: [
        { start: "2011-06-29T16:00:00Z", minutes: 30, price: "84.15" },
        { start: "2011-06-29T16:30:00Z", minutes: 30, price: "91.02" },
      ],
    },
    response: z
      .object({
        days: z.array(
          z.object({
            date,
            added: z.int().describe("Periods that had no price."),
            corrected: z.int().describe("Periods that had another."),
            complete: z.boolean(),
          }),
        ),
        staleMonths: z
          .array(z.object({ roundId: z.string(), month }))
          .describe("Issued months that these prices change."),
      })
      .meta({ id: "SavedPoolPrices", description: "What saving pool prices changed." }),
    run: savePoolPrices,
  }),
  endpoint({
    id: "getPoolPrices",
    method: "GET",
    path: "/pool-prices/{date}",
    summary: "Read a day's pool prices",
    description: "Those in force for one Irish day, and the times that have none.",
    scopes: ["quotes:write", "reports:read"],
    params: { date: dateParam },
    response: z
      .object({
        date,
        version: z.int().describe("0 if the day has never had a price."),
        complete: z.boolean(),
        periods: z.array(z.object({ start: instant, minutes: z.int(), price: decimal("In €/MWh.") })),
        gaps: z.array(z.object({ from: instant, to: instant })),
      })
      .meta({ id: "DayPoolPrices", description: "One day's pool prices." }),
    run: getPoolPriceDay,
  }),
];
