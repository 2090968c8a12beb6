import { z } from "zod";
import { requiredText } from "@/lib/exact/schemas";
import type { Context } from "@/lib/ledger/base/context";
import { recordId } from "@/lib/ledger/base/inputs";
import { acceptLetters } from "@/lib/operations/confirmations/accept-letters";
import { askCorrection } from "@/lib/operations/confirmations/corrections";
import { getLetterPdf } from "@/lib/operations/confirmations/letter-pdf";
import { pageTrades } from "@/lib/operations/confirmations/page-trades";
import { getLetter } from "@/lib/operations/confirmations/read-letters";
import { LETTER_STATUS_NAMES, type LetterStatus } from "@/lib/reports/trade-tables";
import { endpoint } from "../endpoint";
import { pageQuery, pageSchema, toPage } from "../paging";
import { cell, date, dateParam, decimal, instant, roundParams, windowName } from "../schemas/values";

const letterFacts = {
  number: z.string(),
  status: z.enum(Object.keys(LETTER_STATUS_NAMES) as LetterStatus[]),
  strikeEur: decimal("The strike price, in €/MWh."),
};

const trade = z
  .object({
    id: z.string(),
    roundId: z.string(),
    supplierId: z.string(),
    supplierName: z.string(),
    date,
    window: windowName,
    electionReference: z.string().describe("Empty if an amendment made the trade on a day with no election."),
    receivedAt: instant,
    ...cell,
    percent: decimal("The share traded."),
    mw: decimal("The quantity."),
    mwh: decimal("The energy."),
    coverEur: decimal("The credit cover that it uses."),
    letter: z
      .object({ ...letterFacts, version: z.int(), notionalEur: decimal("mwh × strikeEur.") })
      .nullable()
      .describe("The current confirmation letter. Null until the day is priced and confirmed."),
  })
  .meta({ id: "Trade", description: "A line with volume on a final day." });

const letter = z
  .object({
    ...letterFacts,
    roundId: z.string(),
    date: date.describe("The trading day."),
    electionReference: z.string(),
    accepted: z.object({ by: z.string().nullable(), at: instant }).nullable(),
    versions: z.array(z.string()).describe("The numbers of the trade's letters, the current one first."),
    requests: z.array(
      z
        .object({
          message: z.string(),
          askedBy: z.string(),
          askedAt: instant,
          reply: z
            .object({ answer: z.string().nullable(), by: z.string().nullable(), at: instant })
            .nullable(),
        })
        .meta({ id: "CorrectionRequest", description: "A correction asked for, and the desk's answer." }),
    ),
  })
  .meta({ id: "Letter", description: "A Transaction Confirmation Letter." });

const params = {
  number: recordId.meta({ description: "From a trade's `letter`.", examples: ["2011-12.ALDER.0001"] }),
};

async function readLetter(context: Context, { number }: { number: string }): Promise<z.input<typeof letter>> {
  const view = await getLetter(context, { number });
  return { ...view, strikeEur: view.strike.strike };
}

export const TRADE_ENDPOINTS = [
  endpoint({
    id: "listTrades",
    method: "GET",
    path: "/rounds/{roundId}/trades",
    summary: "List trades",
    description:
      "By date and id, each with its current letter and as last amended. A cancelled trade is left out. A supplier gets its own; the desk and regulators get everyone's.",
    scopes: ["trading:read", "reports:read"],
    params: roundParams,
    query: { date: dateParam.optional().describe("Only this trading day's."), ...pageQuery },
    response: pageSchema(trade),
    run: async (context, input) => toPage(await pageTrades(context, input), input.offset),
  }),
  endpoint({
    id: "getLetter",
    method: "GET",
    path: "/letters/{number}",
    summary: "Read a letter's status",
    description: "Whether it is accepted, queried or superseded, or cancels its trade.",
    scopes: ["trading:read", "reports:read"],
    params,
    response: letter,
    run: readLetter,
  }),
  endpoint({
    id: "downloadLetter",
    method: "GET",
    path: "/letters/{number}/pdf",
    summary: "Download a letter",
    description: "The PDF exactly as it was issued, superseded or not.",
    scopes: ["trading:read", "reports:read"],
    params,
    files: ["application/pdf"],
    download: getLetterPdf,
  }),
  endpoint({
    id: "acceptLetter",
    method: "POST",
    path: "/letters/{number}/acceptance",
    summary: "Accept a letter",
    description: "Takes no body. Accepting a letter again changes nothing, so it is safe to retry.",
    scopes: ["letters:write"],
    params,
    response: letter,
    conflict: "The letter has been superseded.",
    run: async (context, { number }) => {
      const { roundId } = await getLetter(context, { number });
      await acceptLetters(context, { roundId, numbers: [number] });
      return readLetter(context, { number });
    },
  }),
  endpoint({
    id: "askCorrection",
    method: "POST",
    path: "/letters/{number}/correction-requests",
    summary: "Ask for a correction",
    description: "The desk is told, and its answer appears on the letter.",
    scopes: ["letters:write"],
    params,
    body: { message: requiredText(2000).describe("What is wrong.") },
    example: { message: "The gas quote differs from ours." },
    status: 201,
    response: letter,
    conflict: "The letter has been superseded, or an earlier request is not yet answered.",
    run: async (context, { number, message }) => {
      const { roundId } = await getLetter(context, { number });
      await askCorrection(context, { roundId, number, message });
      return readLetter(context, { number });
    },
  }),
];
