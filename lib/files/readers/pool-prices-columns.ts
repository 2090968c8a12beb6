import type { ListLayout, Match } from "../layouts";
import { looksLikeDate } from "../parse/date";
import { headingKey, isBlank } from "../parse/text";
import { UNIT_HEADING } from "../parse/units";
import { otherInHeading } from "./pool-prices-others";
import { stampsIn } from "./pool-prices-stamps";

export type Key =
  | "start"
  | "end"
  | "date"
  | "number"
  | "minutes"
  | "clock"
  | "price"
  | "currency"
  | "area"
  | "auction"
  | "sequence";

/** Tried in order on a heading without case, spacing or brackets. */
const PATTERNS: [RegExp, Key | null][] = [
  [
    /^intraday(period|mtu)|publi|update|created|auction(date|time)|trad(e|ing)da|volume|quantity|forecast/,
    null,
  ],
  [/^(timezone|tz)$/, "clock"],
  [/^(duration|length|resolution|minutes|mins|periodlength|periodminutes)/, "minutes"],
  [UNIT_HEADING, "currency"],
  [/^(auction)?seq/, "sequence"],
  [/^(bidding|price|market|delivery)?(area|zone|region|country)(name|code)?$|^(bzn|mapcode)$/, "area"],
  [/^(auction|market|contract)(name|type)?$/, "auction"],
  [/price|smp|eurmwh|^(eur|value|dam|da|dayahead)$/, "price"],
  [/^(delivery|settlement)?(date|day)(utc|cet)?$/, "date"],
  [/^(valid|time|period|delivery)?(to|until)(utc|cet)?$/, "end"],
  [/^mtu|start|begin|time|^(from|validfrom|utc|cet|ts|hour|period|interval|deliveryperiod)$/, "start"],
  [
    /^((settlement|trading)period|deliveryhour|halfhour|hh|sp)$|(period|interval|hour|halfhour)(number|no|id)$/,
    "number",
  ],
];

/** "IE DA EUR" heads the prices if nothing else does. */
const MARKET_AS_PRICE = /^(ie|roi|i?sem)?(da|dam|dayahead)(eur|euro)?$/;

function keyOf(heading: string): Key | null {
  const bare = headingKey(heading);
  const found = PATTERNS.find(([pattern]) => pattern.test(bare));
  const words = heading
    .replace(/([a-z])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .split(/[^a-z]+/);
  const namesEnd = words.some((word) => /^end(s|ing|time)?$/.test(word)) && !/start|begin/i.test(heading);
  if (namesEnd && (!found || found[1] === "start" || found[1] === "date")) return "end";
  return found ? found[1] : /(€|eur) ?(\/|per) ?mwh/i.test(heading) ? "price" : null;
}

function match(heading: string, column: number): Match<Key> | null {
  const key = keyOf(heading);
  // Where two columns cannot disagree, or neither is wanted, the first will do.
  const inTurn = 3 + column;
  if (!key) return MARKET_AS_PRICE.test(headingKey(heading)) ? { key: "price", rank: 2 } : null;
  if (key === "price") return { key, rank: otherInHeading(heading) ? inTurn : 1 };
  if (key !== "start" && key !== "end" && key !== "date") return { key, rank: inTurn };
  // One time in two clocks is the same time, and UTC is never in doubt. A period or a day may be only
  // a number or a name.
  if (/utc/i.test(heading)) return { key, rank: 1 - 1 / inTurn };
  return { key, rank: /^(hour|period|interval|day)$/.test(headingKey(heading)) ? 2 : 1 };
}

function isTime(text: string): boolean {
  return /\d:\d\d/.test(text) && (/^\d/.test(text) || looksLikeDate(stampsIn(text)?.[0]?.dateText ?? ""));
}

export const POOL_LAYOUT: ListLayout<Key> = {
  fields: {
    start: { label: "Start" },
    end: { label: "End" },
    date: { label: "Date", grouping: true },
    number: { label: "Period number" },
    minutes: { label: "Minutes" },
    clock: { label: "Time zone", grouping: true },
    price: { label: "Price" },
    currency: { label: "Currency", grouping: true },
    area: { label: "Area", grouping: true },
    auction: { label: "Auction", grouping: true },
    sequence: { label: "Sequence" },
  },
  match,
  accepts: (has) => has("price") && (has("start") || has("end") || has("date")),
  expected: "the columns Start and Price",
  // A period without a price still shows where the others lie.
  isData: (texts) => texts.some(isTime) && !texts.some(isSummary),
  mayHaveNotes: true,
};

export function isSummary(text: string): boolean {
  return /^(average|mean|total|min|max)/i.test(text);
}

/** ENTSO-E writes "n/e" for a price that is not expected, and programs write "NaN" or "null". */
export function isNoPrice(text: string): boolean {
  return isBlank(text) || /^(n\/e|nan|null|#n\/a)$/i.test(text.trim());
}
