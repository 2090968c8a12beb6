import { dec, roundNearest, sum, type DecimalText } from "@/lib/exact/decimal";
import { formatCount } from "@/lib/exact/format";
import {
  describeSpan,
  gapsIn,
  isPeriodLength,
  MINUTE_MS,
  overlaps,
  spansWithin,
  toPeriod,
  type PricedSpan,
  type PricePeriod,
  type Span,
} from "@/lib/settlement/periods";
import { MAX_PRICE_PLACES, poolPriceSchema } from "@/lib/settlement/schemas";
import type { Question, ReadResult } from "../read-options";
import type { Reading } from "../reading";

/** The shortest day. No market has cleared at zero for so long, but publishers fill an empty day with zeros. */
const DAY_OF_ZEROS_MS = 23 * 60 * MINUTE_MS;
/** Each of two resolutions may be rounded to the cent. */
const ROUNDING = "0.01";

export function lengthQuestion(text: string, lengths: readonly number[]): Question {
  const choices = lengths.map((minutes) => ({ value: String(minutes), label: `${minutes} minutes` }));
  return { id: "periodMinutes", text, choices };
}

const minutesOf = ({ from, to }: Span): number => (to - from) / MINUTE_MS;

/** Gathers a file's prices in whatever form they came, and settles what they say twice or not at all. */
export class PriceSeries {
  /** By length in minutes, then by start in minutes: whole numbers this small take no room of their own. */
  private readonly prices = new Map<number, Map<number, DecimalText>>();
  private readonly leftOut = new Set<string>();
  private repeats = 0;
  private blanks = 0;

  constructor(readonly reading: Reading) {}

  /** A null price is one that was never published. */
  add(place: string, from: number, minutes: number, written: DecimalText | null): void {
    if (written === null) return void (this.blanks += 1);
    // Digits beyond these are a program's rounding noise.
    const price =
      written.length > MAX_PRICE_PLACES ? roundNearest(written, MAX_PRICE_PLACES).toFixed() : written;
    const fault = !isPeriodLength(minutes)
      ? `the period lasts ${minutes} minutes, where 15, 30 or 60 are expected`
      : from % (minutes * MINUTE_MS) !== 0
        ? `a period of ${minutes} minutes cannot start at that minute`
        : poolPriceSchema.safeParse(price).error?.issues.map(({ message }) => `the price ${message}`)[0];
    if (fault) return void this.reading.problem(place, fault);

    const span = { from, to: from + minutes * MINUTE_MS };
    const own = this.prices.get(minutes) ?? new Map<number, DecimalText>();
    const twin = own.get(from / MINUTE_MS);
    if (!twin) this.prices.set(minutes, own.set(Math.round(from / MINUTE_MS), price));
    else if (dec(twin).eq(price)) this.repeats += 1;
    else
      this.reading.problem(place, `${describeSpan(span)} has two prices: ${price} here, and ${twin} earlier`);
  }

  /** `what` is plural, as in "intraday prices". */
  leaveOut(what: string): void {
    this.leftOut.add(what);
  }

  finish(): ReadResult<PricePeriod> {
    const { reading } = this;
    const spans = this.withoutZeroDays(this.oneResolution());
    if (this.blanks > 0) this.leaveOut(`${formatCount(this.blanks, "period")} without a price`);
    if (spans.length === 0 && this.leftOut.size > 0 && !reading.hasProblems) {
      const instead = [...this.leftOut].slice(0, 5).join("; ");
      reading.problem("", `The file has no Irish day-ahead prices in euro. It has only ${instead}.`);
    }
    for (const what of this.leftOut) reading.notice(`Left out: ${what}.`);
    if (this.repeats > 0)
      reading.notice(`${formatCount(this.repeats, "price")} came twice, and each is counted once.`);
    return reading.finish(spans.map(toPeriod), "pool prices");
  }

  /** Where a time is priced in two lengths of period, the shorter stands if the longer is only its mean. */
  private oneResolution(): PricedSpan[] {
    const chosen = Number(this.reading.options.periodMinutes);
    const lengths = [...this.prices.keys()].sort(
      (a, b) => Number(b === chosen) - Number(a === chosen) || a - b,
    );
    let kept: PricedSpan[] = [];
    for (const minutes of lengths) {
      const own = Array.from(this.prices.get(minutes) ?? [], ([start, price]) => ({
        from: start * MINUTE_MS,
        to: (start + minutes) * MINUTE_MS,
        price,
      }));
      this.prices.delete(minutes);
      const alone = own.filter((span) => {
        const rivals = spansWithin(kept, span);
        const [rival] = rivals;
        if (!rival) return true;
        const mean = sum(rivals.map((one) => dec(one.price).times(minutesOf(one)))).div(minutes);
        const agrees = gapsIn(rivals, [span]).length === 0 && mean.minus(span.price).abs().lte(ROUNDING);
        if (agrees || minutesOf(rival) === chosen) {
          this.leaveOut(
            `${minutes}-minute prices for times that also have ${minutesOf(rival)}-minute prices`,
          );
        } else {
          this.reading.problem(
            "",
            `The file has two resolutions for one time, ${minutesOf(rival)} and ${minutes} minutes, and their prices differ.`,
            lengthQuestion("Which periods hold the day-ahead prices?", [minutesOf(rival), minutes]),
          );
        }
        return false;
      });
      kept = [...kept, ...alone].sort((a, b) => a.from - b.from);
    }
    return kept;
  }

  private withoutZeroDays(spans: PricedSpan[]): PricedSpan[] {
    const runs: Span[] = [];
    for (const { from, to } of spans.filter(({ price }) => dec(price).isZero())) {
      const last = runs.at(-1);
      if (last?.to === from) last.to = to;
      else runs.push({ from, to });
    }
    const days = runs.filter(({ from, to }) => to - from >= DAY_OF_ZEROS_MS);
    for (const run of days)
      this.leaveOut(`a day or more of zeros, which stand for prices never published: ${describeSpan(run)}`);
    return spans.filter((span) => !days.some((run) => overlaps(run, span)));
  }
}
