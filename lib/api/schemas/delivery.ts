import { z } from "zod";
import { CALL_STATUS_NAMES, type CallStatus } from "@/lib/ledger/delivery/margin-calls";
import { STATEMENT_STATUS_NAMES, type StatementStatus } from "@/lib/ledger/delivery/statements";
import { cell, date, decimal, grid, instant } from "./values";

export const month = z.string().describe("A month in Irish time, such as 2011-10.");

export const payable = {
  mwh: decimal("The energy delivered."),
  toBuyer: decimal("What the seller owes for periods above the strike, in euro."),
  toSeller: decimal("What the buyer owes for periods below it."),
  net: decimal("toBuyer less toSeller. The seller pays when it is positive."),
};

const contract = { id: z.string(), ...cell, mw: decimal("The quantity."), strike: decimal("In €/MWh.") };

const summary = {
  number: z.string(),
  roundId: z.string(),
  supplierId: z.string(),
  supplierName: z.string(),
  month,
  version: z.int(),
  issuedAt: instant,
  dueOn: date,
  ...payable,
  paid: decimal("For the month, against any version. Positive from the seller to the buyer."),
  outstanding: decimal("net less paid."),
  status: z.enum(Object.keys(STATEMENT_STATUS_NAMES) as StatementStatus[]),
  queried: z.boolean().describe("A query awaits the desk's answer."),
};

export const statementSummary = z
  .object(summary)
  .meta({ id: "StatementSummary", description: "A supplier's month in a round." });

export const statement = z
  .object({
    ...summary,
    reason: z.string().nullable().describe("Why it was revised."),
    versions: z.array(z.string()).describe("The numbers of the month's statements, the current one first."),
    trades: z.array(z.object({ ...contract, ...payable })),
    priceCap: decimal("In €/MWh.").nullable(),
    revision: z
      .object({
        supersedes: z.string(),
        netBefore: decimal("That statement's net."),
        difference: decimal("net less netBefore."),
      })
      .nullable(),
    payments: z.array(
      z.object({
        id: z.string(),
        amountEur: decimal("Positive from the seller to the buyer."),
        paidOn: date,
        reference: z.string(),
        reversesId: z.string().nullable(),
      }),
    ),
    queries: z.array(
      z.object({
        message: z.string(),
        askedBy: z.string(),
        askedAt: instant,
        reply: z.object({ answer: z.string().nullable(), by: z.string().nullable(), at: instant }).nullable(),
      }),
    ),
  })
  .meta({ id: "Statement", description: "A statement as issued, with its month's payments and queries." });

export const margin = {
  forwardExposure: decimal("The sum over the trades, in euro."),
  receivables: decimal("What the buyer owes for the days before, net, and has not paid."),
  exposure: decimal("forwardExposure plus receivables."),
  coverHeld: decimal("In the cover ledger, and not expired."),
  call: decimal("exposure less coverHeld, rounded up."),
  surplus: decimal("coverHeld less any positive exposure."),
};

export const run = {
  number: z.int(),
  runAt: instant,
  from: date.describe("The first day without pool prices."),
  estsem: grid(decimal("In €/MWh.")),
  quotesDate: date.nullable().describe("The day whose quotes gave the prices that were not typed."),
};

export const position = z
  .object({
    ...margin,
    trades: z.array(
      z.object({
        ...contract,
        mwhLeft: decimal("From the run's `from`."),
        estsem: decimal("Null when nothing is left.").nullable(),
        forwardExposure: decimal("In euro."),
      }),
    ),
    months: z.array(
      z.object({
        month,
        through: date.nullable(),
        net: decimal("Of the days up to `through`."),
        paid: decimal("Positive from the seller to the buyer."),
        owed: decimal("paid less net."),
      }),
    ),
  })
  .meta({ id: "MarginPosition", description: "One supplier's margin in one run, with its working." });

export const call = z
  .object({
    number: z.string(),
    supplierId: z.string(),
    runNumber: z.int(),
    amountEur: decimal("What was called."),
    requiredEur: decimal("The call is met once this much cover is held."),
    shortEur: decimal("What has yet to be lodged."),
    issuedAt: instant,
    dueOn: date,
    metAt: instant.nullable(),
    status: z.enum(Object.keys(CALL_STATUS_NAMES) as CallStatus[]),
  })
  .meta({ id: "MarginCall", description: "A call for more cover." });
