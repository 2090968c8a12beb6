import { z } from "zod";
import { daysBetween, type IsoDate } from "@/lib/exact/dates";
import { dec, fixed, HUNDRED, ZERO, type DecimalText } from "@/lib/exact/decimal";
import { formatDate, formatDay } from "@/lib/exact/format";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { parseInput } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { Approximate, unrounded } from "./contract";
import { accrualOn, firstCouponChoices, needsFirstCouponDate, type CouponCase, type Gilt } from "./coupons";
import { checkGiltDates, deliveryMonth, giltFields, notionalCoupon } from "./schemas";

export const COUPON_CASES: Record<CouponCase, string> = {
  standard: "Standard",
  "short-first": "Short first coupon",
  "long-first-early": "Long first coupon, first period",
  "long-first-late": "Long first coupon, second period",
};

export interface PriceFactor {
  priceFactor: DecimalText;
  /** Per £100 nominal, on the first day of the delivery month. */
  accruedInterest: DecimalText;
  couponCase: CouponCase;
  exDividendDate: IsoDate | null;
  exDividend: boolean;
  warnings: string[];
  working: WorkingStep[];
}

export function firstCouponWarnings(gilt: Gilt, date: IsoDate): string[] {
  if (!needsFirstCouponDate(gilt, date)) return [];
  const [assumed, long] = firstCouponChoices(gilt).map(formatDate);
  return [`Give the first coupon date. These figures assume ${assumed}, and change if it is ${long}.`];
}

/** Term 4.02, for a gilt that is in issue on the first day of the delivery month. */
export function priceFactorOn(gilt: Gilt, firstDay: IsoDate, notionalPercent: DecimalText): PriceFactor {
  const accrual = accrualOn(gilt, firstDay);
  const { period, couponCase, exDividendDate, exDividend, accrued } = accrual;
  const x = dec(notionalPercent).div(100);
  const growth = x.div(2).plus(1);
  const [r, s, n] = [daysBetween(firstDay, period.end), period.days, period.periodsLeft];
  const d1 = exDividend ? ZERO : accrual.nextCoupon;
  const d2 = accrual.followingCoupon;

  const toRedemption = growth.pow(n);
  const laterCoupons = dec(gilt.coupon)
    .div(x)
    .times(growth.pow(-1).minus(toRedemption.pow(-1)));
  const atNextDate = d1.plus(d2.div(growth)).plus(laterCoupons).plus(HUNDRED.div(toRedemption));
  const dirtyPrice = atNextDate.div(new Approximate(growth).pow(new Approximate(r).div(s)));
  const price = dirtyPrice.minus(accrued);
  const priceFactor = fixed(price.div(100), 7);

  const clause = "4.02(b)";
  const g = growth.toFixed();
  const standing = exDividend ? "ex-dividend" : "cum-dividend";
  const working: WorkingStep[] = [
    { label: "Valued on the first day of the delivery month", value: formatDay(firstDay), clause: "4.02(a)" },
    {
      label: "Full coupon period",
      formula: `${formatDate(period.start)} to ${formatDate(period.end)}`,
      value: COUPON_CASES[couponCase],
      clause: accrual.clause,
    },
    {
      label: "Ex-dividend date",
      formula: exDividendDate ? `7 business days before the coupon, so the gilt is ${standing}` : undefined,
      value: exDividendDate ? formatDay(exDividendDate) : "None in this period",
      clause: accrual.clause,
    },
    { label: "r, days to the next quasi-coupon date", value: String(r), clause },
    { label: "s, days in the period", value: String(s), clause },
    { label: "n, further periods to redemption", value: String(n), clause },
    { label: "d₁, cash flow on the next quasi-coupon date", value: unrounded(d1), clause },
    { label: "d₂, cash flow on the one after", value: unrounded(d2), clause },
    {
      label: "Value on the next quasi-coupon date",
      formula: `d₁ + d₂/${g} + ${gilt.coupon}/${x.toFixed()} × (1/${g} − 1/${g}^${n}) + 100/${g}^${n}`,
      value: unrounded(atNextDate),
      clause,
    },
    {
      label: "Discounted to the first day",
      formula: `÷ ${g}^(${r}/${s})`,
      value: unrounded(dirtyPrice),
      clause,
    },
    {
      label: "AI, accrued interest",
      formula: accrual.formula,
      value: unrounded(accrued),
      clause: accrual.clause,
    },
    { label: "P(x)", formula: "the discounted value less AI", value: unrounded(price), clause },
    { label: "Price Factor", formula: "P(x) ÷ 100, to 7 places", value: priceFactor, clause: "4.02(a)" },
  ];
  const warnings = firstCouponWarnings(gilt, firstDay);
  return {
    priceFactor,
    accruedInterest: fixed(accrued, 6),
    couponCase,
    exDividendDate,
    exDividend,
    warnings,
    working,
  };
}

/** Why a gilt cannot be valued on every day from one to another. `prefix` leads each field's name. */
export function notInIssueProblems(gilt: Gilt, from: IsoDate, to: IsoDate, prefix = ""): Problem[] {
  const problems: Problem[] = [];
  if (gilt.issueDate > from)
    problems.push({ field: `${prefix}issueDate`, message: `must be on or before ${from}` });
  if (gilt.maturity <= to) problems.push({ field: `${prefix}maturity`, message: `must be after ${to}` });
  return problems;
}

const factorInput = z.object({ ...giltFields, deliveryMonth, notionalCoupon }).superRefine(checkGiltDates);

export function calcGiltFactor(input: unknown): PriceFactor {
  const parsed = parseInput(factorInput, input);
  const firstDay = `${parsed.deliveryMonth}-01`;
  throwIfAny(notInIssueProblems(parsed, firstDay, firstDay));
  return priceFactorOn(parsed, firstDay, parsed.notionalCoupon);
}
