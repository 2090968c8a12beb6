import { z } from "zod";
import { ROLE_NAMES, type Role } from "@/lib/ledger/base/actor";
import { getMarket } from "@/lib/operations/days/get-market";
import { getRound } from "@/lib/operations/rounds/get-round";
import { listRounds } from "@/lib/operations/rounds/list-rounds";
import { SCOPE_NAMES } from "@/lib/operations/tokens/scopes";
import { strikesEur } from "@/lib/reports/daily-figures";
import { electionTimes, tradingDays } from "@/lib/rules/calendar";
import { endpoint } from "../endpoint";
import { pageQuery, pageSchema, slicePage } from "../paging";
import { cell, date, decimal, grid, instant, roundParams, windowName } from "../schemas/values";

const roundChoice = z
  .object({
    id: z.string(),
    name: z.string(),
    first: date.describe("When the initial window starts."),
    last: date.describe("When the supplemental window ends."),
  })
  .meta({ id: "RoundListing", description: "A round, in a list." });

const tradingDay = z
  .object({
    date,
    window: windowName,
    opensAt: instant,
    closesAt: instant.describe("An election that arrives at this instant is late."),
  })
  .meta({ id: "TradingDay", description: "A day on which elections are taken." });

const round = z
  .object({
    id: z.string(),
    name: z.string(),
    status: z.enum(["draft", "open", "ended"]),
    cells: z.array(z.object(cell)).describe("What is on offer."),
    days: z.array(tradingDay),
    suspensions: z
      .array(z.object({ from: instant, until: instant.nullable() }))
      .describe("When no election is taken. Without `until`, the window has not resumed."),
    minimumPercent: decimal("A line under this is rejected."),
    dailyMaximumPercent: decimal("A cell's daily maximum is the greater of this and dailyMaximumMw."),
    dailyMaximumMw: decimal("Taken as the nearest whole percentage of the cell's base."),
    coverPercent: decimal("The share of a line's value that must be covered."),
  })
  .meta({ id: "Round", description: "A round's calendar and limits." });

const market = z
  .object({
    totals: z
      .array(z.object({ date, mw: grid(decimal("MW.")) }))
      .describe("The volume sold to all suppliers up to each final day, latest first."),
    prices: z
      .object({ date, strikesEur: grid(decimal("€/MWh.")) })
      .nullable()
      .describe("The strike prices last confirmed."),
  })
  .meta({ id: "Market", description: "What every supplier is told." });

export const ROUND_ENDPOINTS = [
  endpoint({
    id: "getToken",
    method: "GET",
    path: "/token",
    summary: "Check your token",
    description: "Says whom the token acts as, what it may do and when it expires.",
    scopes: [],
    response: z
      .object({
        name: z.string(),
        scopes: z.array(z.enum(SCOPE_NAMES)),
        expiresAt: instant,
        owner: z.object({
          name: z.string(),
          role: z.enum(Object.keys(ROLE_NAMES) as Role[]),
          supplierId: z.string().nullable(),
        }),
        now: instant.describe("The desk's clock, which stamps elections."),
      })
      .meta({ id: "Token", description: "The token that made the request." }),
    run: ({ actor, arrivedAt }, _input, { name, scopes, expiresAt }) =>
      Promise.resolve({
        name,
        scopes,
        expiresAt: expiresAt.toISOString(),
        owner: actor,
        now: arrivedAt.toISOString(),
      }),
  }),
  endpoint({
    id: "listRounds",
    method: "GET",
    path: "/rounds",
    summary: "List rounds",
    description: "Rounds still to end come first, then past ones. A supplier gets only those that it is in.",
    scopes: [],
    query: pageQuery,
    response: pageSchema(roundChoice),
    run: async (context, page) =>
      slicePage(
        (await listRounds(context, {})).filter(({ draft }) => !draft),
        page,
      ),
  }),
  endpoint({
    id: "getRound",
    method: "GET",
    path: "/rounds/{roundId}",
    summary: "Read a round's calendar and limits",
    description: "The cells on offer, each trading day with its hours in UTC, and the daily limits.",
    scopes: [],
    params: roundParams,
    response: round,
    run: async (context, input) => {
      const { terms, ...summary } = context.actor.supplierId
        ? (await getMarket(context, input)).round
        : await getRound(context, input);
      const days = tradingDays(terms).map((day) => {
        const { opensAt, closesAt } = electionTimes(terms, day.date);
        return { ...day, opensAt: opensAt.toISOString(), closesAt: closesAt.toISOString() };
      });
      return { ...terms, ...summary, days };
    },
  }),
  endpoint({
    id: "getMarket",
    method: "GET",
    path: "/rounds/{roundId}/market",
    summary: "Read the market's totals",
    description: "Cumulative volumes of final days, and the last confirmed prices. No supplier is named.",
    scopes: ["trading:read"],
    params: roundParams,
    response: market,
    run: async (context, input) => {
      const { totals, prices } = await getMarket(context, input);
      return { totals, prices: prices && { date: prices.date, strikesEur: strikesEur(prices.strikes) } };
    },
  }),
];
