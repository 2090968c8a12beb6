import { dec, Decimal, type DecimalText } from "@/lib/exact/decimal";
import type { WorkingStep } from "../working";

/** A lot is £100,000 nominal and prices are per £100 (terms 2.01 and 5.01). */
export const PRICE_UNITS_PER_LOT = 1000;
/** Term 3.02(i). */
export const MINIMUM_IN_ISSUE_MILLIONS = 1500;
/** Term 12.06, and the sterling money market. */
export const DAYS_IN_YEAR = 365;

interface Contract {
  name: string;
  notionalCoupon: DecimalText;
  /** The maturity range, from the first day of the delivery month. Both ends are inside it. */
  shortestMonths: number;
  longestMonths: number;
  /** The coupon range, in per cent, with both ends inside it. */
  lowestCoupon?: DecimalText;
  highestCoupon?: DecimalText;
}

/** Table I of January 2011, then later terms, which come from public sources and not from the rulebook. */
export const CONTRACTS: Contract[] = [
  { name: "Long Gilt, 2011 terms", notionalCoupon: "6", shortestMonths: 105, longestMonths: 156 },
  { name: "Medium Gilt, 2011 terms", notionalCoupon: "6", shortestMonths: 48, longestMonths: 72 },
  { name: "Short Gilt, 2011 terms", notionalCoupon: "6", shortestMonths: 18, longestMonths: 39 },
  {
    name: "Long Gilt, later terms",
    notionalCoupon: "4",
    shortestMonths: 105,
    longestMonths: 156,
    lowestCoupon: "1",
    highestCoupon: "7",
  },
  { name: "Medium Gilt, later terms", notionalCoupon: "4", shortestMonths: 48, longestMonths: 75 },
  { name: "Short Gilt, later terms", notionalCoupon: "3", shortestMonths: 18, longestMonths: 39 },
  { name: "Ultra Long Gilt, later terms", notionalCoupon: "4", shortestMonths: 336, longestMonths: 444 },
];

/** A fractional power is irrational and slow at full precision. Forty digits are ample for seven places. */
export const Approximate = Decimal.clone({ precision: 40 });

/** The minimum price movement is a penny (Table I), so any other futures price is probably mistyped. */
export function tickWarnings(what: string, price: DecimalText | undefined): string[] {
  if (price === undefined || dec(price).decimalPlaces() <= 2) return [];
  const below = dec(price).toDecimalPlaces(2, Decimal.ROUND_FLOOR);
  return [
    `${what}, ${price}, is off the tick of 0.01. The nearest prices are ${below.toFixed(2)} and ${below.plus("0.01").toFixed(2)}.`,
  ];
}

/** To the nearest penny, with an exact half penny going down (terms 9.01 and 10.02). */
export function roundHalfPennyDown(pounds: Decimal): Decimal {
  return pounds.toDecimalPlaces(2, Decimal.ROUND_HALF_FLOOR);
}

/** A figure in the working, cut short with an ellipsis so that it never looks like a tie or a rounded result. */
export function unrounded(value: Decimal): string {
  return value.decimalPlaces() > 10 ? `${value.toFixed(10, Decimal.ROUND_DOWN)}…` : value.toFixed();
}

/** A line of working that the contract does not govern. */
export function marketStep(label: string, formula: string, value: Decimal): WorkingStep {
  return { label, formula, value: unrounded(value), clause: "Market practice" };
}
