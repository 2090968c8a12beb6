import { daysBetween, type IsoDate } from "@/lib/exact/dates";
import { dec, sum, type Decimal, type DecimalText, type DecimalValue } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import type { WorkingStep } from "../working";
import { DAYS_IN_YEAR, marketStep } from "./contract";
import { accrualOn, couponsKept, type Gilt } from "./coupons";
import { firstCouponWarnings } from "./price-factor";

export interface PricedGilt {
  gilt: Gilt;
  priceFactor: DecimalText;
  cleanPrice: DecimalText;
}

/** Buying a gilt on one day, and delivering it into the future on another. Amounts are per £100 nominal. */
export interface Carry {
  day: IsoDate;
  days: number;
  /** The dirty price paid. */
  cost: Decimal;
  grossBasis: Decimal;
  /** What it earns before finance. */
  gain: Decimal;
  /** Pounds borrowed × days. A coupon repays part of the loan from the day it is paid. */
  poundDays: Decimal;
  working: WorkingStep[];
}

export function carry(row: PricedGilt, futuresPrice: DecimalText, from: IsoDate, to: IsoDate): Carry {
  const converted = dec(futuresPrice).times(row.priceFactor);
  const grossBasis = dec(row.cleanPrice).minus(converted);
  const [bought, delivered] = [accrualOn(row.gilt, from), accrualOn(row.gilt, to)];
  const cost = bought.accrued.plus(row.cleanPrice);
  const proceeds = delivered.accrued.plus(converted);
  const coupons = couponsKept(row.gilt, from, to);
  const income = sum(coupons.map(({ amount }) => amount));
  const gain = proceeds.plus(income).minus(cost);
  const days = daysBetween(from, to);
  const poundDays = cost
    .times(days)
    .minus(sum(coupons.map(({ date, amount }) => amount.times(daysBetween(date, to)))));
  const working = [
    ...firstCouponWarnings(row.gilt, from).map((formula) => ({
      label: "First coupon date",
      formula,
      value: "Assumed",
      clause: "4.02(c)",
    })),
    marketStep("Gross basis", `${row.cleanPrice} − ${futuresPrice} × ${row.priceFactor}`, grossBasis),
    marketStep(`Cost on ${formatDate(from)}`, `${row.cleanPrice} + ${bought.formula}`, cost),
    marketStep(
      `Proceeds on ${formatDate(to)}`,
      `${futuresPrice} × ${row.priceFactor} + ${delivered.formula}`,
      proceeds,
    ),
    marketStep("Coupons kept", coupons.map(({ date }) => formatDate(date)).join(", ") || "none", income),
    marketStep("Gain", "proceeds + coupons − cost", gain),
    marketStep(
      "Pound-days financed",
      `cost × ${days} days − each coupon × days from its payment to delivery`,
      poundDays,
    ),
  ];
  return { day: to, days, cost, grossBasis, gain, poundDays, working };
}

/** Per cent a year, Actual/365. The pound-days must be above zero. */
export function impliedRepoOf({ gain, poundDays }: Carry): Decimal {
  return gain.times(DAYS_IN_YEAR * 100).div(poundDays);
}

export function netBasisOf(
  { gain, poundDays }: Pick<Carry, "gain" | "poundDays">,
  repoRate: DecimalValue,
): Decimal {
  return poundDays
    .times(repoRate)
    .div(DAYS_IN_YEAR * 100)
    .minus(gain);
}
