import { groupBy } from "@/lib/exact/collections";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import type { Grid } from "@/lib/rules/cells";
import { deliveryTermsOf } from "@/lib/rules/delivery-terms";
import type { RoundTerms } from "@/lib/rules/terms";
import { settlerFor, totalPayable, type Settle } from "./difference-payments";
import { forwardTrades, marginOf, type ForwardTrade, type Margin, type MarginTerms } from "./margin";
import { deliveryMonths, monthDates, quarterOfMonth, type Month } from "./months";
import type { PoolDay } from "./pool-days";
import { byId, pricedMonth, type SupplierContract } from "./statements";

/** Positive when the seller paid the buyer, as a net is. */
export interface Paid {
  supplierId: string;
  month: Month;
  amountEur: DecimalText;
}

/** What the buyer owes for a month's days so far, and has not paid. Negative when the seller owes. */
export interface Receivable {
  month: Month;
  /** The last day counted. Null for a month that has a payment and no day counted. */
  through: IsoDate | null;
  net: DecimalText;
  paid: DecimalText;
  owed: DecimalText;
}

/** One supplier's margin in one round, with its working. */
export interface MarginPosition extends Margin, MarginTerms {
  supplierId: string;
  trades: ForwardTrade[];
  months: Receivable[];
}

export interface MarginFacts {
  terms: RoundTerms;
  /** The first day without pool prices. */
  from: IsoDate;
  estsem: Grid;
  contracts: SupplierContract[];
  payments: Paid[];
  /** Every supplier in the round, by id. */
  coverHeld: ReadonlyMap<string, DecimalText>;
  /** Settles a month's days up to and including one. */
  settlerOf: (month: Month, through: IsoDate) => Settle;
}

export function settlersAt(terms: RoundTerms, days: PoolDay[]): MarginFacts["settlerOf"] {
  return (month, through) => settlerFor(pricedMonth(terms, month, days, through));
}

/** For each supplier that has a trade, a payment or any cover, in order of id. */
export function marginPositions(facts: MarginFacts): MarginPosition[] {
  const { terms, from, estsem, coverHeld } = facts;
  const { estsemPercent, callRoundingEur } = deliveryTermsOf(terms);
  const marginTerms = { estsemPercent, callRoundingEur };
  const forward = forwardTrades({ terms, from, estsem, ...marginTerms }, facts.contracts.toSorted(byId));
  const tradesOf = groupBy(forward, ({ supplierId }) => supplierId);
  const paymentsOf = groupBy(facts.payments, ({ supplierId }) => supplierId);
  const months = deliveryMonths(terms).map((month) => {
    const { first, last } = monthDates(month);
    const through = from <= first ? null : from > last ? last : addDays(from, -1);
    return {
      month,
      quarter: quarterOfMonth(month),
      through,
      settle: through && facts.settlerOf(month, through),
    };
  });

  return [...coverHeld.keys()].sort().flatMap((supplierId): MarginPosition[] => {
    const trades = (tradesOf.get(supplierId) ?? []).map(({ supplierId: _, ...trade }) => trade);
    const payments = paymentsOf.get(supplierId) ?? [];
    const held = coverHeld.get(supplierId) ?? "0";
    if (trades.length === 0 && payments.length === 0 && dec(held).isZero()) return [];
    const owing = months.flatMap(({ month, quarter, through, settle }): Receivable[] => {
      const settled = settle ? trades.filter((trade) => trade.quarter === quarter).map(settle) : [];
      const paid = sum(payments.filter((one) => one.month === month).map(({ amountEur }) => amountEur));
      if (settled.length === 0 && paid.isZero()) return [];
      const { net } = totalPayable(settled);
      return [{ month, through, net, paid: fixed(paid, 2), owed: fixed(paid.minus(net), 2) }];
    });
    const receivables = fixed(sum(owing.map(({ owed }) => owed)), 2);
    return [
      {
        supplierId,
        trades,
        months: owing,
        ...marginTerms,
        ...marginOf(marginTerms, trades, { receivables, coverHeld: held }),
      },
    ];
  });
}
