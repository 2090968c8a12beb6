import type { DecimalText } from "@/lib/exact/decimal";

// A year has 1.75 million actions. Whole numbers of a small unit are as exact as Decimal, and several times faster.

export const RESULT_PLACES = 6;
const RESULT_UNIT = 10n ** BigInt(RESULT_PLACES);

export function placesOf(text: DecimalText): number {
  const point = text.indexOf(".");
  return point < 0 ? 0 : text.length - point - 1;
}

/** The decimal times ten to the power of `places`, which must be at least its own places. */
export function toScaled(text: DecimalText, places: number): bigint {
  return BigInt(text.replace(".", "") + "0".repeat(places - placesOf(text)));
}

export function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function lesser(a: bigint, b: bigint): bigint {
  return a < b ? a : b;
}

/** A quotient to six places, half away from zero, and never "-0.000000". The divisor is positive. */
export function quotientText(dividend: bigint, divisor: bigint): DecimalText {
  if (dividend === 0n) return "0.000000";
  const units = (2n * magnitude(dividend) * RESULT_UNIT + divisor) / (2n * divisor);
  const digits = units.toString().padStart(RESULT_PLACES + 1, "0");
  const sign = dividend < 0n && units > 0n ? "-" : "";
  return `${sign}${digits.slice(0, -RESULT_PLACES)}.${digits.slice(-RESULT_PLACES)}`;
}
