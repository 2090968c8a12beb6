import { z } from "zod";
import { getPriceSeries } from "@/lib/operations/days/get-price-series";
import { endpoint } from "../endpoint";
import { pageQuery, pageSchema, slicePage } from "../paging";
import { date, decimal, grid, roundParams, windowName } from "../schemas/values";

const marketDay = z
  .object({
    date,
    window: windowName,
    strikesEur: grid(decimal("€/MWh."))
      .nullable()
      .describe("The day's strike prices as last confirmed. Null until it is confirmed."),
    cumulativeMw: grid(decimal("MW.")).describe("Sold to all suppliers, up to and including this day."),
  })
  .meta({ id: "MarketDay", description: "A final day's prices and cumulative totals." });

export const PRICES_ENDPOINT = endpoint({
  id: "listPrices",
  method: "GET",
  path: "/rounds/{roundId}/prices",
  summary: "Read the history of strikes and totals",
  description: "Each final day, earliest first. No supplier is named.",
  scopes: ["trading:read", "reports:read"],
  params: roundParams,
  query: pageQuery,
  response: pageSchema(marketDay),
  run: async (context, input) => slicePage(await getPriceSeries(context, input), input),
});
