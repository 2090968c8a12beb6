import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import type { Reading } from "../reading";
import { DistinctRows, sameFigure } from "../rows/distinct";

export interface FxRow {
  date: IsoDate;
  gbpPerEur?: DecimalText;
  usdPerEur?: DecimalText;
}

const RATE_FIELDS = { GBP: "gbpPerEur", USD: "usdPerEur" } as const;
export type Currency = keyof typeof RATE_FIELDS;

/** The dimensions of an SDMX series, whichever of them the file states. */
export type SeriesKey = Record<string, string | undefined>;

const REFERENCE_SERIES = { FREQ: "D", CURRENCY_DENOM: "EUR", EXR_TYPE: "SP00", EXR_SUFFIX: "A" };

/** GBP or USD for the daily reference rate against the euro, and null for any other series. */
export function referenceCurrency(series: SeriesKey): Currency | null {
  // SDMX CSV may put a label after the code: "USD: US dollar".
  const code = (name: string): string | undefined => series[name]?.split(":")[0]?.trim().toUpperCase();
  const currency = code("CURRENCY");
  if (currency !== "GBP" && currency !== "USD") return null;
  return Object.entries(REFERENCE_SERIES).every(([name, value]) => (code(name) ?? value) === value)
    ? currency
    : null;
}

/** Gathers single rates into a row for each day. */
export class FxRates {
  private readonly rates: DistinctRows<{ date: IsoDate; currency: Currency; rate: DecimalText }>;

  constructor(readonly reading: Reading) {
    this.rates = new DistinctRows(reading, (a, b) => sameFigure(a.rate, b.rate));
  }

  add(date: IsoDate, currency: Currency, rate: DecimalText, place: string): void {
    this.rates.add(`The ${currency} rate for ${formatDate(date)}`, { date, currency, rate }, place);
  }

  /** Oldest first. */
  rows(): FxRow[] {
    const days = new Map<IsoDate, FxRow>();
    const byCurrency = this.rates.rows.toSorted(
      (a, b) => Number(a.currency > b.currency) - Number(a.currency < b.currency),
    );
    for (const { date, currency, rate } of byCurrency) {
      days.set(date, { ...days.get(date), date, [RATE_FIELDS[currency]]: rate });
    }
    return [...days.values()].sort((a, b) => (a.date < b.date ? -1 : 1));
  }
}
