import { z } from "zod";
import { requiredText } from "@/lib/exact/schemas";
import type { Context } from "@/lib/ledger/base/context";
import { recordId } from "@/lib/ledger/base/inputs";
import { idempotencyKey } from "@/lib/ledger/decisions/submission";
import { getHoldingsDelivery } from "@/lib/operations/holdings/get-delivery";
import { downloadStatement, statementFormat } from "@/lib/operations/statements/download-statement";
import { getStatement } from "@/lib/operations/statements/get-statement";
import { listDeliveryMonths, listStatements } from "@/lib/operations/statements/list-statements";
import { paymentFields, recordPayment } from "@/lib/operations/statements/payments";
import { queryStatement } from "@/lib/operations/statements/queries";
import { monthSchema } from "@/lib/rules/delivery-terms";
import { endpoint } from "../endpoint";
import { pageQuery, pageSchema, slicePage } from "../paging";
import { month, payable, statement, statementSummary } from "../schemas/delivery";
import { date, decimal, roundParams } from "../schemas/values";

const params = {
  number: recordId.meta({ description: "From the list.", examples: ["2011-12.ALDER.2011-10.S1"] }),
};
const onlyRound = { roundId: roundParams.roundId.optional().describe("Only this round's.") };

async function readStatement(
  context: Context,
  { number }: { number: string },
): Promise<z.input<typeof statement>> {
  const view = await getStatement(context, { number });
  return { ...view, ...view.figures };
}

export const STATEMENT_ENDPOINTS = [
  endpoint({
    id: "listStatements",
    method: "GET",
    path: "/statements",
    summary: "List statements",
    description:
      "The current ones across rounds, latest month first. A supplier gets its own; the desk and regulators get everyone's.",
    scopes: ["trading:read", "reports:read"],
    query: {
      ...onlyRound,
      month: monthSchema.optional().describe("Only this month's, such as 2011-10."),
      ...pageQuery,
    },
    response: pageSchema(statementSummary),
    run: async (context, input) => slicePage(await listStatements(context, input), input),
  }),
  endpoint({
    id: "getStatement",
    method: "GET",
    path: "/statements/{number}",
    summary: "Read a statement",
    description: "Each trade's figures as issued, superseded or not.",
    scopes: ["trading:read", "reports:read"],
    params,
    response: statement,
    run: readStatement,
  }),
  endpoint({
    id: "downloadStatement",
    method: "GET",
    path: "/statements/{number}/file",
    summary: "Download a statement",
    description:
      "The PDF as issued, a workbook that adds the prices, or a CSV of every trade in every period.",
    scopes: ["trading:read", "reports:read"],
    params,
    query: {
      format: statementFormat,
      tradeId: recordId.optional().describe("Only this trade's periods, in a CSV."),
    },
    files: [
      "application/pdf",
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
      "text/csv",
    ],
    download: downloadStatement,
  }),
  endpoint({
    id: "queryStatement",
    method: "POST",
    path: "/statements/{number}/queries",
    summary: "Query a statement",
    description: "The desk is told, and its answer appears on the statement.",
    scopes: ["letters:write"],
    params,
    body: { message: requiredText(2000).describe("What is wrong.") },
    example: { message: "The price at 17:30 on 22 October differs from ours." },
    status: 201,
    response: statement,
    conflict: "The statement has been superseded, or an earlier query is not yet answered.",
    run: async (context, input) => {
      await queryStatement(context, input);
      return readStatement(context, input);
    },
  }),
  endpoint({
    id: "recordPayment",
    method: "POST",
    path: "/statements/{number}/payments",
    summary: "Record a payment",
    description:
      "It counts against the statement's month. The same reference and amount are refused a second time, and so is more than is owed unless `overpaid` is true.",
    scopes: ["payments:write"],
    params,
    headers: {
      "Idempotency-Key": idempotencyKey
        .optional()
        .describe("Yours to choose. A retry with the same key and body records nothing more."),
    },
    body: paymentFields,
    example: { payer: "buyer", amountEur: "1000.00", paidOn: "2011-11-07", reference: "BANK-1" },
    status: 201,
    response: statement,
    run: async (context, { "Idempotency-Key": key, ...input }) => {
      await recordPayment(context, { ...input, idempotencyKey: key });
      return readStatement(context, input);
    },
  }),
  endpoint({
    id: "listDeliveryMonths",
    method: "GET",
    path: "/rounds/{roundId}/months",
    summary: "Read a round's totals by month",
    description: "Each month of delivery, with its current statements added up.",
    scopes: ["reports:read"],
    params: roundParams,
    query: pageQuery,
    response: pageSchema(
      z
        .object({
          month,
          dueOn: date.describe("When its statements are due."),
          days: z.int(),
          daysPriced: z.int(),
          statements: z.int(),
          overdue: z.int().describe("How many statements are unpaid after their date."),
          ...payable,
          sellerToPay: decimal("What the seller has yet to pay."),
          buyersToPay: decimal("What buyers have yet to pay."),
        })
        .meta({ id: "MonthTotals", description: "A round's month of delivery." }),
    ),
    run: async (context, input) => slicePage(await listDeliveryMonths(context, input), input),
  }),
  endpoint({
    id: "getHoldingsDelivery",
    method: "GET",
    path: "/holdings/delivery",
    summary: "Read how far your holdings have paid out",
    description: "For each round. Euro amounts are positive from the seller to you.",
    scopes: ["trading:read"],
    query: { ...onlyRound, ...pageQuery },
    response: pageSchema(
      z
        .object({
          roundId: z.string(),
          settledMwh: decimal("In the current statements."),
          settledEur: decimal("Their net."),
          soFarEur: decimal("The net of the days that have prices and no statement yet."),
          soFarThrough: date.nullable(),
          leftMwh: decimal("From the first day without pool prices."),
          leftEur: decimal("(ESTSEM − strike) × leftMwh."),
          estsemDate: date,
        })
        .meta({ id: "RoundDelivery", description: "What is settled, the month so far, and what is left." }),
    ),
    run: async (context, input) => slicePage(await getHoldingsDelivery(context, input), input),
  }),
];
