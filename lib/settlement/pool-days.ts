import { groupBy } from "@/lib/exact/collections";
import { eachDay, addDays, type IsoDate } from "@/lib/exact/dates";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import { irishDate } from "@/lib/exact/irish-time";
import { monthDates, type Month } from "./months";
import { daySpan, gapsIn, MINUTE_MS, spansWithin, type PricedSpan, type Span } from "./periods";

/** Its start in real minutes after Irish midnight, its length in minutes, and its price. */
export type DayPeriod = [after: number, minutes: number, price: DecimalText];

/** One Irish day's pool prices, in order. Prices are stored, versioned and logged by the day. */
export interface PoolDay {
  date: IsoDate;
  periods: DayPeriod[];
}

const QUARTER_HOUR_MS = 15 * MINUTE_MS;

export function spansOf(days: PoolDay[]): PricedSpan[] {
  return days.flatMap(({ date, periods }) => {
    const midnight = daySpan(date).from;
    return periods.map(([after, minutes, price]) => {
      const from = midnight + after * MINUTE_MS;
      return { from, to: from + minutes * MINUTE_MS, price };
    });
  });
}

export function toPoolDay(date: IsoDate, spans: PricedSpan[]): PoolDay {
  const midnight = daySpan(date).from;
  const periods = spans
    .toSorted((a, b) => a.from - b.from)
    .map(({ from, to, price }): DayPeriod => [
      (from - midnight) / MINUTE_MS,
      (to - from) / MINUTE_MS,
      dec(price).toFixed(),
    ]);
  return { date, periods };
}

/** Each span must lie within one day. */
export function byIrishDay(spans: PricedSpan[]): PoolDay[] {
  let day = { date: "", from: 0, to: 0 };
  const dateOf = ({ from }: Span): IsoDate => {
    if (from < day.from || from >= day.to) {
      const date = irishDate(new Date(from));
      day = { date, ...daySpan(date) };
    }
    return day.date;
  };
  return [
    ...groupBy(
      spans.toSorted((a, b) => a.from - b.from),
      dateOf,
    ),
  ].map(([date, own]) => toPoolDay(date, own));
}

export function gapsOf(day: PoolDay): Span[] {
  return gapsIn(spansOf([day]), [daySpan(day.date)]);
}

export function isComplete(day: PoolDay): boolean {
  return gapsOf(day).length === 0;
}

/** Weighted by time. Null without any price. */
export function meanPrice({ periods }: Pick<PoolDay, "periods">): DecimalText | null {
  const minutes = periods.reduce((total, period) => total + period[1], 0);
  return minutes === 0
    ? null
    : fixed(sum(periods.map(([, length, price]) => dec(price).times(length))).div(minutes), 2);
}

export interface MergedDay extends PoolDay {
  /** How many of the given periods price a time that had no price. */
  added: number;
  /** How many give another price to a time that had one. */
  corrected: number;
}

/** New prices over those held. What they leave of a longer period keeps its price, by the quarter hour. */
export function mergeDay(held: PoolDay | undefined, given: PoolDay): MergedDay {
  if (!held) return { ...given, added: given.periods.length, corrected: 0 };
  const [before, after] = [spansOf([held]), spansOf([given])];
  const kept = before.flatMap((span) =>
    spansWithin(after, span).length === 0
      ? span
      : gapsIn(after, [span]).flatMap(({ from, to }) =>
          Array.from({ length: (to - from) / QUARTER_HOUR_MS }, (_, index) => {
            const start = from + index * QUARTER_HOUR_MS;
            return { from: start, to: start + QUARTER_HOUR_MS, price: span.price };
          }),
        ),
  );
  return {
    ...toPoolDay(given.date, [...kept, ...after]),
    added: after.filter((span) => gapsIn(before, [span]).length > 0).length,
    corrected: after.filter((span) => spansWithin(before, span).some(({ price }) => price !== span.price))
      .length,
  };
}

/** The first day of delivery that lacks a price. Once there is none, the day after the last. */
export function firstUnpricedDay(months: Month[], completeDays: ReadonlySet<IsoDate>): IsoDate {
  let next = "";
  for (const { first, last } of months.map(monthDates)) {
    const unpriced = eachDay(first, last).find((date) => !completeDays.has(date));
    if (unpriced) return unpriced;
    next = addDays(last, 1);
  }
  return next;
}
