import { addDays, type IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { formatDate, formatTime } from "@/lib/exact/format";
import { irishDate, irishInstant, type IsoInstant } from "@/lib/exact/irish-time";

export const MINUTE_MS = 60_000;
export const PERIOD_MINUTES = [15, 30, 60] as const;

/** A pool price in €/MWh, and the time for which it holds. */
export interface PricePeriod {
  start: IsoInstant;
  minutes: number;
  price: DecimalText;
}

/** Milliseconds since 1970, from `from` up to `to`. */
export interface Span {
  from: number;
  to: number;
}

export interface PricedSpan extends Span {
  price: DecimalText;
}

export function isPeriodLength(minutes: number): boolean {
  return PERIOD_MINUTES.some((allowed) => allowed === minutes);
}

/** 2011-10-01T06:30:00Z */
export function utcStamp(ms: number): IsoInstant {
  return `${new Date(ms).toISOString().slice(0, 19)}Z`;
}

export function toSpan({ start, minutes, price }: PricePeriod): PricedSpan {
  const from = Date.parse(start);
  return { from, to: from + minutes * MINUTE_MS, price };
}

export function toPeriod({ from, to, price }: PricedSpan): PricePeriod {
  return { start: utcStamp(from), minutes: (to - from) / MINUTE_MS, price };
}

/** An Irish day, which has 23 or 25 hours when the clocks change. */
export function daySpan(date: IsoDate): Span {
  return {
    from: irishInstant(date, "00:00").getTime(),
    to: irishInstant(addDays(date, 1), "00:00").getTime(),
  };
}

export function overlaps(a: Span, b: Span): boolean {
  return a.from < b.to && b.from < a.to;
}

/** The spans that touch `within`. They must be in order, and not overlap each other. */
export function spansWithin<Item extends Span>(spans: Item[], within: Span): Item[] {
  const first = firstIndex(spans, ({ to }) => to > within.from);
  return spans.slice(
    first,
    firstIndex(spans, ({ from }) => from >= within.to),
  );
}

/** By bisection: the test must fail up to some item, and pass from there on. The length, if none passes. */
export function firstIndex<Item>(items: Item[], passes: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The parts of `wanted` that no span covers. Both lists are in order. Gaps that meet are joined. */
export function gapsIn(spans: Span[], wanted: Span[]): Span[] {
  const gaps: Span[] = [];
  for (const within of wanted) {
    let at = within.from;
    for (const { from, to } of [...spansWithin(spans, within), { from: within.to, to: within.to }]) {
      const last = gaps.at(-1);
      if (from > at && last && last.to >= at) last.to = Math.max(last.to, from);
      else if (from > at) gaps.push({ from: at, to: from });
      at = to;
    }
  }
  return gaps;
}

/** 30 Oct 2011, 01:00 to 02:00 Irish time (from 2011-10-30T01:00:00Z). One hour a year needs the UTC. */
export function describeSpan({ from, to }: Span): string {
  const [start, end] = [new Date(from), new Date(to)];
  const [firstDay, lastDay] = [irishDate(start), irishDate(new Date(to - 1))];
  const endTime = formatTime(end).replace("00:00", "24:00");
  const until = lastDay === firstDay ? endTime : `${formatDate(lastDay)}, ${endTime}`;
  return `${formatDate(firstDay)}, ${formatTime(start)} to ${until} Irish time (from ${utcStamp(from)})`;
}
