import type { DecimalText } from "@/lib/exact/decimal";
import { placesOf, quotientText, toScaled } from "../tagging/scaled";

/** An exact fraction, with a positive denominator. Pro rata shares are kept so until a result is rounded. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

export const NIL: Ratio = [0n, 1n];
const WHOLE: Ratio = [1n, 1n];

/** Nearly every share is all or nothing, and those keep a denominator of one. */
export function share(part: bigint, whole: bigint): Ratio {
  return part === 0n ? NIL : part === whole ? WHOLE : [part, whole];
}

export function ratioOf(text: DecimalText): Ratio {
  const places = placesOf(text);
  return [toScaled(text, places), 10n ** BigInt(places)];
}

export function times([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return a === 0n || c === 0n ? NIL : [a * c, b * d];
}

/** A long sum has few different denominators, so its own stops growing. */
export function plus([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return b % d === 0n ? [a + c * (b / d), b] : [a * d + c * b, b * d];
}

/** The divisor is positive. */
export function over([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * d, b * c];
}

/** To six places. */
export function ratioText([numerator, denominator]: Ratio): DecimalText {
  return quotientText(numerator, denominator);
}
