import { groupBy } from "@/lib/exact/collections";
import { MINUTE_MS, PERIOD_MINUTES } from "@/lib/settlement/periods";
import type { Question } from "../read-options";
import type { SheetReader } from "../sheet-reader";
import { lengthQuestion } from "./pool-prices-series";
import { DAY_MS, HOUR_MS, instantsOf, UTC } from "./pool-prices-stamps";
import type { TimedPrice } from "./pool-prices-times";

/** A price of a day's numbered period. Its time is not yet known. */
export interface NumberedPrice extends TimedPrice {
  number: number;
}

/** Hours after the date's midnight. The market's day starts at 23:00, and until 2018 started at 06:00. */
const STARTS: Record<string, number | undefined> = { "00:00": 0, "23:00": -1, "06:00": 6 };
const QUESTION: Question = {
  id: "firstPeriod",
  text: "When does a day's first period start?",
  choices: [
    { value: "00:00", label: "midnight" },
    { value: "23:00", label: "23:00 on the day before" },
    { value: "06:00", label: "06:00" },
  ],
};

/** The length at which so many periods make a day, of 23 to 25 hours. */
function lengthOfCount(count: number): number | undefined {
  return PERIOD_MINUTES.find((minutes) => Math.abs(count * minutes * MINUTE_MS - DAY_MS) <= HOUR_MS);
}

/**
 * Periods are counted in real time from the day's start, so a day on which the clocks change has more
 * or fewer.
 */
export function timeNumberedPrices(
  rows: NumberedPrice[],
  cells: SheetReader,
  column: number,
  heading: string,
): TimedPrice[] {
  const { options } = cells.reading;
  const [start, first] = [STARTS[options.firstPeriod ?? ""], rows[0]];
  if (!first) return [];
  const lowest = rows.some(({ number }) => number === 0) ? 0 : 1;
  const countOf = (some: NumberedPrice[]): number =>
    some.reduce((most, { number }) => Math.max(most, number), 0) + 1 - lowest;
  const days = [...groupBy(rows, ({ day }) => day).values()];
  // One day's 24 periods may be the first half of 48.
  const counted = lengthOfCount(countOf(rows));
  const isSure = counted !== 60 || days.length > 1 || /^(delivery )?hour/i.test(heading);
  const length = first.minutes ?? (Number(options.periodMinutes) || (isSure ? counted : undefined));
  if (start === undefined)
    cells.problem(
      first.at,
      column,
      "is a period number, and the file does not say when period number 1 starts",
      QUESTION,
    );
  if (!length)
    cells.problem(
      first.at,
      column,
      "the period has no length",
      lengthQuestion("How long is each period?", PERIOD_MINUTES),
    );
  if (start === undefined || !length) return [];

  return days.flatMap((own) => {
    const { day, clock, minutes = length } = own[0] ?? first;
    const [from = 0, to = 0] = [day, day + 1].map(
      (one) => instantsOf(one * DAY_MS + start * HOUR_MS, clock)[0],
    );
    const [count, periods] = [countOf(own), (to - from) / minutes / MINUTE_MS];
    const isByClockFace = count !== periods && count * minutes * MINUTE_MS === DAY_MS;
    if (count > periods || isByClockFace)
      return (
        cells.problem(
          own.at(-1)?.at,
          column,
          `this day has ${periods} periods of ${minutes} minutes, and the file counts ${count}`,
        ) ?? []
      );
    return own.map(({ at, number, price }) => {
      const instant = from + (number - lowest) * minutes * MINUTE_MS;
      return { at, day: Math.floor(instant / DAY_MS), ms: instant % DAY_MS, clock: UTC, minutes, price };
    });
  });
}
