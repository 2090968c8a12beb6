import type { DecimalText } from "@/lib/exact/decimal";

// A year has 1.75 million actions. Whole numbers of a small unit are as exact as Decimal, and several times faster.

const RESULT_PLACES = 6;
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

function compare(a: bigint, b: bigint): number {
  return a < b ? -1 : a > b ? 1 : 0;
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

export type Column = BigInt64Array | bigint[];
const MAX_PACKED_DIGITS = 18;

/** Room for whole numbers of up to this many digits. Packed, they give the garbage collector nothing to move. */
export function column(length: number, digits: number): Column {
  return digits <= MAX_PACKED_DIGITS ? new BigInt64Array(length) : new Array<bigint>(length).fill(0n);
}

/** The decimals in the unit of the finest of them, and how many digits that can take. */
export function scaleAll(
  texts: DecimalText[],
  leastPlaces = 0,
): { values: Column; places: number; digits: number } {
  const places = texts.reduce((most, text) => Math.max(most, placesOf(text)), leastPlaces);
  const digits = texts.reduce((most, text) => Math.max(most, text.length - placesOf(text)), 0) + places;
  const values = column(texts.length, digits);
  texts.forEach((text, index) => (values[index] = toScaled(text, places)));
  return { values, places, digits };
}

/**
 * The indices in rising order of their keys, which have up to this many digits. Each index rides in the low
 * end of its key, so that a packed column is sorted natively, with no call per comparison.
 */
export function sortedBy(indices: number[], keyOf: (index: number) => bigint, digits: number): number[] {
  const span = BigInt(indices.length);
  const keys = column(indices.length, digits + String(span).length);
  indices.forEach((index, position) => (keys[position] = keyOf(index) * span + BigInt(position)));
  if (keys instanceof BigInt64Array) keys.sort();
  else keys.sort(compare);
  return indices.map((_, rank) => indices[Number((((keys[rank] ?? 0n) % span) + span) % span)] ?? 0);
}
