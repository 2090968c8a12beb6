import { GILT_KINDS, KIND_TERMS, type GiltKind } from "@/lib/calculators/gilts/gilt-kinds";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { foldText, headingKey } from "../parse/text";

const FRACTIONS: Record<string, string> = {
  "⅛": "1/8",
  "¼": "1/4",
  "⅜": "3/8",
  "½": "1/2",
  "⅝": "5/8",
  "¾": "3/4",
  "⅞": "7/8",
};

// The look-behinds keep a damaged "4Â¼%" or "41/4%" from being read as a quarter of one per cent, or as four.
const COUPON =
  /(?<![\d.,/⁄])(?:(\d\d?(?:[.,]\d{1,5})?)|(?:(\d\d?)[ -]|(?<=^ ?|[a-z] ))([1357])[/⁄]([248])) ?(?:%|per ?cent)/;

/** The coupon inside a gilt's name: 5%, 4.25%, 4¼%, 1¼ % or 0 1/8%. */
export function couponInName(name: string): DecimalText | null {
  const text = foldText(name).replace(
    /(^|[\d ])([⅛¼⅜½⅝¾⅞])/g,
    (_, before: string, sign: string) => `${before.trim()} ${FRACTIONS[sign]}`,
  );
  const [, decimal, whole = "0", numerator, denominator] = COUPON.exec(text) ?? [];
  if (decimal) return dec(decimal.replace(",", ".")).toFixed();
  if (!numerator || !denominator || numerator > denominator) return null;
  return dec(numerator).div(denominator).plus(whole).toFixed();
}

const KIND_SIGNS: [RegExp, GiltKind][] = [
  [/index[ -]?linked|\blinker\b|\bi\.?l\b|\bukti\b/, "index-linked"],
  [/floating|variable rate/, "floating-rate"],
  [/\bstrips?\b/, "strip"],
  [/undated|war loan|consol|annuities|or after/, "undated"],
  [/callable|double[ -]dated|\b(19|20)\d\d ?[-/] ?(\d{4}|1[3-9]|[2-9]\d)$/, "callable"],
  [/convertible/, "convertible"],
];

/** What a name or a description gives away. "Treasury Stock 2012-2015" is double-dated. */
export function kindInText(text: string): GiltKind | null {
  const folded = foldText(text);
  return KIND_SIGNS.find(([sign]) => sign.test(folded))?.[1] ?? null;
}

/** One of our own labels, or the DMO's instrument type. */
export function parseKind(text: string): GiltKind | null {
  const key = headingKey(text);
  const named = GILT_KINDS.find(
    (kind) => key === headingKey(kind) || key === headingKey(KIND_TERMS[kind].label),
  );
  return named ?? kindInText(text) ?? (/^(conventional|fixed|green)/.test(key) ? "conventional" : null);
}
