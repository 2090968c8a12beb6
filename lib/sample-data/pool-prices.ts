import { dateParts, dayOfWeek, daysBetween, type IsoDate } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { toIrishTime } from "@/lib/exact/irish-time";
import { daySpan, MINUTE_MS, utcStamp, type PricePeriod } from "@/lib/settlement/periods";

// Every price in this file is invented. They come from a seed, so each sample has the same ones.

export const SAMPLE_POOL_SOURCE = "Sample: invented pool prices";

const SEED = 20111001;
const MINUTES = 30;
/** The mean of each month from January, in cents per MWh. */
const MONTH_CENTS = [6500, 8100, 6900, 6600, 6400, 6200, 6300, 6700, 7500, 7100, 8200, 6800];
/** Percent of that mean, by the Irish hour. */
const HOUR_PERCENTS = [
  78, 70, 64, 61, 60, 64, 78, 96, 108, 112, 112, 113, 114, 108, 104, 105, 116, 150, 156, 130, 114, 106, 96,
  85,
];

/** Whole numbers below a bound, by a multiply-and-shift generator. */
function drawsFor(date: IsoDate): (below: number) => number {
  let state = SEED + daysBetween("2011-01-01", date) * 7919;
  return (below) => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 1;
    return (state >>> 9) % below;
  };
}

/** A day's half hours: cheap nights, an evening peak, calm and windy days, and now and then a spike. */
export function samplePoolPrices(date: IsoDate): PricePeriod[] {
  const draw = drawsFor(date);
  const dayPercent = (dayOfWeek(date) > 5 ? 78 : 88) + draw(31);
  const spikeCents = draw(9) === 0 ? 8000 + draw(22_000) : 0;
  const { from, to } = daySpan(date);
  return Array.from({ length: (to - from) / MINUTES / MINUTE_MS }, (_, index) => {
    const start = utcStamp(from + index * MINUTES * MINUTE_MS);
    const hour = Number(toIrishTime(start).time.slice(0, 2));
    const shaped = dec(MONTH_CENTS[dateParts(date).month - 1] ?? 0)
      .times((HOUR_PERCENTS[hour] ?? 0) * dayPercent)
      .div(10_000);
    const cents = shaped.plus(draw(801) - 400).plus(hour === 17 ? spikeCents : 0);
    return { start, minutes: MINUTES, price: cents.div(100).toFixed(2) };
  });
}

/** So that the sample has revised statements: one price is republished after its month is issued. */
export const SAMPLE_CORRECTION = {
  on: "2011-12-20",
  start: "2011-11-22T17:30:00Z",
  minutes: MINUTES,
  price: "412.6",
  reason: "Invented: the market operator republished this price.",
};
