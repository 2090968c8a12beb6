import { z } from "zod";
import { daysBetween, type IsoDate } from "@/lib/exact/dates";
import { fixed, roundNearest, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import { InputError, throwIfAny } from "@/lib/exact/input-error";
import { parseInput, positiveDecimal } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { Approximate, unrounded } from "./contract";
import { accrualOn, type Gilt } from "./coupons";
import { addMonths } from "./london-days";
import { firstCouponWarnings, notInIssueProblems } from "./price-factor";
import { calendarDate, checkGiltDates, giltFields } from "./schemas";

const PLACES = 6;
const CLOSE_ENOUGH = "1e-26";
/** The logarithm of a half-year's growth. Beyond it, forty digits would not give six places. */
const MAX_LOG_GROWTH = 25;

/** What a buyer on one day will be paid per £100 nominal, a half-year apart. The first is `wait` of one away. */
export interface CashFlows {
  amounts: Decimal[];
  wait: Decimal;
  accrual: ReturnType<typeof accrualOn>;
}

export function cashFlowsOn(gilt: Gilt, day: IsoDate): CashFlows {
  const accrual = accrualOn(gilt, day);
  const { period, exDividend, nextCoupon, followingCoupon } = accrual;
  const half = new Approximate(gilt.coupon).div(2);
  const amounts = Array.from({ length: period.periodsLeft + 1 }, (_, index) => {
    const coupon = [exDividend ? 0 : nextCoupon, followingCoupon][index] ?? half;
    return new Approximate(coupon).plus(index === period.periodsLeft ? 100 : 0);
  });
  return { amounts, wait: new Approximate(daysBetween(day, period.end)).div(period.days), accrual };
}

/** The cash flows' value on the first one's day, at a discount of `v` a half-year, and their mean wait from today. */
function discount({ amounts, wait }: CashFlows, v: Decimal): { value: Decimal; halfYears: Decimal } {
  let [value, slope] = [new Approximate(0), new Approximate(0)];
  for (const amount of amounts.toReversed())
    [value, slope] = [value.times(v).plus(amount), slope.times(v).plus(value)];
  return { value, halfYears: slope.times(v).div(value).plus(wait) };
}

/** The DMO's price/yield formula. The yield is in per cent, and above −200. */
export function dirtyPriceAt(flows: CashFlows, percent: Decimal): Decimal {
  const v = new Approximate(200).div(percent.plus(200));
  return discount(flows, v).value.times(v.pow(flows.wait));
}

export interface Risk {
  dirtyPrice: Decimal;
  /** Per cent a year. */
  yield: Decimal;
  modifiedDuration: Decimal;
  /** Pounds per £100 nominal. */
  basisPointValue: Decimal;
}

/**
 * Newton's method on the logarithm of the price, against the logarithm of the discount. That curve is convex and
 * rising, so it converges from any start. `field` names the price in a refusal.
 */
export function riskAt(flows: CashFlows, cleanPrice: DecimalText, field: string): Risk {
  const dirtyPrice = new Approximate(flows.accrual.accrued).plus(cleanPrice);
  if (dirtyPrice.lte(0)) throw InputError.at(field, "is too low to have a yield");
  const target = dirtyPrice.ln();
  for (let logV = new Approximate("-0.02"); ;) {
    const v = logV.exp();
    const { value, halfYears } = discount(flows, v);
    const step = value.ln().plus(flows.wait.times(logV)).minus(target).div(halfYears);
    if (step.abs().lt(CLOSE_ENOUGH)) {
      if (logV.abs().gt(MAX_LOG_GROWTH))
        throw InputError.at(field, `is too ${logV.lt(0) ? "low" : "high"} to have a yield`);
      // Shedding the method's last noise lets an exact half round as one.
      const modifiedDuration = roundNearest(halfYears.times(v).div(2), 20);
      const percent = roundNearest(new Approximate(200).div(v).minus(200), 20);
      const basisPointValue = modifiedDuration.times(dirtyPrice).div(10_000);
      return { dirtyPrice, yield: percent, modifiedDuration, basisPointValue };
    }
    logV = logV.minus(step);
  }
}

export interface GiltYield extends Record<keyof Risk | "accruedInterest", DecimalText> {
  exDividend: boolean;
  warnings: string[];
  working: WorkingStep[];
}

export function describeYield(gilt: Gilt, day: IsoDate, flows: CashFlows, risk: Risk): GiltYield {
  const { period, exDividend, accrued, formula, clause } = flows.accrual;
  const dmo = (label: string, formula: string, value: string): WorkingStep => ({
    label,
    formula,
    value,
    clause: "DMO formula",
  });
  const warnings = firstCouponWarnings(gilt, day);
  if (gilt.maturity <= addMonths(day, 12))
    warnings.push(
      "With a year or less to run, the market quotes a money-market yield, which differs from this.",
    );
  const r = daysBetween(day, period.end);
  return {
    accruedInterest: fixed(accrued, PLACES),
    yield: fixed(risk.yield, PLACES),
    modifiedDuration: fixed(risk.modifiedDuration, PLACES),
    basisPointValue: fixed(risk.basisPointValue, PLACES),
    dirtyPrice: fixed(risk.dirtyPrice, PLACES),
    exDividend,
    warnings,
    working: [
      { label: `Accrued interest on ${formatDate(day)}`, formula, value: unrounded(accrued), clause },
      dmo("Dirty price", "the clean price + accrued interest", unrounded(risk.dirtyPrice)),
      dmo(
        `Next cash flow, ${formatDate(period.end)}`,
        `${r}/${period.days} of a half-year away${exDividend ? ", without its coupon, as the gilt is ex-dividend" : ""}. ${period.periodsLeft} more follow, the last with 100.`,
        flows.amounts.slice(0, 1).map(unrounded).join(),
      ),
      dmo(
        "Yield (%)",
        "y, at which each cash flow ÷ (1 + y/200)^half-years adds up to the dirty price",
        unrounded(risk.yield),
      ),
      dmo(
        "Modified duration",
        "the mean years to the discounted cash flows ÷ (1 + y/200)",
        unrounded(risk.modifiedDuration),
      ),
      dmo(
        "Value of a basis point, per £100",
        "dirty price × modified duration ÷ 10,000",
        unrounded(risk.basisPointValue),
      ),
    ],
  };
}

const yieldInput = z
  .object({ ...giltFields, settlementDay: calendarDate, cleanPrice: positiveDecimal })
  .superRefine(checkGiltDates);

export function calcGiltYield(raw: unknown): GiltYield {
  const input = parseInput(yieldInput, raw);
  const { settlementDay, cleanPrice } = input;
  throwIfAny(notInIssueProblems(input, settlementDay, settlementDay));
  const flows = cashFlowsOn(input, settlementDay);
  return describeYield(input, settlementDay, flows, riskAt(flows, cleanPrice, "cleanPrice"));
}
