import { foldText, headingKey, isBlank, quote } from "../parse/text";
import { IGNORE_COLUMN, type ColumnMapping } from "../read-options";

export const IRISH_ZONE = "10Y1001A1001A59C";

export const MEANINGS = [
  "Start",
  "End",
  "Date",
  "Minutes",
  "Time zone",
  "Price",
  "Currency",
  "Area",
  "Auction",
  "Sequence",
] as const;
export type Meaning = (typeof MEANINGS)[number];

const NAMES_IRELAND = new RegExp(`(?<![a-z])(ie|roi|i?-?sem|ireland|irish|${IRISH_ZONE})(?![a-z])`, "i");
const NAMES_ELSEWHERE =
  /(?<![A-Za-z])(NI|GB|UK|DE|FR|NL|BE|ES|PT|IT|AT|CH|PL|DK\d?|NO\d|SE\d|FI)(?![A-Za-z])|[Nn]orthern|Germany|France|Britain/;
const NOT_DAY_AHEAD = /intra|(?<![a-z])(ida? ?\d?|idc|bm)(?![a-z])|balanc/i;

/** Tried in order on a heading without case, spacing or brackets. */
const PATTERNS: [RegExp, Meaning | null][] = [
  [
    /^intraday(period|mtu)|publi|updated|created|auction(date|time)|trad(e|ing)da|volume|quantity|forecast/,
    null,
  ],
  [/^(timezone|tz)$/, "Time zone"],
  [/^(duration|length|resolution|minutes|mins|periodlength|periodminutes)/, "Minutes"],
  [/^(currency|ccy|unit)$/, "Currency"],
  [/^(auction)?seq/, "Sequence"],
  [/^(bidding|price|market|delivery)?(area|zone|region|country)(name|code)?$|^(bzn|mapcode)$/, "Area"],
  [/^(auction|market|contract)(name|type)?$/, "Auction"],
  [/price|smp|eurmwh|^(eur|value|dam|da|dayahead)$/, "Price"],
  [/^(delivery|settlement)?(date|day)(utc|cet)?$/, "Date"],
  [/^(valid|time|period|delivery)?(to|until)(utc|cet)?$/, "End"],
  [/^mtu|start|begin|time|^(from|validfrom|utc|cet|ts|hour|period|interval|deliveryperiod)$/, "Start"],
];

export function meaningOf(heading: string, mapping: ColumnMapping = {}): Meaning | null {
  const mapped = Object.entries(mapping).find(([text]) => foldText(text) === foldText(heading))?.[1];
  if (mapped === IGNORE_COLUMN) return null;
  if (mapped) return MEANINGS.find((meaning) => headingKey(meaning) === headingKey(mapped)) ?? null;
  const key = headingKey(heading);
  const meaning = PATTERNS.find(([pattern]) => pattern.test(key));
  const words = heading
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z]+/);
  const namesEnd = words.some((word) => /^end(s|ing|time)?$/.test(word)) && !/start|begin/i.test(heading);
  if (namesEnd && (!meaning || meaning[1] === "Start" || meaning[1] === "Date")) return "End";
  return meaning ? meaning[1] : /(€|eur) ?(\/|per) ?mwh/i.test(heading) ? "Price" : null;
}

/** As ENTSO-E heads a column, or titles a sheet: BZN|DE-LU. */
export function otherZoneIn(text: string): string | null {
  const zone = /\b(?:BZN|CTA|CTY|MBA)\|.*/.exec(text)?.[0];
  return zone ? otherIn("Area", zone) : null;
}

/** Why a price column's heading rules it out, in the plural, or null. */
export function otherPrice(heading: string): string | null {
  if (NOT_DAY_AHEAD.test(heading)) return `intraday or balancing prices, under ${quote(heading)}`;
  if (NAMES_ELSEWHERE.test(heading)) return `prices of another bidding zone, under ${quote(heading)}`;
  const isOtherUnit =
    /[£$]|gbp|usd|sterling|pence|kwh|(?<![a-z])(stg|cents?|[nsd][oek]k|pln|chf)(?![a-z])/i.test(heading);
  return isOtherUnit ? `prices in another currency or unit, under ${quote(heading)}` : null;
}

/** Why a cell rules its row out, in the plural, or null. */
export function otherIn(meaning: Meaning, text: string): string | null {
  if (isBlank(text)) return null;
  if (meaning === "Currency")
    return /^(€|euros?|eur)( ?\/ ?mwh)?$/i.test(text) ? null : `prices in ${quote(text)}`;
  if (meaning === "Sequence") return /[2-9]/.test(text) ? `prices of a second auction, ${quote(text)}` : null;
  if (meaning !== "Area" && meaning !== "Auction") return null;
  if (NOT_DAY_AHEAD.test(text)) return `intraday or balancing prices, of ${quote(text)}`;
  const isElsewhere = NAMES_ELSEWHERE.test(text) || (meaning === "Area" && !NAMES_IRELAND.test(text));
  return isElsewhere ? `prices of another bidding zone, ${quote(text)}` : null;
}

/** ENTSO-E writes "n/e" for a price that is not expected, and programs write "NaN" or "null". */
export function isNoPrice(text: string): boolean {
  return isBlank(text) || /^(n\/e|nan|null|#n\/a)$/i.test(text.trim());
}
