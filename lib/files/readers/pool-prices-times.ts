import { groupBy } from "@/lib/exact/collections";
import type { DecimalText } from "@/lib/exact/decimal";
import { isPeriodLength, MINUTE_MS, PERIOD_MINUTES } from "@/lib/settlement/periods";
import { lengthQuestion, type PriceSeries } from "./pool-prices-series";
import { DAY_MS, HOUR_MS, instantsOf, lengthsFromSteps, type Clock, type Stamp } from "./pool-prices-stamps";

/** A price whose time is still as a clock showed it. A file may hold years of them, so each is kept small. */
export interface TimedPrice {
  /** Its row or column. */
  at: number;
  /** Its date, in days from 1970, and its time after midnight. */
  day: number;
  ms: number;
  clock: Clock;
  /** The time is when the period ends. */
  isEnd?: boolean;
  minutes?: number;
  price: DecimalText | null;
}

/** What the clock shows, counted as if it were UTC. */
export function wallOf({ day, ms }: Pick<TimedPrice, "day" | "ms">): number {
  return day * DAY_MS + ms;
}

/** By the clock's face, except across a change of clocks, where some publishers write the real end. */
export function lengthUntil(end: Stamp, endDay: number, start: TimedPrice): number {
  const [from, sameDay] = [wallOf(start), wallOf({ day: endDay, ms: end.ms })];
  const to = !end.dateText && sameDay < from - DAY_MS / 2 ? sameDay + DAY_MS : sameDay;
  const isExact = end.clock?.changes === false && !start.clock.changes;
  if (!isExact && isPeriodLength((to - from) / MINUTE_MS)) return (to - from) / MINUTE_MS;
  const real = instantsOf(to, end.clock ?? start.clock).flatMap((last) =>
    instantsOf(from, start.clock).map((first) => (last - first) / MINUTE_MS),
  );
  return real.find(isPeriodLength) ?? (isExact ? (real[0] ?? 0) : (to - from) / MINUTE_MS);
}

const NEVER = "this time does not exist: the clocks went forward. Check the time zone";
const ONCE =
  "this time happens twice as the clocks go back, and the file has it once. Check the time zone, or give the times in UTC";

/** Each row's instant, or why it has none. The order of the rows tells autumn's repeated hour from its twin. */
function settleInstants(rows: TimedPrice[]): (number | string)[] {
  const [first, last] = [rows[0], rows.at(-1)];
  const isBackwards = Boolean(first && last && wallOf(first) > wallOf(last) + HOUR_MS);
  const doubled: { index: number; key: string; both: number[] }[] = [];
  const instants = rows.map((row, index) => {
    const both = instantsOf(wallOf(row), row.clock);
    if (both.length > 1) doubled.push({ index, key: `${wallOf(row)} ${row.minutes}`, both });
    return both.length > 1 ? ONCE : (both[0] ?? NEVER);
  });
  // In the repeated hour, a time marked "CET" is the winter one if another is marked "CEST".
  const summers = new Set<unknown>(doubled.map(({ both }) => both[0]));
  const marked = new Set(
    instants.filter((instant, index) => summers.has(instant) && rows[index]?.clock.ahead),
  );
  for (const twins of groupBy(doubled, ({ key }) => key).values()) {
    twins.forEach(({ index, both }, turn) => {
      if (marked.has(both[0] ?? ONCE)) instants[index] = both[1] ?? ONCE;
      else if (twins.length % 2 === 0) instants[index] = both[(turn + Number(isBackwards)) % 2] ?? ONCE;
    });
  }
  return instants;
}

/** Gives each price its instant and its length, or asks for what the file leaves open. */
export function addTimedPrices(
  rows: TimedPrice[],
  placeOf: (at: number) => string,
  series: PriceSeries,
): void {
  const { reading } = series;
  if (reading.hasProblems) return;
  const instants = settleInstants(rows);
  const needsSteps = rows.some(({ minutes }) => minutes === undefined);
  const steppedLength = lengthsFromSteps(
    needsSteps ? instants.filter((instant) => typeof instant === "number") : [],
  );

  rows.forEach(({ at, price, ms, isEnd, minutes: stated }, index) => {
    const [place, instant = NEVER] = [placeOf(at), instants[index]];
    if (typeof instant === "string") return void (price !== null && reading.problem(place, instant));
    if (ms >= DAY_MS && !isEnd)
      return void reading.problem(
        place,
        'no period starts at 24:00. If the times are ends, head their column "End"',
      );
    const minutes = stated ?? steppedLength(instant) ?? Number(reading.options.periodMinutes ?? 0);
    if (stated === undefined && minutes === 0)
      return void reading.problem(
        place,
        "the period has no length",
        lengthQuestion("How long is the period?", PERIOD_MINUTES),
      );
    series.add(place, isEnd ? instant - minutes * MINUTE_MS : instant, minutes, price);
  });
}
