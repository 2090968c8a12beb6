import type { IsoDate } from "@/lib/exact/dates";
import { isZero } from "@/lib/exact/decimal";
import type { Market } from "@/lib/rules/fuel-prices";
import type { AuthoredQuote } from "@/lib/rules/price-inputs";
import { instrumentKey, instrumentsFor, isSameQuote, toMarket, type Quote } from "@/lib/rules/quotes";
import { cellsOnOffer, quartersOf, type RoundTerms } from "@/lib/rules/terms";
import type { LogEntry } from "./round-file";

type SavedQuote = Quote & { source: string };

/** What the desk's own chain says of suppliers and quotes, which every round shares. */
export class DeskLog {
  readonly supplierNames = new Map<string, string>();
  /** Each version of each day's pool prices, by its hash. */
  readonly poolDays: { sequence: number; date: IsoDate; hash: string }[] = [];
  readonly #saved: { key: string; quote: SavedQuote; entry: LogEntry }[] = [];

  saveQuote(quote: SavedQuote, entry: LogEntry): void {
    this.#saved.push({ key: `${quote.date} ${instrumentKey(quote)}`, quote, entry });
  }

  #latestAt(sequence: number): { key: string; quote: SavedQuote; entry: LogEntry }[] {
    const saved = this.#saved.filter(({ entry }) => entry.sequence <= sequence);
    return [...new Map(saved.map((one) => [one.key, one])).values()];
  }

  /** The quotes in force once the chain had reached this entry. A quote with no price withdrew the one before. */
  quotesAt(sequence: number): SavedQuote[] {
    return this.#latestAt(sequence)
      .map(({ quote }) => quote)
      .filter((quote) => !isSameQuote(quote, undefined));
  }

  /** The same with the withdrawals, and who made each. */
  changesAt(sequence: number): AuthoredQuote[] {
    return this.#latestAt(sequence).map(({ key, quote, entry }) => ({
      ...quote,
      id: `${entry.sequence} ${key}`,
      authorId: entry.actorId,
    }));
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
