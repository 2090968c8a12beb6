import type { IsoDate } from "@/lib/exact/dates";
import { isZero } from "@/lib/exact/decimal";
import { formatCount, formatDate } from "@/lib/exact/format";
import type { Quarter } from "./cells";
import { instrumentName, instrumentsFor, isSameQuote, type Instrument, type Quote } from "./quotes";

/** The last thing that was done to one day's quote of one instrument. With no price, it is a withdrawal. */
export interface AuthoredQuote extends Quote {
  /** Differs for every change, even one that puts back an earlier price. */
  id: string;
  authorId: string | null;
}

/** Something that a day's prices rest on. Where a round needs two people, someone other than its author approves it. */
export interface PriceInput {
  id: string;
  authorId: string | null;
  kind: "formulae" | "quote" | "withdrawal";
  name: string;
}

const MAX_NAMED = 3;

export function formulaeInputId(version: number): string {
  return `formulae ${version}`;
}

function isUsable({ series, settle, bid, ask }: Quote): boolean {
  return series === "coal" ? Boolean(bid && ask) : !isZero(settle ?? "0");
}

/** The quotes that could serve for an instrument, the preferred one first (sections 5.1.2 and 5.1.3). */
function candidatesFor(
  { series, contract }: Instrument,
  date: IsoDate,
  quotes: AuthoredQuote[],
): AuthoredQuote[] {
  const rank = (quote: Quote): string => `${quote.date} ${quote.contract}`;
  return quotes
    .filter((quote) => quote.series === series)
    .filter((quote) => (series === "carbon" ? quote.date <= date : quote.date === date))
    .filter((quote) => (series === "coal" ? quote.contract <= contract : quote.contract === contract))
    .sort((a, b) => (rank(a) < rank(b) ? 1 : -1));
}

function toInput({ id, authorId, ...quote }: AuthoredQuote): PriceInput {
  const name = `${instrumentName(quote)} of ${formatDate(quote.date)}`;
  return isSameQuote(quote, undefined)
    ? { id, authorId, kind: "withdrawal", name: `The withdrawal of ${name}` }
    : { id, authorId, kind: "quote", name };
}

/**
 * The version of the formulae, the quote that serves for each instrument, and each withdrawn, zero or one-sided
 * quote that a fallback passed over. Every fuel counts, so that correcting a formula brings in nothing unapproved.
 */
export function priceInputs(
  date: IsoDate,
  quarters: Quarter[],
  { version, authorId }: { version: number; authorId: string | null },
  quotes: AuthoredQuote[],
): PriceInput[] {
  const used = instrumentsFor(quarters).flatMap((instrument) => {
    const candidates = candidatesFor(instrument, date, quotes);
    return candidates.slice(0, candidates.findIndex(isUsable) + 1 || undefined);
  });
  return [
    { id: formulaeInputId(version), authorId, kind: "formulae", name: `Version ${version} of the formulae` },
    ...[...new Set(used)].map(toInput),
  ];
}

/** Takes the approver of each input. Null unless every one has been approved. */
export function approversOf(names: (string | null | undefined)[]): string | null {
  return names.length > 0 && names.every(Boolean) ? [...new Set(names)].sort().join(" and ") : null;
}

/** "version 1 of the formulae and 12 quotes". Withdrawals are named, and so are quotes when there are few. */
export function describeInputs(inputs: PriceInput[]): string {
  const quotes = inputs.filter(({ kind }) => kind === "quote");
  const named = quotes.length > MAX_NAMED ? inputs.filter(({ kind }) => kind !== "quote") : inputs;
  const parts = [
    ...named.map(({ kind, name }) =>
      kind === "quote" ? name : name.charAt(0).toLowerCase() + name.slice(1),
    ),
    ...(quotes.length > MAX_NAMED ? [formatCount(quotes.length, "quote")] : []),
  ];
  return [parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ");
}
