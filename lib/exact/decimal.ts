import { Decimal as BaseDecimal } from "decimal.js";

/**
 * The only decimal type in the project. Inputs have at most MAX_DIGITS digits, so at this precision
 * sums and products are exact, and a quotient is never close enough to a tie to round the wrong way.
 */
export const Decimal = BaseDecimal.clone({
  precision: 120,
  rounding: BaseDecimal.ROUND_HALF_UP,
  toExpNeg: -200,
  toExpPos: 200,
});
export type Decimal = BaseDecimal;

/** A decimal in plain notation, as it is stored and sent. */
export type DecimalText = string;
/** A JavaScript number is only ever a whole count or a constant. */
export type DecimalValue = BaseDecimal.Value;

export const MAX_DIGITS = 24;
export const ZERO: Decimal = new Decimal(0);
export const HUNDRED: Decimal = new Decimal(100);

export function dec(value: DecimalValue): Decimal {
  // A decimal never changes, so one of ours needs no copy.
  return typeof value === "object" && value.constructor === Decimal ? value : new Decimal(value);
}

export function sum(values: Iterable<DecimalValue>): Decimal {
  let total = ZERO;
  for (const value of values) total = total.plus(value);
  return total;
}

const HUNDREDTH = new Decimal("0.01");

export function percentOf(percent: DecimalValue, whole: DecimalValue): Decimal {
  return dec(percent).times(whole).times(HUNDREDTH);
}

/** Without the cost of parsing it. */
export function isZero(text: DecimalText): boolean {
  return !/[1-9]/.test(text);
}

/** Half away from zero, as a spreadsheet's ROUND. */
export function roundNearest(value: DecimalValue, places: number): Decimal {
  return dec(value).toDecimalPlaces(places, Decimal.ROUND_HALF_UP);
}

/** Towards zero, as a spreadsheet's ROUNDDOWN. */
export function roundDown(value: DecimalValue, places: number): Decimal {
  return dec(value).toDecimalPlaces(places, Decimal.ROUND_DOWN);
}

/** Text with exactly this many places, rounded to the nearest, and never "-0.00". */
export function fixed(value: DecimalValue, places: number): DecimalText {
  return roundNearest(value, places).toFixed(places);
}

/** Why this text is not a plain decimal, or null if it is one. */
export function decimalProblem(text: string): string | null {
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)$/.test(text)) return "must be a number, such as 12.5";
  if (text.replace(/\D/g, "").length > MAX_DIGITS) return `must have at most ${MAX_DIGITS} digits`;
  return null;
}
