import { z } from "zod";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { dec, roundDown, type DecimalText } from "@/lib/exact/decimal";
import { formatDate, formatMoney } from "@/lib/exact/format";
import { nonNegativeDecimal, requiredText } from "@/lib/exact/schemas";
import type { DeliveryCalendar } from "./calendar";
import { MINIMUM_IN_ISSUE_MILLIONS } from "./contract";
import { firstCouponChoices } from "./coupons";
import { GILT_KINDS, KIND_TERMS, type Reason } from "./gilt-kinds";
import { addLondonBusinessDays } from "./london-days";
import {
  calendarDate,
  checkGiltDates,
  coupon,
  giltFields,
  isin,
  optional,
  type DeliveryDays,
} from "./schemas";

export const candidateGilt = z
  .object({
    ...giltFields,
    name: requiredText(100),
    isin: optional(isin),
    kind: z.enum(GILT_KINDS, `must be one of ${GILT_KINDS.join(", ")}`).default("conventional"),
    coupon: optional(coupon),
    maturity: optional(calendarDate),
    amountMillions: optional(nonNegativeDecimal),
    /** What the Board anticipates: the day of the last call, and the first and last with £1.5 billion in issue. */
    fullyPaidOn: optional(calendarDate),
    largeEnoughFrom: optional(calendarDate),
    largeEnoughUntil: optional(calendarDate),
  })
  .superRefine((gilt, context) => {
    checkGiltDates(gilt, context);
    const refuse = (field: string, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    const mayBeListed =
      gilt.kind === "conventional" || (gilt.kind === "partly-paid" && gilt.fullyPaidOn !== undefined);
    for (const field of ["coupon", "maturity"] as const) {
      if (mayBeListed && gilt[field] === undefined) refuse(field, "is required for a conventional gilt");
    }
    if (gilt.fullyPaidOn && gilt.fullyPaidOn < gilt.issueDate)
      refuse("fullyPaidOn", "must not be before it is issued");
    if (gilt.largeEnoughFrom && gilt.largeEnoughUntil && gilt.largeEnoughUntil < gilt.largeEnoughFrom)
      refuse("largeEnoughUntil", `must not be before ${gilt.largeEnoughFrom}`);
  });
export type CandidateGilt = z.output<typeof candidateGilt>;

export interface Admission {
  deliverable: boolean;
  /** Null for a gilt that is out. */
  deliveryDays: DeliveryDays | null;
  /** Every test that the gilt fails or, if it fails none, why it is in and what limits its days. */
  reasons: Reason[];
}

interface Ranges {
  earliestMaturity: IsoDate;
  latestMaturity: IsoDate;
  lowestCoupon?: DecimalText;
  highestCoupon?: DecimalText;
}

function millions(amount: string | number): string {
  return `${formatMoney("£", roundDown(amount, 0), 0)}m`;
}

const ENOUGH = millions(MINIMUM_IN_ISSUE_MILLIONS);

/** As at the day when the list is due. */
export function isPartlyPaid(
  { kind, fullyPaidOn }: CandidateGilt,
  { listPublishedBy }: DeliveryCalendar,
): boolean {
  return fullyPaidOn === undefined ? kind === "partly-paid" : fullyPaidOn > listPublishedBy;
}

function rangeFailures({ maturity, coupon }: CandidateGilt, ranges: Ranges): Reason[] {
  const { earliestMaturity, latestMaturity, lowestCoupon, highestCoupon } = ranges;
  const failed: Reason[] = [];
  if (maturity && maturity < earliestMaturity)
    failed.push({ clause: "3.02(a)", text: `Matures before ${formatDate(earliestMaturity)}` });
  if (maturity && maturity > latestMaturity)
    failed.push({ clause: "3.02(a)", text: `Matures after ${formatDate(latestMaturity)}` });
  if (coupon && lowestCoupon && dec(coupon).lt(lowestCoupon))
    failed.push({ clause: "coupon range", text: `Pays under ${lowestCoupon}%` });
  if (coupon && highestCoupon && dec(coupon).gt(highestCoupon))
    failed.push({ clause: "coupon range", text: `Pays over ${highestCoupon}%` });
  return failed;
}

function paymentFailures(candidate: CandidateGilt, calendar: DeliveryCalendar): Reason[] {
  if (!isPartlyPaid(candidate, calendar)) return [];
  const { fullyPaidOn, maturity, issueDate, firstCouponDate } = candidate;
  const clause = "3.02(e)";
  if (!fullyPaidOn || fullyPaidOn > calendar.lastNoticeDay)
    return [{ clause, text: "Not fully paid by the Last Notice Day" }];
  const firstCoupon = firstCouponDate ?? (maturity && firstCouponChoices({ maturity, issueDate }).at(-1));
  return firstCoupon && firstCoupon <= calendar.listPublishedBy
    ? [{ clause, text: "Partly paid after its first interest period" }]
    : [];
}

/** A date given for the gilt's size overrides its amount today. */
function sizeFailures({ amountMillions, largeEnoughFrom }: CandidateGilt): Reason[] {
  return amountMillions !== undefined && !largeEnoughFrom && dec(amountMillions).lt(MINIMUM_IN_ISSUE_MILLIONS)
    ? [{ clause: "3.02(i)", text: `${millions(amountMillions)} in issue, under ${ENOUGH}` }]
    : [];
}

/** Term 3.03: the month's Settlement Days, less those before the gilt is paid for and those on which it is too small. */
function daysOf(candidate: CandidateGilt, calendar: DeliveryCalendar): DeliveryDays & { limits: Reason[] } {
  const { fullyPaidOn, largeEnoughFrom, largeEnoughUntil } = candidate;
  const step = (day: IsoDate, count: number): IsoDate =>
    addLondonBusinessDays(day, count, calendar.closedDay);
  const days = {
    first: calendar.firstSettlementDay,
    last: calendar.lastSettlementDay,
    limits: [] as Reason[],
  };
  function notBefore(day: IsoDate, reason: Reason): void {
    if (day > days.first) days.first = day;
    days.limits.push(reason);
  }
  if (fullyPaidOn && isPartlyPaid(candidate, calendar))
    notBefore(step(fullyPaidOn, 1), { clause: "3.03(a)", text: `Fully paid on ${formatDate(fullyPaidOn)}` });
  if (largeEnoughFrom) {
    const text = `Reaches ${ENOUGH} on ${formatDate(largeEnoughFrom)}`;
    notBefore(step(addDays(largeEnoughFrom, -1), 1), { clause: "3.03(b)", text });
  }
  if (largeEnoughUntil && largeEnoughUntil < days.last) {
    days.last = step(addDays(largeEnoughUntil, 1), -1);
    days.limits.push({
      clause: "3.03(b)",
      text: `Falls under ${ENOUGH} after ${formatDate(largeEnoughUntil)}`,
    });
  }
  return days;
}

/** Terms 3.01 to 3.04, for one gilt. */
export function admit(
  candidate: CandidateGilt,
  ranges: Ranges & { deliveryMonth: string },
  calendar: DeliveryCalendar,
): Admission {
  const { kind, issueDate, amountMillions, largeEnoughFrom } = candidate;
  const { bar } = KIND_TERMS[kind];
  const failed = [
    ...(bar ? [bar] : []),
    ...paymentFailures(candidate, calendar),
    ...rangeFailures(candidate, ranges),
    ...sizeFailures(candidate),
  ];
  if (largeEnoughFrom && largeEnoughFrom.slice(0, 7) > ranges.deliveryMonth)
    failed.push({ clause: "3.02(i)", text: `Does not reach ${ENOUGH} until ${formatDate(largeEnoughFrom)}` });
  if (issueDate > calendar.listPublishedBy)
    failed.push({
      clause: "3.01",
      text: `First issued after the list is due, ${formatDate(calendar.listPublishedBy)}`,
    });
  const { first, last, limits } = daysOf(candidate, calendar);
  if (failed.length === 0 && first > last)
    failed.push(...limits, { clause: "3.03", text: "No Settlement Day is left" });
  if (failed.length > 0) return { deliverable: false, deliveryDays: null, reasons: failed };

  const size =
    amountMillions === undefined ? "size not given, so not checked" : `${millions(amountMillions)} in issue`;
  const reason = { clause: "3.02", text: `Conventional, in range, ${size}` };
  return { deliverable: true, deliveryDays: { first, last }, reasons: [reason, ...limits] };
}
