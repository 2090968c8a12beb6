import type { IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { formatMonthName, formatPercent } from "@/lib/exact/format";
import type { IsoInstant } from "@/lib/exact/irish-time";
import { gridCells, PRODUCT_NAMES, type Cell, type Grid, type Product, type Quarter } from "./cells";

export type WindowName = "initial" | "supplemental";

export const WINDOW_NAMES: Record<WindowName, string> = {
  initial: "Subscription Window",
  supplemental: "Supplemental Window",
};

export interface WindowDates {
  first: IsoDate;
  last: IsoDate;
  /** Chosen trading days. Without them, every business day from first to last. */
  days?: IsoDate[];
}

export interface ProductHours {
  /** Irish time, HH:MM. `to` may be 24:00. */
  from: string;
  to: string;
  /** From 1 for January. */
  months: number[];
  nonBusinessDayPercent: DecimalText;
}

/** The terms that decide a line. They are all that a browser needs, beside the supplier's position. */
export interface Limits {
  minimumPercent: DecimalText;
  dailyMaximumPercent: DecimalText;
  dailyMaximumMw: DecimalText;
  coverPercent: DecimalText;
}

/** The decimal places to which each publisher quotes (section 5.1). */
export interface QuotePlaces {
  gas: number;
  coal: number;
  carbon: number;
  gbp: number;
  usd: number;
}

/** What the Master Agreement settles once the windows are over (section 8). */
export interface DeliveryTerms {
  /** €/MWh, by month such as 2011-10. A pool price above it counts as the cap. */
  priceCaps: Record<string, DecimalText>;
  /** Of the month after delivery. */
  statementBusinessDay: number;
  /** After a statement is issued. */
  paymentBusinessDays: number;
  /** The share of ESTSEM that forward exposure counts on. */
  estsemPercent: DecimalText;
  /** A call is rounded up to a multiple of this. */
  callRoundingEur: DecimalText;
  /** Of each month. */
  marginBusinessDay: number;
  /** After notice of a call. */
  callBusinessDays: number;
}

export interface RoundTerms extends Limits {
  window: WindowDates;
  supplementalWindow: WindowDates;
  /** Irish time. An election at `closes` exactly is late. */
  electionHours: { opens: string; closes: string };
  deadlines: {
    /** When an unclosed day becomes final by itself. */
    final: string;
    /** Section 6.1, on the trading day. */
    rejections: string;
    /** Section 6.3, on the next business day. */
    report: string;
    /** Section 6.2. */
    confirmationBusinessDays: number;
    /** Section 3. */
    papersBusinessDays: number;
  };
  holidays: IsoDate[];
  products: Record<Product, ProductHours>;
  /** €/MWh. A cell is on offer if it has a price here. */
  baselinePrices: Grid;
  /** Section 8: new baseline prices from a trading date. Of those in effect, the last listed counts. */
  baselineChanges: { from: IsoDate; baselinePrices: Grid }[];
  /** The total on offer in a cell, where it is more than the suppliers' eligibilities. */
  offeredMw: Grid;
  proRataRounding: "nearest" | "down";
  /** No election is taken from `from` up to `until`. Null means that the window has not resumed. */
  suspensions: { from: IsoInstant; until: IsoInstant | null }[];
  quotePlaces: QuotePlaces;
  /** Left out until the desk states them: read them with `deliveryTermsOf`. */
  delivery?: DeliveryTerms;
}

const ALL_YEAR = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12];

/** The 2011/12 round. Its holidays come from the bank holiday calendars: see `proposeHolidays`. */
export const DEFAULT_TERMS: Omit<RoundTerms, "holidays"> = {
  window: { first: "2011-06-27", last: "2011-07-11" },
  supplementalWindow: { first: "2011-07-18", last: "2011-07-22" },
  electionHours: { opens: "08:30", closes: "11:00" },
  deadlines: {
    final: "12:30",
    rejections: "13:00",
    report: "14:00",
    confirmationBusinessDays: 2,
    papersBusinessDays: 2,
  },
  products: {
    baseload: { from: "00:00", to: "24:00", months: ALL_YEAR, nonBusinessDayPercent: "100" },
    "mid-merit": { from: "07:00", to: "23:00", months: ALL_YEAR, nonBusinessDayPercent: "80" },
    peak: { from: "17:00", to: "21:00", months: [1, 2, 3, 10, 11, 12], nonBusinessDayPercent: "100" },
  },
  baselinePrices: {
    baseload: { "2011-Q4": "76.15", "2012-Q1": "77.04", "2012-Q2": "71.91", "2012-Q3": "71.48" },
    "mid-merit": { "2011-Q4": "84.76", "2012-Q1": "84.46", "2012-Q2": "78.32", "2012-Q3": "78.56" },
    peak: { "2011-Q4": "112.34", "2012-Q1": "103.88" },
  },
  baselineChanges: [],
  offeredMw: {},
  minimumPercent: "1",
  dailyMaximumPercent: "25",
  dailyMaximumMw: "25",
  coverPercent: "15",
  proRataRounding: "nearest",
  suspensions: [],
  quotePlaces: { gas: 2, coal: 2, carbon: 2, gbp: 5, usd: 4 },
};

export function cellsOnOffer(terms: Pick<RoundTerms, "baselinePrices">): Cell[] {
  return gridCells(terms.baselinePrices);
}

export function quartersOf(cells: Cell[]): Quarter[] {
  return [...new Set(cells.map((cell) => cell.quarter))].sort();
}

export function baselinePricesOn(terms: RoundTerms, date: IsoDate): Grid {
  return (terms.baselineChanges.findLast((change) => change.from <= date) ?? terms).baselinePrices;
}

/** As the subscription form has it: Baseload, Mid-Merit (0700-2300). */
export function productLabel(product: Product, { from, to }: ProductHours): string {
  const hours = `${from}-${to}`.replaceAll(":", "");
  return hours === "0000-2400" ? PRODUCT_NAMES[product] : `${PRODUCT_NAMES[product]} (${hours})`;
}

/** 07:00 to 23:00 Irish time, at 80% on days that are not business days */
export function describeHours({ from, to, months, nonBusinessDayPercent }: ProductHours): string {
  const hours = from === "00:00" && to === "24:00" ? "every hour" : `${from} to ${to} Irish time`;
  const season = months.length === ALL_YEAR.length ? "" : ` in ${months.map(formatMonthName).join(", ")}`;
  const share = dec(nonBusinessDayPercent).eq(100)
    ? ""
    : `, at ${formatPercent(nonBusinessDayPercent)} on days that are not business days`;
  return hours + season + share;
}
