import { dec, MAX_DIGITS, type DecimalText } from "@/lib/exact/decimal";
import { foldText, quote } from "./text";

export type DecimalMark = "point" | "comma";

/** What may stand beside a number. The pattern is tried on lower-case text without spaces. */
export interface Unit {
  name: string;
  pattern: RegExp;
}

export const PERCENT: Unit = { name: "a percentage", pattern: /^(%|pc|pct|percent)$/ };
export const MEGAWATTS: Unit = { name: "MW", pattern: /^mw$/ };

type ParsedNumber = { value: DecimalText } | { problem: string; ambiguous?: true };

const MAX_LENGTH = 200;
const MAX_EXPONENT = 40;
const SHAPE = /^([+-]?) ?([^\d.,+-]*)([+-]?)([\d.,](?:[\d.,' ]*\d)?\.?)(?:e([+-]?\d+))?(-?) ?(\D*|\D+co2e?)$/;
const WITH_POINT = /^(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*)(?:\.(\d*))?$/;
const WITH_COMMA = /^(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/;

function plain(digits: string, mark: DecimalMark): DecimalText | null {
  const match = /\d/.test(digits) ? (mark === "point" ? WITH_POINT : WITH_COMMA).exec(digits) : null;
  if (!match) return null;
  const whole = (match[1] ?? "").replace(/\D/g, "").replace(/^0+/, "") || "0";
  return match[3] ? `${whole}.${match[3]}` : whole;
}

interface Parts {
  negative: boolean;
  units: string[];
  exponent: number;
  /** The digits as each convention reads them, or null where it cannot. */
  point: DecimalText | null;
  comma: DecimalText | null;
  digits: string;
}

function split(text: string): Parts | null {
  if (text.length > MAX_LENGTH) return null;
  const folded = foldText(text).replace(/^'/, "");
  const bracketed = /^\((.*)\)$/.exec(folded)?.[1]?.trim();
  const match = SHAPE.exec(bracketed ?? folded);
  if (!match) return null;
  const [, first = "", before = "", second = "", digits = "", exponent = "0", last = "", after = ""] = match;
  const signs = first + second + last + (bracketed ? "-" : "");
  const [point, comma] = [plain(digits, "point"), plain(digits, "comma")];
  if (signs.length > 1 || (point === null && comma === null)) return null;
  const units = [before, after].map((unit) => unit.replaceAll(" ", "")).filter(Boolean);
  return { negative: signs === "-", units, exponent: Number(exponent), point, comma, digits };
}

/** A number, perhaps with a short unit. Prose that happens to hold a figure is not one. */
export function looksLikeNumber(text: string): boolean {
  return split(text)?.units.every((unit) => /^([€£$%]|[mkg]wh?|p|eur|gbp|usd)(\/\w+)?$/.test(unit)) ?? false;
}

/**
 * What a number shows of its file's convention: "12,5" has a decimal comma, and "1.234,5" groups its
 * thousands too. "1,234" and "1.234" could be either, and "12" shows nothing.
 */
export function conventionOf(text: string): { mark: DecimalMark; grouped: boolean } | "either" | null {
  const parts = /[.,]/.test(text) ? split(text) : null;
  if (!parts) return null;
  if (parts.point !== null && parts.comma !== null) return parts.exponent === 0 ? "either" : null;
  const mark = parts.point === null ? "comma" : "point";
  return { mark, grouped: parts.digits.includes(mark === "point" ? "," : ".") };
}

/**
 * Reads a number as people write it: 12,5 or €1,234.50 or 25 % or (3.2) or 6.65E+01. Without a
 * `decimalMark`, 1.234 has a decimal point and 1,234 is ambiguous. Written places are kept.
 */
export function parseNumber(
  text: string,
  { unit, decimalMark }: { unit?: Unit; decimalMark?: DecimalMark } = {},
): ParsedNumber {
  const tooLong = { problem: `${quote(text)} has more than ${MAX_DIGITS} digits` };
  const parts = split(text);
  if (!parts) return /^[\d.,]{25,}$/.test(text) ? tooLong : { problem: `${quote(text)} is not a number` };
  if (!parts.units.every((written) => unit?.pattern.test(written))) {
    return {
      problem: `${quote(text)} is not ${unit ? `a number in the unit expected here (${unit.name})` : "a plain number"}`,
    };
  }
  const { point, comma, digits, exponent } = parts;
  if (point !== null && comma !== null && digits.includes(",") && !decimalMark) {
    return { problem: `${quote(text)} is ambiguous: it could mean ${point} or ${comma}`, ambiguous: true };
  }
  if (Math.abs(exponent) > MAX_EXPONENT) return tooLong;

  let value = (decimalMark === "comma" ? (comma ?? point) : (point ?? comma)) ?? "";
  if (exponent !== 0 || value.length > MAX_DIGITS) value = dec(`${value}e${exponent}`).toFixed();
  if (value.replace(".", "").length > MAX_DIGITS) return tooLong;
  return { value: parts.negative && /[1-9]/.test(value) ? `-${value}` : value };
}
