import { z } from "zod";
import { quoteSchema } from "@/lib/ledger/prices/store-quotes";
import { getQuotes } from "@/lib/operations/prices/get-quotes";
import { saveQuotes } from "@/lib/operations/prices/save-quotes";
import { SERIES, SERIES_UNITS } from "@/lib/rules/quotes";
import { endpoint } from "../endpoint";
import { date, dateParam, decimal } from "../schemas/values";

const MAX_QUOTES = 1000;

const UNITS = SERIES.map((series) => `${series} in ${SERIES_UNITS[series]}`).join(", ");

const storedQuote = z
  .object({
    date,
    series: z.enum(SERIES),
    contract: z.string(),
    settle: decimal("The settlement price, or the exchange rate.").optional(),
    bid: decimal("Coal only.").optional(),
    ask: decimal("Coal only.").optional(),
    source: z.string(),
  })
  .meta({ id: "Quote", description: "A quote in force." });

export const QUOTE_ENDPOINTS = [
  endpoint({
    id: "saveQuotes",
    method: "POST",
    path: "/quotes",
    summary: "Save quotes",
    description:
      "Stores all of them or none. A quote supersedes the one in force, and one with no value withdraws it. Sending the same again changes nothing. No letter changes until the desk confirms or reprices the day. The fuel prices in the example are invented.",
    scopes: ["quotes:write"],
    body: {
      quotes: z
        .array(quoteSchema.strict())
        .max(MAX_QUOTES, `must have at most ${MAX_QUOTES} quotes`)
        .describe(
          `Units: ${UNITS}. The contract is a quarter for gas and coal, a month for carbon, and left out for an exchange rate. Coal has a bid and an ask; the others have settle.`,
        ),
    },
    example: {
      quotes: [
        { date: "2011-06-30", series: "gas", contract: "2011-Q4", settle: "68.25" },
        { date: "2011-06-30", series: "coal", contract: "2011-Q4", bid: "124.10", ask: "124.60" },
        { date: "2011-06-30", series: "gbp", settle: "0.90255" },
      ],
    },
    response: z
      .object({
        changed: z.int().describe("How many differed from those in force."),
        staleDays: z
          .array(z.object({ roundId: z.string(), date }))
          .describe("Confirmed days that now await repricing."),
      })
      .meta({ id: "SavedQuotes", description: "What saving quotes changed." }),
    run: saveQuotes,
  }),
  endpoint({
    id: "getQuotes",
    method: "GET",
    path: "/quotes/{date}",
    summary: "Read a day's quotes",
    description: "Those in force, however they were entered.",
    scopes: ["quotes:write"],
    params: { date: dateParam },
    response: z
      .object({ date, quotes: z.array(storedQuote) })
      .meta({ id: "DayQuotes", description: "One day's quotes." }),
    run: getQuotes,
  }),
];
