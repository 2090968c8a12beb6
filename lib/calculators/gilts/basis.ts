import { z } from "zod";
import { daysBetween, type IsoDate } from "@/lib/exact/dates";
import { dec, fixed, sum, type Decimal, type DecimalText } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import { throwIfAny, type Problem } from "@/lib/exact/input-error";
import { parseInput, positiveDecimal } from "@/lib/exact/schemas";
import type { WorkingStep } from "../working";
import { DAYS_IN_YEAR, unrounded } from "./contract";
import { accrualOn, couponsKept } from "./coupons";
import { firstCouponWarnings } from "./price-factor";
import { businessDay, deliveryMonth, gilt, interestRate, optional, rows } from "./schemas";

const MAX_DAYS_HELD = 731;

const basisInput = z.object({
  deliveryMonth,
  futuresPrice: positiveDecimal,
  /** The day on which the purchase of the gilt settles. */
  purchaseDay: businessDay,
  deliveryDay: businessDay,
  repoRate: optional(interestRate),
  gilts: rows(
    z.object({ name: z.string(), gilt, priceFactor: positiveDecimal, cleanPrice: positiveDecimal }),
  ),
});
type BasisInput = z.output<typeof basisInput>;

/** Prices are per £100 nominal, and rates per cent a year, Actual/365. */
export interface Basis {
  name: string;
  cleanPrice: DecimalText;
  grossBasis: DecimalText;
  /** Null without a repo rate. */
  netBasis: DecimalText | null;
  impliedRepo: DecimalText;
  /** Has the highest implied repo rate. A tie marks both. */
  cheapest: boolean;
  working: WorkingStep[];
}

function dateProblems({ deliveryMonth, purchaseDay, deliveryDay, gilts }: BasisInput): Problem[] {
  const problems: Problem[] = [];
  const days = daysBetween(purchaseDay, deliveryDay);
  if (!deliveryDay.startsWith(deliveryMonth)) {
    problems.push({ field: "deliveryDay", message: `must be in the delivery month, ${deliveryMonth}` });
  }
  if (days <= 0 || days > MAX_DAYS_HELD) {
    problems.push({
      field: "purchaseDay",
      message: `must be before delivery on ${deliveryDay}, by two years at most`,
    });
  }
  for (const { name, gilt } of gilts) {
    if (gilt.issueDate > purchaseDay)
      problems.push({ field: "purchaseDay", message: `is before ${name} was issued` });
    if (gilt.maturity <= deliveryDay)
      problems.push({ field: "deliveryDay", message: `is not before ${name} matures` });
  }
  return problems;
}

interface Carry {
  grossBasis: Decimal;
  /** What buying, holding and delivering earns before finance. */
  gain: Decimal;
  /** Pounds borrowed × days. A coupon repays part of the loan from the day it is paid. */
  poundDays: Decimal;
  working: WorkingStep[];
}

function step(label: string, formula: string, value: Decimal): WorkingStep {
  return { label, formula, value: unrounded(value), clause: "Market practice" };
}

function carry(
  row: BasisInput["gilts"][number],
  futuresPrice: DecimalText,
  from: IsoDate,
  to: IsoDate,
): Carry {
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
    step("Gross basis", `${row.cleanPrice} − ${futuresPrice} × ${row.priceFactor}`, grossBasis),
    step(`Cost on ${formatDate(from)}`, `${row.cleanPrice} + ${bought.formula}`, cost),
    step(
      `Proceeds on ${formatDate(to)}`,
      `${futuresPrice} × ${row.priceFactor} + ${delivered.formula}`,
      proceeds,
    ),
    step("Coupons kept", coupons.map(({ date }) => formatDate(date)).join(", ") || "none", income),
    step("Gain", "proceeds + coupons − cost", gain),
    step(
      "Pound-days financed",
      `cost × ${days} days − each coupon × days from its payment to delivery`,
      poundDays,
    ),
  ];
  return { grossBasis, gain, poundDays, working };
}

/** Beyond the contract: the return from buying each gilt, selling the future and delivering. */
export function calcGiltBasis(raw: unknown): Basis[] {
  const input = parseInput(basisInput, raw);
  const { futuresPrice, purchaseDay, deliveryDay, repoRate } = input;
  throwIfAny(dateProblems(input));
  const held = input.gilts.map((row) => ({ ...row, ...carry(row, futuresPrice, purchaseDay, deliveryDay) }));
  throwIfAny(
    held.flatMap(({ poundDays }, index) =>
      poundDays.gt(0)
        ? []
        : [{ field: `gilts.${index}.cleanPrice`, message: "is too low to give a repo rate" }],
    ),
  );
  const rated = held.map((row) => ({ ...row, rate: row.gain.times(DAYS_IN_YEAR * 100).div(row.poundDays) }));
  const best = rated.toSorted((a, b) => b.rate.comparedTo(a.rate))[0];

  return rated.map(({ name, cleanPrice, grossBasis, gain, poundDays, rate, working }) => {
    const net = repoRate
      ? poundDays
          .times(repoRate)
          .div(DAYS_IN_YEAR * 100)
          .minus(gain)
      : null;
    return {
      name,
      cleanPrice,
      grossBasis: fixed(grossBasis, 4),
      netBasis: net && fixed(net, 4),
      impliedRepo: fixed(rate, 3),
      cheapest: best !== undefined && rate.eq(best.rate),
      working: [
        ...working,
        step("Implied repo rate (%)", "gain × 365 × 100 ÷ pound-days", rate),
        ...(net ? [step("Net basis", `pound-days × ${repoRate}% ÷ 365 − gain`, net)] : []),
      ],
    };
  });
}
