import { groupBy } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { Decimal, sum, type DecimalText } from "@/lib/exact/decimal";
import type { IsoInstant } from "@/lib/exact/irish-time";
import type { Contract, DeliveredPeriod, Payable } from "./difference-payments";
import { MINUTE_MS, utcStamp } from "./periods";

// Nothing here is rounded: only a trade's two monthly sums are.

export interface PeriodWorking extends Payable {
  date: IsoDate;
  start: IsoInstant;
  minutes: number;
  price: DecimalText;
  countedPrice: DecimalText;
}

export interface DayWorking extends Payable {
  date: IsoDate;
}

export function periodWorking(
  { mw, strike }: Pick<Contract, "mw" | "strike">,
  periods: DeliveredPeriod[],
): PeriodWorking[] {
  return periods.map(({ date, from, to, price, countedPrice, mwhPerMw }) => {
    const mwh = mwhPerMw.times(mw);
    const net = countedPrice.minus(strike).times(mwh);
    return {
      date,
      start: utcStamp(from),
      minutes: (to - from) / MINUTE_MS,
      price,
      countedPrice: countedPrice.toFixed(),
      mwh: mwh.toFixed(),
      toBuyer: Decimal.max(net, 0).toFixed(),
      toSeller: Decimal.min(net, 0).abs().toFixed(),
      net: net.toFixed(),
    };
  });
}

export function exactTotal(lines: Payable[]): Payable {
  const total = (key: keyof Payable): DecimalText => sum(lines.map((line) => line[key])).toFixed();
  return { mwh: total("mwh"), toBuyer: total("toBuyer"), toSeller: total("toSeller"), net: total("net") };
}

export function dayWorking(periods: PeriodWorking[]): DayWorking[] {
  return [...groupBy(periods, ({ date }) => date)].map(([date, own]) => ({ date, ...exactTotal(own) }));
}
