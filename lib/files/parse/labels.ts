import { isQuarter, type Cell, type Product, type Quarter } from "@/lib/rules/cells";
import { foldText, withoutBrackets } from "./text";

const MAX_LABEL_LENGTH = 120;
const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const FILLER =
  /\b(quantity|quantities|qty|volume|mwh?|[kg]wh?|eligibility|election|percent(age)?|product|in)\b|[%*]/g;
const HOURS = /\b\d\d[:.]?\d\d ?(-|to) ?\d\d[:.]?\d\d\b( ?h(rs)?\b)?/;

const PRODUCT_PATTERNS: [Product, RegExp][] = [
  ["baseload", /^(baseload|base|bl)$/],
  ["mid-merit", /^(midmerit|mid|mm)$/],
  ["peak", /^(peak|peaking|peakload)$/],
];

/** A label without its unit and the words that headings add to it. */
function bare(text: string): string {
  if (text.length > MAX_LABEL_LENGTH) return "";
  return withoutBrackets(foldText(text)).replaceAll("_", " ").replace(FILLER, " ").trim();
}

/** 11 is 2011 and 99 is 1999. */
export function fullYear(digits: string): number {
  const year = Number(digits);
  return digits.length > 2 ? year : year + (year < 70 ? 2000 : 1900);
}

/** From 1, for a lower-case name or its first three letters or more. */
export function monthNumber(name: string): number | null {
  const index = name.length < 3 ? -1 : MONTHS.findIndex((month) => month.startsWith(name));
  return index < 0 ? null : index + 1;
}

/** Baseload, Mid Merit, mid-merit (0700-2300), Peak Quantity (MW) */
export function parseProduct(text: string): Product | null {
  const key = bare(text)
    .replace(HOURS, "")
    .replace(/[\s.:,/-]/g, "");
  return PRODUCT_PATTERNS.find(([, pattern]) => pattern.test(key))?.[0] ?? null;
}

function quarterOf(year: string | undefined, number: string | number | undefined): Quarter | null {
  const quarter = `${fullYear(year ?? "")}-Q${number}`;
  return isQuarter(quarter) ? quarter : null;
}

/** Q4 2011, Q4 11, Q4-11, 2011Q4, 4Q11, Quarter 4 2011, Oct-Dec 2011 */
export function parseQuarter(text: string): Quarter | null {
  const key = bare(text)
    .replace(/quarter|qtr/, "q")
    .replace(/[\s.:,'/-]/g, "");
  const yearLast = /^q([1-4])(\d\d|\d{4})$/.exec(key) ?? /^([1-4])(?:st|nd|rd|th)?q(\d\d|\d{4})$/.exec(key);
  if (yearLast) return quarterOf(yearLast[2], yearLast[1]);
  const yearFirst = /^(\d\d|\d{4})q([1-4])$/.exec(key);
  if (yearFirst) return quarterOf(yearFirst[1], yearFirst[2]);

  const span = /^([a-z]+)[ '-]?(\d\d|\d{4})? ?(?:-|to) ?([a-z]+)[ '-]?(\d\d|\d{4})$/.exec(bare(text));
  if (!span) return null;
  const [, from = "", fromYear, to = "", year = ""] = span;
  const last = monthNumber(to) ?? 0;
  const sameYear = fullYear(fromYear ?? year) === fullYear(year);
  return sameYear && monthNumber(from) === last - 2 ? quarterOf(year, last / 3) : null;
}

/** A label that names a product, a quarter or both, as in "Baseload Q4 2011". */
export function parseCellLabel(text: string): Partial<Cell> {
  const [product, quarter] = [parseProduct(text), parseQuarter(text)];
  if (product) return { product };
  if (quarter) return { quarter };
  const words = bare(text).split(/\s+/);
  for (let cut = 1; cut < words.length; cut += 1) {
    const [left, right] = [words.slice(0, cut).join(" "), words.slice(cut).join(" ")];
    const both = {
      product: parseProduct(left) ?? parseProduct(right),
      quarter: parseQuarter(right) ?? parseQuarter(left),
    };
    if (both.product && both.quarter) return { product: both.product, quarter: both.quarter };
  }
  return {};
}

/** Dec11, Dec-11, December 2011, 2011-12 or 12/2011, as YYYY-MM. */
export function parseMonth(text: string): string | null {
  const label = bare(text).replace(/\.$/, "");
  const parts = (
    /^(?<month>[a-z]+)[ .'/-]*(?<year>\d\d|\d{4})$/.exec(label) ??
    /^(?<year>\d{4})[ /-]*(?<month>[a-z]+|\d\d?)$/.exec(label) ??
    /^(?<month>\d\d?)[ ./-](?<year>\d{4})$/.exec(label)
  )?.groups;
  if (!parts?.month || !parts.year) return null;
  const month = monthNumber(parts.month) ?? Number(parts.month);
  const result = `${fullYear(parts.year)}-${String(month).padStart(2, "0")}`;
  return /^(19|2\d)\d\d-(0[1-9]|1[0-2])$/.test(result) ? result : null;
}

const COMPANY_NAME = /^[^:]{1,80} (ltd|limited|teo|teoranta|plc|dac|llp|gmbh)\.?$/i;
const NOT_A_NAME = /eligib|matri|contract|supplier name|issued|prepared/i;

/** A name that ends as a company's does, in Ltd, Teo, plc or the like. */
export function isCompany(text: string): boolean {
  return COMPANY_NAME.test(text) && !NOT_A_NAME.test(text);
}

/** Whether text names a product, a quarter or both. */
export function isCellLabel(text: string): boolean {
  return Object.keys(parseCellLabel(text)).length > 0;
}

/** From "Q4" or "4", and "2011". A contract year such as 2011/12 names no quarter. */
export function quarterInYear(quarter: string, year: string): Quarter | null {
  const number = /^(?:q|qtr|quarter)? ?([1-4])(?: ?\(.*\))?$/.exec(foldText(quarter))?.[1];
  return number && /^\d{4}$/.test(year) ? parseQuarter(`Q${number} ${year}`) : null;
}
