import { z } from "zod";
import { isoDate } from "@/lib/exact/schemas";
import { recordId } from "@/lib/ledger/base/inputs";
import { idempotencyKey } from "@/lib/ledger/decisions/submission";
import { getSupplierHome } from "@/lib/operations/elections/get-supplier-home";
import { pageElections } from "@/lib/operations/elections/page-elections";
import { previewElection } from "@/lib/operations/elections/preview-election";
import { getElection } from "@/lib/operations/elections/read-elections";
import { submitApiElection } from "@/lib/operations/elections/submit-election";
import { DECLARATION } from "@/lib/rules/explain";
import { percentGrid } from "@/lib/rules/schemas";
import { endpoint } from "../endpoint";
import { pageQuery, pageSchema, toPage } from "../paging";
import { electionSchema, previewSchema, toElection, toPreview } from "../schemas/elections";
import { positionSchema, toPosition } from "../schemas/position";
import { roundParams } from "../schemas/values";

const percent = percentGrid.describe(
  "Percentages by product and then by quarter. A cell that is left out or zero is not elected.",
);

const date = isoDate
  .optional()
  .describe(
    "The trading date that you mean. If the election is received on another day, it is refused with 422 and nothing is stored.",
  );

const example = {
  percent: { baseload: { "2011-Q4": "25", "2012-Q1": "10" }, peak: { "2012-Q1": "15" } },
  declarationAccepted: true,
};

const declarationAccepted = z
  .literal(true, "must be true: an election is made under the Subscription Rules and the Master Agreement")
  .describe(DECLARATION);

export const ELECTION_ENDPOINTS = [
  endpoint({
    id: "getPosition",
    method: "GET",
    path: "/rounds/{roundId}/position",
    summary: "Read your position",
    description:
      "Your eligibility, what you have taken and your cover. On a trading morning it also has each cell's limit and today's maximum election.",
    scopes: ["trading:read"],
    params: roundParams,
    response: positionSchema,
    run: async (context, input) => toPosition(await getSupplierHome(context, input)),
  }),
  endpoint({
    id: "previewElection",
    method: "POST",
    path: "/rounds/{roundId}/election-previews",
    summary: "Preview an election",
    description:
      "Decides an election as if an authorised trader sent it now, and stores nothing. Before the window opens on a trading day, it gives the lines beside the refusal.",
    scopes: ["trading:read", "elections:write"],
    params: roundParams,
    body: {
      date,
      percent,
      declarationAccepted: z
        .boolean()
        .optional()
        .describe("Ignored, so that one body serves to preview and to submit."),
    },
    example,
    response: previewSchema,
    run: async (context, input) => toPreview(await previewElection(context, input)),
  }),
  endpoint({
    id: "submitElection",
    method: "POST",
    path: "/rounds/{roundId}/elections",
    summary: "Submit an election",
    description:
      "Binding: the day's first valid election stands and cannot be changed. 201 means that it is on disk, not that it was accepted, because a refused election is kept on record too: read `status`. If no answer comes, or a 5xx, send the same body with the same key. You get the first receipt, even after the close.",
    scopes: ["elections:write"],
    allowance: "elections",
    params: roundParams,
    headers: {
      "Idempotency-Key": idempotencyKey.meta({
        description:
          "Yours to choose: new for each election, and the same for each retry of it. It never expires, and all of your supplier's tokens share it.",
        examples: ["2011-06-30-first"],
      }),
    },
    body: { date, percent, declarationAccepted },
    example,
    status: 201,
    response: electionSchema,
    conflict:
      "The key belongs to an election that asked for something else, or the day became final before this one could be recorded.",
    run: async (context, { "Idempotency-Key": key, ...input }) =>
      toElection(await submitApiElection(context, { idempotencyKey: key, ...input })),
  }),
  endpoint({
    id: "listElections",
    method: "GET",
    path: "/rounds/{roundId}/elections",
    summary: "List elections",
    description:
      "From every channel, refused ones too, earliest first. A supplier gets its own; the desk and regulators get everyone's.",
    scopes: ["trading:read", "reports:read"],
    params: roundParams,
    query: pageQuery,
    response: pageSchema(electionSchema),
    run: async (context, input) => {
      const page = toPage(await pageElections(context, input), input.offset);
      return { ...page, items: page.items.map(toElection) };
    },
  }),
  endpoint({
    id: "getElection",
    method: "GET",
    path: "/elections/{reference}",
    summary: "Read an election",
    description:
      "Its outcome as it stands. Once a supplemental day is final, the lines have their final shares.",
    scopes: ["trading:read", "reports:read"],
    params: {
      reference: recordId.meta({ description: "From the receipt.", examples: ["E110630-7KQ2MXPA"] }),
    },
    response: electionSchema,
    run: async (context, input) => toElection((await getElection(context, input)).receipt),
  }),
];
