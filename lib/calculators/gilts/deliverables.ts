import { z } from "zod";
import type { IsoDate } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { parseInput } from "@/lib/exact/schemas";
import { admit, candidateGilt, isPartlyPaid, type Admission } from "./admission";
import { calendarInput, deliveryCalendar } from "./calendar";
import { firstCouponChoices, needsFirstCouponDate, type Gilt } from "./coupons";
import { addMonths } from "./london-days";
import { notInIssueProblems, priceFactorOn, type PriceFactor } from "./price-factor";
import { coupon, notionalCoupon, optional, rows, wholeNumber } from "./schemas";

const MAX_MONTHS = 1200;

/** A notice nominates a gilt by its name. */
function checkNames(gilts: { name: string }[], context: z.RefinementCtx): void {
  const seen = new Set<string>();
  gilts.forEach(({ name }, index) => {
    if (name && seen.has(name))
      context.addIssue({ code: "custom", path: [index, "name"], message: "is the name of an earlier gilt" });
    seen.add(name);
  });
}

const listInput = calendarInput
  .extend({
    notionalCoupon,
    shortestMonths: wholeNumber(1, MAX_MONTHS),
    longestMonths: wholeNumber(1, MAX_MONTHS),
    lowestCoupon: optional(coupon),
    highestCoupon: optional(coupon),
    gilts: rows(candidateGilt).superRefine(checkNames),
  })
  .refine((input) => input.longestMonths >= input.shortestMonths, {
    path: ["longestMonths"],
    error: "must not be less than the shortest maturity",
  })
  .refine(({ lowestCoupon = "0", highestCoupon = "100" }) => dec(highestCoupon).gte(lowestCoupon), {
    path: ["highestCoupon"],
    error: "must not be less than the lowest coupon",
    when: ({ issues }) => issues.length === 0,
  });

export interface ListEntry extends Admission {
  name: string;
  isin?: string;
  /** Null without a fixed coupon and a maturity date. */
  gilt: Gilt | null;
  /** Whether it is conventional and fully paid, so that the usual formulae value it. */
  plain: boolean;
  /** Given for any plain gilt in issue on the first day of the month, in the list or not. */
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

/** The List of Deliverable Gilts (term 3), with Price Factors (term 4). */
export function calcGiltList(raw: unknown): DeliverableList {
  const input = parseInput(listInput, raw);
  const firstDay = `${input.deliveryMonth}-01`;
  const earliestMaturity = addMonths(firstDay, input.shortestMonths);
  const latestMaturity = addMonths(firstDay, input.longestMonths);
  const calendar = deliveryCalendar(input);

  const entries = input.gilts.map((candidate): ListEntry => {
    const { name, isin, kind, coupon, maturity, issueDate, firstCouponDate } = candidate;
    const gilt = coupon && maturity ? { coupon, maturity, issueDate, firstCouponDate } : null;
    const plain = ["conventional", "partly-paid"].includes(kind) && !isPartlyPaid(candidate, calendar);
    const isValued = gilt !== null && plain && notInIssueProblems(gilt, firstDay, firstDay).length === 0;
    return {
      name,
      isin,
      gilt,
      plain,
      ...admit(candidate, { ...input, earliestMaturity, latestMaturity }, calendar),
      factor: isValued ? priceFactorOn(gilt, firstDay, input.notionalCoupon) : null,
      firstCouponChoices: isValued && needsFirstCouponDate(gilt, firstDay) ? firstCouponChoices(gilt) : [],
    };
  });
  return { earliestMaturity, latestMaturity, entries };
}
