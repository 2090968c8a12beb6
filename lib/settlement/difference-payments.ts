import { eachDay, type IsoDate } from "@/lib/exact/dates";
import { dec, Decimal, fixed, sum, ZERO, type DecimalText } from "@/lib/exact/decimal";
import { throwIfAny } from "@/lib/exact/input-error";
import { quarterOf, type Cell, type Product } from "@/lib/rules/cells";
import { deliveryOn, type HoursTerms } from "@/lib/rules/delivery-hours";
import type { DaySpan } from "./months";
import { describeSpan, firstIndex, gapsIn, MINUTE_MS, spansWithin, type PricedSpan } from "./periods";

/** What settlement needs to know of a trade. */
export interface Contract extends Cell {
  id: string;
  mw: DecimalText;
  strike: DecimalText;
}

/** Euro. `net` is what the seller owes the buyer, and is negative when the buyer pays. */
export interface Payable {
  mwh: DecimalText;
  toBuyer: DecimalText;
  toSeller: DecimalText;
  net: DecimalText;
}

export type SettledTrade = Contract & Payable;

/** Some days of one month, with their pool prices in order. */
export interface PricedDays extends DaySpan {
  terms: HoursTerms;
  prices: PricedSpan[];
  priceCap?: DecimalText | null;
}

/** The part of a price period in which a product delivers. */
export interface DeliveredPeriod extends PricedSpan {
  date: IsoDate;
  /** The pool price, or the cap if that is lower. */
  countedPrice: Decimal;
  mwhPerMw: Decimal;
}

const MAX_NAMED_GAPS = 20;

/** Throws an InputError that names each time at which one of these products delivers without a price. */
export function requirePrices({ terms, prices, first, last }: PricedDays, products: Product[]): void {
  const wanted = eachDay(first, last)
    .flatMap((date) => products.flatMap((product) => deliveryOn(terms, product, date) ?? []))
    .filter(({ percent }) => !dec(percent).isZero())
    .sort((a, b) => a.from - b.from);
  const gaps = gapsIn(prices, wanted);
  const named = gaps
    .slice(0, MAX_NAMED_GAPS)
    .map((gap) => `The pool price is missing for ${describeSpan(gap)}`);
  if (gaps.length > MAX_NAMED_GAPS) named.push(`There are ${gaps.length - MAX_NAMED_GAPS} more gaps`);
  throwIfAny(named.map((message) => ({ field: "prices", message })));
}

export function deliveredPeriods(days: PricedDays, product: Product): DeliveredPeriod[] {
  const { terms, prices, priceCap } = days;
  return eachDay(days.first, days.last).flatMap((date) => {
    const hours = deliveryOn(terms, product, date);
    if (!hours) return [];
    const byLength = new Map<number, Decimal>();
    return spansWithin(prices, hours).map(({ price, ...period }) => {
      const [from, to] = [Math.max(period.from, hours.from), Math.min(period.to, hours.to)];
      const minutes = (to - from) / MINUTE_MS;
      const mwhPerMw = byLength.get(minutes) ?? dec(hours.percent).times(minutes).div(6000);
      byLength.set(minutes, mwhPerMw);
      const countedPrice = priceCap ? Decimal.min(price, priceCap) : dec(price);
      return { date, from, to, price, countedPrice, mwhPerMw };
    });
  });
}

/** Unrounded, for one MW. */
export interface Differences {
  mwh: Decimal;
  toBuyer: Decimal;
  toSeller: Decimal;
}

/**
 * The sums of (price − strike) × MWh above and below any strike. The periods are put in order of price
 * with running totals, so each trade costs one bisection however many periods there are, and stays exact.
 */
export function differencesOver(periods: DeliveredPeriod[]): (strike: DecimalText) => Differences {
  let total = { mwh: ZERO, value: ZERO };
  const ladder = periods
    .toSorted((a, b) => a.countedPrice.comparedTo(b.countedPrice))
    .map(({ countedPrice, mwhPerMw }) => {
      const below = total;
      total = { mwh: below.mwh.plus(mwhPerMw), value: below.value.plus(mwhPerMw.times(countedPrice)) };
      return { countedPrice, below };
    });
  return (text) => {
    const strike = dec(text);
    const below = ladder[firstIndex(ladder, ({ countedPrice }) => countedPrice.gt(strike))]?.below ?? total;
    return {
      mwh: total.mwh,
      toBuyer: total.value.minus(below.value).minus(total.mwh.minus(below.mwh).times(strike)),
      toSeller: below.mwh.times(strike).minus(below.value),
    };
  };
}

const NOTHING: Payable = { mwh: "0", toBuyer: "0.00", toSeller: "0.00", net: "0.00" };

export type Settle = (contract: Contract) => SettledTrade;

/** Settles any number of trades over the same days. Each sum is exact, then rounded to the cent. */
export function settlerFor(days: PricedDays): Settle {
  const byProduct = new Map<Product, ReturnType<typeof differencesOver>>();
  return ({ id, product, quarter, mw, strike }) => {
    const contract = { id, product, quarter, mw, strike };
    if (quarter !== quarterOf(days.first)) return { ...contract, ...NOTHING };
    let differences = byProduct.get(product);
    if (!differences) {
      requirePrices(days, [product]);
      differences = differencesOver(deliveredPeriods(days, product));
      byProduct.set(product, differences);
    }
    const perMw = differences(strike);
    const [toBuyer, toSeller] = [fixed(perMw.toBuyer.times(mw), 2), fixed(perMw.toSeller.times(mw), 2)];
    const net = fixed(dec(toBuyer).minus(toSeller), 2);
    return { ...contract, mwh: perMw.mwh.times(mw).toFixed(), toBuyer, toSeller, net };
  };
}

export function totalPayable(lines: Payable[]): Payable {
  const euro = (key: keyof Payable): DecimalText => fixed(sum(lines.map((line) => line[key])), 2);
  return {
    mwh: sum(lines.map(({ mwh }) => mwh)).toFixed(),
    toBuyer: euro("toBuyer"),
    toSeller: euro("toSeller"),
    net: euro("net"),
  };
}
