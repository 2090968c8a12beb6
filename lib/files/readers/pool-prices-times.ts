import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { isPeriodLength, MINUTE_MS, PERIOD_MINUTES } from "@/lib/settlement/periods";
import { parseDate, type DateOrder } from "../parse/date";
import { quote } from "../parse/text";
import { dateOrderQuestion } from "../questions";
import type { Reading } from "../reading";
import { lengthQuestion, type PriceSeries } from "./pool-prices-series";
import {
  CLOCKS,
  instantsOf,
  lengthsFromSteps,
  settleInstants,
  wallMs,
  ZONE_QUESTION,
  type Clock,
  type Stamp,
} from "./pool-prices-stamps";

const DAY_MS = 86_400_000;

/** A price whose time is still as it was written. */
export interface TimedPrice {
  /** Its row or column. A file may hold years of rows, so a place is named only when it is needed. */
  at: number;
  /** The start, unless the file gives only ends. It has its date. */
  stamp: Stamp;
  end?: Stamp;
  minutes?: number;
  price: DecimalText | null;
}

export interface TimeHints {
  placeOf: (at: number) => string;
  /** What the headings say. */
  clock?: Clock;
  dateOrder?: DateOrder;
  stampsAreEnds?: boolean;
}

/** Each written date as a day. 01/03 needs another date of the file, the publisher's habit or an answer. */
function readDates(
  rows: TimedPrice[],
  { dateOrder: habit, placeOf }: TimeHints,
  reading: Reading,
): Map<string, IsoDate> {
  const places = new Map<string, string>();
  for (const { stamp, end, at } of rows) {
    for (const text of [stamp.dateText, end?.dateText])
      if (text && !places.has(text)) places.set(text, placeOf(at));
  }
  const written = [...places].map(([text, place]) => ({ text, place, readings: parseDate(text) }));
  const showsDayFirst = written.some(({ readings }) => readings["day-first"] && !readings["month-first"]);
  const showsMonthFirst = written.some(({ readings }) => readings["month-first"] && !readings["day-first"]);
  const answer = (["day-first", "month-first"] as const).find((one) => one === reading.options.dateOrder);
  const order = answer ?? (showsMonthFirst ? undefined : showsDayFirst ? "day-first" : habit);
  const dates = new Map<string, IsoDate>();
  for (const { text, place, readings } of written) {
    const isOpen = !order && readings["day-first"] !== readings["month-first"];
    if (isOpen) {
      reading.problem(
        place,
        `${quote(text)} could be day-first or month-first`,
        dateOrderQuestion(text, readings),
      );
      break;
    }
    const date = readings[order ?? "day-first"];
    if (date && date >= "1996") dates.set(text, date);
    else reading.problem(place, `${quote(text)} is not a date, such as 2011-10-01`);
  }
  return dates;
}

function clockFor(
  rows: TimedPrice[],
  { clock: stated, placeOf }: TimeHints,
  reading: Reading,
): Clock | undefined {
  const answer = CLOCKS[reading.options.timeZone ?? ""];
  if (stated && answer && (stated.ahead !== answer.ahead || stated.changes !== answer.changes)) {
    reading.notice("The headings name their time zone, so the answer about it was not used.");
  }
  const open = rows.find(({ stamp }) => !stamp.clock);
  if (open && !stated && !answer) {
    reading.problem(placeOf(open.at), "the time has no time zone, and the headings name none", ZONE_QUESTION);
  }
  return stated ?? answer;
}

/** By the clock's face, except across a change of clocks, where some publishers write the real end. */
function lengthUntil(
  end: Stamp,
  endDate: IsoDate,
  start: { wall: number; instants: number[]; clock: Clock },
): number {
  const sameDay = wallMs(endDate, end);
  const wall = !end.dateText && sameDay < start.wall - DAY_MS / 2 ? sameDay + DAY_MS : sameDay;
  const real = instantsOf(wall, end.clock ?? start.clock).flatMap((to) =>
    start.instants.map((from) => to - from),
  );
  const isExact = end.clock?.changes === false && !start.clock.changes;
  const lengths = (isExact ? real : [wall - start.wall, ...real]).map((ms) => ms / MINUTE_MS);
  return lengths.find(isPeriodLength) ?? lengths[0] ?? 0;
}

/** Gives each price its instant and its length, or asks for what the file leaves open. It guesses no time zone. */
export function addTimedPrices(rows: TimedPrice[], hints: TimeHints, series: PriceSeries): void {
  const { reading } = series;
  const dates = readDates(rows, hints, reading);
  const fileClock = clockFor(rows, hints, reading);
  if (reading.hasProblems) return;

  const placed = rows.flatMap((row) => {
    const [date, clock] = [dates.get(row.stamp.dateText), row.stamp.clock ?? fileClock];
    if (!date || !clock) return [];
    const wall = wallMs(date, row.stamp);
    const instants = instantsOf(wall, clock);
    const minutes = row.end
      ? lengthUntil(row.end, dates.get(row.end.dateText) ?? date, { wall, instants, clock })
      : row.minutes;
    return { row, wall, instants, minutes };
  });
  // In the repeated hour, a time marked "CET" is the winter one if another is marked "CEST".
  const marked = new Set(
    placed.flatMap(({ row, instants }) => (row.stamp.clock?.ahead && instants.length === 1 ? instants : [])),
  );
  for (const one of placed) {
    const [summer = 0, ...winter] = one.instants;
    if (winter.length > 0 && marked.has(summer)) one.instants = winter;
  }
  const instants = settleInstants(placed);
  const stepped = lengthsFromSteps(instants.filter((instant) => instant !== null));

  placed.forEach(({ row: { at, price, stamp }, instants: possible, minutes: stated }, index) => {
    const place = hints.placeOf(at);
    const instant = instants[index] ?? null;
    if (instant === null) {
      const fault =
        possible.length === 0
          ? "this time does not exist: the clocks went forward. Check the time zone"
          : "this time happens twice as the clocks go back, and the file has it once. Check the time zone, or give the times in UTC";
      if (price !== null) reading.problem(place, fault);
      return;
    }
    if (stamp.ms >= DAY_MS && !hints.stampsAreEnds) {
      return void reading.problem(
        place,
        'no period starts at 24:00. If the times are ends, head their column "End"',
      );
    }
    const minutes = stated ?? stepped.get(instant) ?? Number(reading.options.periodMinutes ?? 0);
    if (stated === undefined && minutes === 0) {
      return void reading.problem(
        place,
        "the period has no length",
        lengthQuestion("How long is the period?", PERIOD_MINUTES),
      );
    }
    series.add(place, hints.stampsAreEnds ? instant - minutes * MINUTE_MS : instant, minutes, price);
  });
}
