import { z } from "zod";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, roundDown } from "@/lib/exact/decimal";
import { formatDate, formatMoney } from "@/lib/exact/format";
import { nonNegativeDecimal, parseInput, requiredText } from "@/lib/exact/schemas";
import { deliveryCalendar } from "./calendar";
import { MINIMUM_IN_ISSUE_MILLIONS } from "./contract";
import { firstCouponChoices, needsFirstCouponDate, type Gilt } from "./coupons";
import { GILT_KINDS, KIND_TERMS, type Reason } from "./gilt-kinds";
import { addMonths } from "./london-days";
import { notInIssueProblems, priceFactorOn, type PriceFactor } from "./price-factor";
import { calendarDate, checkGiltDates, coupon, deliveryMonth, giltFields } from "./schemas";
import { notionalCoupon, optional, rows, wholeNumber } from "./schemas";

const MAX_MONTHS = 1200;

export const candidateGilt = z
  .object({
    ...giltFields,
    name: requiredText(100),
    kind: z.enum(GILT_KINDS, `must be one of ${GILT_KINDS.join(", ")}`),
    coupon: optional(coupon),
    maturity: optional(calendarDate),
    amountMillions: optional(nonNegativeDecimal),
  })
  .superRefine((gilt, context) => {
    checkGiltDates(gilt, context);
    for (const field of ["coupon", "maturity"] as const) {
      if (gilt.kind === "conventional" && gilt[field] === undefined) {
        context.addIssue({ code: "custom", path: [field], message: "is required for a conventional gilt" });
      }
    }
  });
export type CandidateGilt = z.output<typeof candidateGilt>;

/** A notice nominates a gilt by its name. */
function checkNames(gilts: { name: string }[], context: z.RefinementCtx): void {
  const seen = new Set<string>();
  gilts.forEach(({ name }, index) => {
    if (name && seen.has(name))
      context.addIssue({ code: "custom", path: [index, "name"], message: "is the name of an earlier gilt" });
    seen.add(name);
  });
}

const listInput = z
  .object({
    deliveryMonth,
    notionalCoupon,
    shortestMonths: wholeNumber(1, MAX_MONTHS),
    longestMonths: wholeNumber(1, MAX_MONTHS),
    gilts: rows(candidateGilt).superRefine(checkNames),
  })
  .refine((input) => input.longestMonths >= input.shortestMonths, {
    path: ["longestMonths"],
    error: "must not be less than the shortest maturity",
  });

export interface ListEntry {
  name: string;
  /** Null without a fixed coupon and a maturity date. */
  gilt: Gilt | null;
  deliverable: boolean;
  /** Every test that the gilt fails or, if it fails none, why it is in. */
  reasons: Reason[];
  /** Given for any conventional gilt in issue on the first day of the month, in the list or not. */
  factor: PriceFactor | null;
  /** The dates to choose from, when the figures depend on a first coupon date that was not given. */
  firstCouponChoices: IsoDate[];
}

export interface DeliverableList {
  earliestMaturity: IsoDate;
  latestMaturity: IsoDate;
  /** In the order given. */
  entries: ListEntry[];
}

interface Limits {
  earliestMaturity: IsoDate;
  latestMaturity: IsoDate;
  publishedBy: IsoDate;
}

function millions(amount: string | number): string {
  return `${formatMoney("£", roundDown(amount, 0), 0)}m`;
}

function failures({ kind, maturity, issueDate, amountMillions }: CandidateGilt, limits: Limits): Reason[] {
  const { bar } = KIND_TERMS[kind];
  const failed = bar ? [bar] : [];
  if (maturity && maturity < limits.earliestMaturity) {
    failed.push({ clause: "3.02(a)", text: `Matures before ${formatDate(limits.earliestMaturity)}` });
  }
  if (maturity && maturity > limits.latestMaturity) {
    failed.push({ clause: "3.02(a)", text: `Matures after ${formatDate(limits.latestMaturity)}` });
  }
  if (amountMillions !== undefined && dec(amountMillions).lt(MINIMUM_IN_ISSUE_MILLIONS)) {
    const text = `${millions(amountMillions)} in issue, under ${millions(MINIMUM_IN_ISSUE_MILLIONS)}`;
    failed.push({ clause: "3.02(i)", text });
  }
  if (issueDate > limits.publishedBy) {
    failed.push({
      clause: "3.01",
      text: `First issued after the list is due, ${formatDate(limits.publishedBy)}`,
    });
  }
  return failed;
}

function admission({ amountMillions }: CandidateGilt): Reason {
  const size =
    amountMillions === undefined ? "size not given, so not checked" : `${millions(amountMillions)} in issue`;
  return { clause: "3.02", text: `Conventional, in range, ${size}` };
}

/** The List of Deliverable Gilts (term 3), with Price Factors (term 4). */
export function calcGiltList(raw: unknown): DeliverableList {
  const input = parseInput(listInput, raw);
  const firstDay = `${input.deliveryMonth}-01`;
  const earliestMaturity = addMonths(firstDay, input.shortestMonths);
  const latestMaturity = addMonths(firstDay, input.longestMonths);
  const publishedBy = deliveryCalendar(input.deliveryMonth).listPublishedBy;

  const entries = input.gilts.map((candidate): ListEntry => {
    const { name, kind, coupon, maturity, issueDate, firstCouponDate } = candidate;
    const gilt = coupon && maturity ? { coupon, maturity, issueDate, firstCouponDate } : null;
    const isValued =
      gilt !== null && kind === "conventional" && notInIssueProblems(gilt, firstDay, firstDay).length === 0;
    const failed = failures(candidate, { earliestMaturity, latestMaturity, publishedBy });
    return {
      name,
      gilt,
      deliverable: failed.length === 0,
      reasons: failed.length === 0 ? [admission(candidate)] : failed,
      factor: isValued ? priceFactorOn(gilt, firstDay, input.notionalCoupon) : null,
      firstCouponChoices: isValued && needsFirstCouponDate(gilt, firstDay) ? firstCouponChoices(gilt) : [],
    };
  });
  return { earliestMaturity, latestMaturity, entries };
}
