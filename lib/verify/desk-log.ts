import type { IsoDate } from "@/lib/exact/dates";
import { dec, isZero } from "@/lib/exact/decimal";
import { parseInput } from "@/lib/exact/schemas";
import type { Market } from "@/lib/rules/fuel-prices";
import { instrumentKey, instrumentsFor, isSameQuote, toMarket, type Quote } from "@/lib/rules/quotes";
import { cellsOnOffer, quartersOf, type RoundTerms } from "@/lib/rules/terms";
import { quotesEntry, supplierEntry } from "./entry-schemas";
import type { LogEntry } from "./round-file";

type SavedQuote = Quote & { source: string };

/** What the desk's own chain says of suppliers and quotes, which every round shares. */
export class DeskLog {
  readonly supplierNames = new Map<string, string>();
  readonly #saved: { sequence: number; key: string; quote: SavedQuote }[] = [];

  apply({ sequence, action }: LogEntry, data: unknown): void {
    if (action === "supplier.created" || action === "supplier.edited") {
      const { id, name } = parseInput(supplierEntry, data);
      this.supplierNames.set(id, name);
    } else if (action === "quotes.saved") {
      const { source, quotes } = parseInput(quotesEntry, data);
      for (const { settle, bid, ask, ...quote } of quotes) {
        // Trailing zeros mean nothing, and the database does not keep them.
        const [s, b, a] = [settle, bid, ask].map((price) => price && dec(price).toFixed());
        const key = `${quote.date} ${instrumentKey(quote)}`;
        this.#saved.push({ sequence, key, quote: { ...quote, settle: s, bid: b, ask: a, source } });
      }
    }
  }

  /** The quotes in force once the chain had reached this entry. A quote with no price withdrew the one before. */
  quotesAt(sequence: number): SavedQuote[] {
    const latest = new Map(
      this.#saved.filter((saved) => saved.sequence <= sequence).map(({ key, quote }) => [key, quote]),
    );
    return [...latest.values()].filter((quote) => !isSameQuote(quote, undefined));
  }
}

/** The day's quotes, then each contract's last earlier settlement that is not zero (section 5.1.3). */
export function marketOn(terms: RoundTerms, date: IsoDate, quotes: Quote[]): Market {
  const today = quotes
    .filter((quote) => quote.date === date)
    .sort((a, b) => (a.contract < b.contract ? -1 : 1));
  const settled = quotes
    .filter((quote) => quote.series === "carbon" && quote.date < date && !isZero(quote.settle ?? "0"))
    .sort((a, b) => (a.date < b.date ? 1 : -1));
  const earlier = instrumentsFor(quartersOf(cellsOnOffer(terms))).flatMap(
    (instrument) => settled.find((quote) => instrumentKey(quote) === instrumentKey(instrument)) ?? [],
  );
  return toMarket(date, [...today, ...earlier]);
}
