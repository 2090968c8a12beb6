import { z } from "zod";
import type { Receipt } from "@/lib/ledger/decisions/receipt";
import type { Preview } from "@/lib/operations/elections/preview-election";
import { BARS, type Refusal } from "@/lib/rules/election";
import { ADJUSTMENT_NAMES, explainRefusalOfSent, explainStep, REFUSAL_NAMES } from "@/lib/rules/explain";
import type { Adjustment } from "@/lib/rules/line";
import { cell, date, decimal, grid, instant } from "./values";

export const rule = z
  .enum(Object.keys(ADJUSTMENT_NAMES) as Adjustment[])
  .meta({ id: "Rule", description: "A rule that can lower or reject a line." });

const step = z
  .object({
    rule,
    clause: z.string().describe("The section of the Subscription Rules."),
    before: decimal("The percentage before this step."),
    after: decimal("The percentage after it."),
    explanation: z.string().describe("The step in words, with the figures that it used."),
  })
  .meta({ id: "Step", description: "One lowering of a line's percentage." });

export const basis = {
  baseMw: decimal(
    "What a percentage is of: your eligibility, or in the supplemental window the cell's pool.",
  ),
  mwhPerMw: decimal("The delivery hours of the product in the quarter."),
  baselinePrice: decimal("In €/MWh. It sets the cover needed, and is not the strike price."),
};

const line = z
  .object({
    ...cell,
    askedPercent: decimal("What was asked for."),
    percent: decimal("What is granted. At 0.00 the line is rejected."),
    mw: decimal("percent × baseMw, to three places."),
    mwh: decimal("mw × mwhPerMw."),
    coverEur: decimal("The credit cover that the line uses: mwh × baselinePrice × coverPercent."),
    ...basis,
    coverPercent: decimal("The share of a line's value that must be covered."),
    steps: z.array(step).describe("Why it is less than was asked for, in order. Empty if it is not."),
  })
  .meta({ id: "Line", description: "The decision on one product in one quarter." });

const outcome = {
  date: date.describe("The Irish date of receipt."),
  status: z
    .enum(["accepted", "refused"])
    .describe(
      "An accepted election uses up the day, even if every line is rejected. A refused one does not.",
    ),
  refusal: z
    .object({
      code: z.enum(Object.keys(REFUSAL_NAMES) as Refusal[]),
      cause: z.enum(BARS).nullable().describe("What the desk's records held against it, if anything."),
      explanation: z.string(),
    })
    .meta({ id: "Refusal", description: "Why an election is refused as a whole." })
    .nullable(),
  lines: z.array(line),
  subjectToProRating: z
    .boolean()
    .describe("True in the supplemental window until the day is final: the lines may yet be scaled down."),
};

export const previewSchema = z
  .object(outcome)
  .meta({ id: "Preview", description: "What would come of an election sent now." });

export const electionSchema = z
  .object({
    reference: z.string(),
    roundId: z.string(),
    supplierId: z.string(),
    receivedAt: instant.describe("Stamped when the request arrived."),
    channel: z.enum(["web", "api", "fax", "email"]),
    signatory: z.string(),
    percent: grid(decimal("A percentage.")).describe("What was asked for, by product and then by quarter."),
    ...outcome,
    withdrawal: z
      .object({ at: instant, reason: z.string() })
      .nullable()
      .describe(
        "Set if the desk withdrew a form that it had keyed in. Its supplier then gets an empty `signatory` and `percent`.",
      ),
    auditHash: z.string().describe("The head of the round's audit log once this election was in it."),
  })
  .meta({ id: "Election", description: "The receipt: an election and its outcome as they stand." });

export function toPreview({
  date,
  refusal,
  bar,
  lines,
  subjectToProRating,
  channel = "",
}: Preview & { channel?: string }): z.input<typeof previewSchema> {
  return {
    date,
    status: refusal ? "refused" : "accepted",
    refusal: refusal && {
      code: refusal,
      cause: bar,
      explanation: explainRefusalOfSent(refusal, bar, channel),
    },
    lines: lines.map((each) => ({
      coverEur: each.cover,
      ...each,
      steps: each.steps.map((one) => ({ ...one, explanation: explainStep(one) })),
    })),
    subjectToProRating,
  };
}

export function toElection(receipt: Receipt): z.input<typeof electionSchema> {
  return Object.assign({}, receipt, toPreview(receipt));
}
