import { z } from "zod";
import { reasonText, recordId } from "@/lib/ledger/base/inputs";
import { CORRECTION_NAMES, type CorrectionKind } from "@/lib/ledger/corrections/register";
import { getAmendment, listAmendments } from "@/lib/operations/amendments/read-amendments";
import { agreeAmendment, declineAmendment } from "@/lib/operations/amendments/settle-amendment";
import { listCorrections } from "@/lib/operations/corrections/read-corrections";
import { endpoint } from "../endpoint";
import { pageQuery, pageSchema, slicePage } from "../paging";
import { cell, date, decimal, instant, roundParams } from "../schemas/values";

const correction = z
  .object({
    id: z.string(),
    kind: z.enum(Object.keys(CORRECTION_NAMES) as CorrectionKind[]),
    supplierId: z.string().nullable().describe("Null if it concerns the whole round."),
    date: date.nullable().describe("The first trading day that it bears on."),
    summary: z.string(),
    reason: z.string(),
    madeBy: z.string(),
    approvedBy: z.string().nullable(),
    madeAt: instant,
  })
  .meta({ id: "Correction", description: "A slip that was put right." });

const amendment = z
  .object({
    id: z.string(),
    roundId: z.string(),
    supplierId: z.string(),
    date: date.describe("The confirmed day that it restates."),
    status: z.enum(["proposed", "agreed", "declined", "withdrawn"]),
    reason: z.string(),
    cells: z.array(
      z.object({
        ...cell,
        beforePercent: decimal("The trade's percentage before it."),
        percent: decimal("After it. 0 cancels the trade."),
      }),
    ),
    eligibility: z
      .array(z.object({ ...cell, beforeMw: decimal("As mistyped."), afterMw: decimal("As corrected.") }))
      .describe(
        "Where it corrects an eligibility, in place of `cells`. Every confirmed trade in these cells keeps its percentage, and `date` is the first one's.",
      ),
    proposedAt: instant,
    settledBy: z.string().nullable(),
    settledAt: instant.nullable(),
    note: z.string().nullable().describe("Why it was declined or withdrawn."),
  })
  .meta({ id: "Amendment", description: "One supplier's percentages for one day, restated by agreement." });

const params = {
  amendmentId: recordId.meta({ description: "An amendment's `id`.", examples: ["A110627-23456789"] }),
};

export const CORRECTION_ENDPOINTS = [
  endpoint({
    id: "listCorrections",
    method: "GET",
    path: "/rounds/{roundId}/corrections",
    summary: "List corrections",
    description: "The register, oldest first. A supplier gets its own, and those of the whole round.",
    scopes: ["trading:read", "reports:read"],
    params: roundParams,
    query: pageQuery,
    response: pageSchema(correction),
    run: async (context, input) => slicePage(await listCorrections(context, input), input),
  }),
  endpoint({
    id: "listAmendments",
    method: "GET",
    path: "/rounds/{roundId}/amendments",
    summary: "List amendments",
    description:
      "Oldest first. A supplier gets its own. One that is agreed at 0% is how a cancelled trade appears.",
    scopes: ["trading:read", "reports:read"],
    params: roundParams,
    query: pageQuery,
    response: pageSchema(amendment),
    run: async (context, input) => slicePage(await listAmendments(context, input), input),
  }),
  endpoint({
    id: "agreeAmendment",
    method: "POST",
    path: "/amendments/{amendmentId}/agreement",
    summary: "Agree an amendment",
    description:
      "It takes effect at once, and binds you as an election does. Takes no body, and is safe to retry.",
    scopes: ["elections:write"],
    params,
    response: amendment,
    conflict: "It was declined or withdrawn, or must wait until a day is closed.",
    run: async (context, input) => {
      await agreeAmendment(context, input);
      return getAmendment(context, input);
    },
  }),
  endpoint({
    id: "declineAmendment",
    method: "POST",
    path: "/amendments/{amendmentId}/refusal",
    summary: "Decline an amendment",
    description: "The trades stay as they are, and the desk is told why.",
    scopes: ["elections:write", "letters:write"],
    params,
    body: { reason: reasonText },
    example: { reason: "Our form said 21%." },
    response: amendment,
    conflict: "It is already agreed, declined or withdrawn.",
    run: async (context, input) => {
      await declineAmendment(context, input);
      return getAmendment(context, input);
    },
  }),
];
