import { eachDay, type IsoDate } from "@/lib/exact/dates";
import { dec, Decimal, fixed, percentOf, sum, type DecimalText } from "@/lib/exact/decimal";
import { throwIfAny } from "@/lib/exact/input-error";
import { cellKey, cellName, quarterDates, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import { deliveryOn, type HoursTerms } from "@/lib/rules/delivery-hours";
import type { DeliveryTerms } from "@/lib/rules/terms";
import type { Contract } from "./difference-payments";
import { MINUTE_MS } from "./periods";

export type MarginTerms = Pick<DeliveryTerms, "estsemPercent" | "callRoundingEur">;

/** How what is left of a round is valued. */
export interface Valuation extends MarginTerms {
  terms: HoursTerms;
  /** The first day without pool prices. */
  from: IsoDate;
  estsem: Grid;
}

export interface ForwardTrade extends Contract {
  mwhLeft: DecimalText;
  /** Null when nothing is left to value. */
  estsem: DecimalText | null;
  forwardExposure: DecimalText;
}

/** Euro. A positive exposure is what the seller stands to lose. */
export interface Margin {
  forwardExposure: DecimalText;
  receivables: DecimalText;
  exposure: DecimalText;
  coverHeld: DecimalText;
  call: DecimalText;
  surplus: DecimalText;
}

export function mwhPerMwFrom(terms: HoursTerms, { product, quarter }: Cell, from: IsoDate): Decimal {
  const { first, last } = quarterDates(quarter);
  const days = eachDay(from > first ? from : first, last).flatMap(
    (date) => deliveryOn(terms, product, date) ?? [],
  );
  return sum(days.map((day) => dec(day.percent).times((day.to - day.from) / MINUTE_MS))).div(6000);
}

/** Throws an InputError that names each cell that has MWh left and no ESTSEM. */
export function forwardTrades<Trade extends Contract>(
  { terms, from, estsem: prices, estsemPercent }: Valuation,
  trades: Trade[],
): (Trade & ForwardTrade)[] {
  const cells = new Map(trades.map((trade): [string, Cell] => [cellKey(trade), trade]));
  const left = new Map([...cells].map(([key, cell]) => [key, mwhPerMwFrom(terms, cell, from)]));
  throwIfAny(
    [...cells]
      .filter(([key, cell]) => left.get(key)?.gt(0) && valueAt(prices, cell) === undefined)
      .map(([key, cell]) => ({
        field: `estsem.${key}`,
        message: `${cellName(cell)} has MWh left, and needs a price`,
      })),
  );
  return trades.map((trade) => {
    const mwhLeft = dec(trade.mw).times(left.get(cellKey(trade)) ?? 0);
    const estsem = mwhLeft.isZero() ? null : (valueAt(prices, trade) ?? null);
    const perMwh = dec(trade.strike).minus(percentOf(estsemPercent, estsem ?? 0));
    return { ...trade, mwhLeft: mwhLeft.toFixed(), estsem, forwardExposure: fixed(perMwh.times(mwhLeft), 2) };
  });
}

export function surplusOf(exposure: Decimal | DecimalText, coverHeld: DecimalText): DecimalText {
  return fixed(Decimal.max(0, dec(coverHeld).minus(Decimal.max(0, exposure))), 2);
}

export function marginOf(
  { callRoundingEur }: MarginTerms,
  trades: ForwardTrade[],
  { receivables, coverHeld }: Pick<Margin, "receivables" | "coverHeld">,
): Margin {
  const forward = sum(trades.map(({ forwardExposure }) => forwardExposure));
  const exposure = forward.plus(receivables);
  const short = Decimal.max(0, exposure.minus(coverHeld));
  return {
    forwardExposure: fixed(forward, 2),
    receivables: fixed(receivables, 2),
    exposure: fixed(exposure, 2),
    coverHeld: fixed(coverHeld, 2),
    call: fixed(short.div(callRoundingEur).ceil().times(callRoundingEur), 2),
    surplus: surplusOf(exposure, coverHeld),
  };
}
