import { canonicalJson } from "@/lib/exact/canonical";
import { groupBy } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, fixed, type DecimalText } from "@/lib/exact/decimal";
import type { Product } from "@/lib/rules/cells";
import { deliveryTermsOf } from "@/lib/rules/delivery-terms";
import type { RoundTerms } from "@/lib/rules/terms";
import {
  requirePrices,
  settlerFor,
  totalPayable,
  type Contract,
  type Payable,
  type PricedDays,
  type SettledTrade,
} from "./difference-payments";
import { monthDates, monthOf, quarterOfMonth, type Month } from "./months";
import { spansOf, type PoolDay } from "./pool-days";

export interface SupplierContract extends Contract {
  supplierId: string;
}

export interface PoolDayVersion extends PoolDay {
  version: number;
}

/** How a revised statement differs from the one before. */
export interface Revision {
  supersedes: string;
  netBefore: DecimalText;
  difference: DecimalText;
  /** Each trade whose figures have changed. A cancelled one has no `net`, and a new one no `netBefore`. */
  trades: {
    id: string;
    product: Product;
    netBefore: DecimalText | null;
    net: DecimalText | null;
    difference: DecimalText;
  }[];
}

export interface StatementFigures extends Payable {
  trades: SettledTrade[];
  priceCap: DecimalText | null;
  /** The version of each day's pool prices that it was settled at. */
  priceVersions: Record<IsoDate, number>;
  revision: Revision | null;
}

export interface Statement {
  number: string;
  supplierId: string;
  month: Month;
  version: number;
  figures: StatementFigures;
}

/** A month's days up to `last`, at these prices and under the round's cap. `days` may hold other months too. */
export function pricedMonth(
  terms: RoundTerms,
  month: Month,
  days: PoolDay[],
  last = monthDates(month).last,
): PricedDays {
  return {
    terms,
    first: monthDates(month).first,
    last,
    prices: spansOf(days.filter(({ date }) => monthOf(date) === month)),
    priceCap: deliveryTermsOf(terms).priceCaps[month] ?? null,
  };
}

export function byId(a: { id: string }, b: { id: string }): number {
  return a.id < b.id ? -1 : 1;
}

export function areSameContracts(a: Contract[], b: Contract[]): boolean {
  const termsOf = (list: Contract[]): string =>
    canonicalJson(list.toSorted(byId).map(({ id, mw, strike }) => [id, mw, strike]));
  return termsOf(a) === termsOf(b);
}

function revisionOf(
  { number, figures: before }: Statement,
  trades: SettledTrade[],
  net: DecimalText,
): Revision {
  const less = (a: DecimalText | null, b: DecimalText | null): DecimalText =>
    fixed(dec(a ?? 0).minus(b ?? 0), 2);
  const all = new Map([...before.trades, ...trades].map((trade) => [trade.id, trade]));
  const changed = [...all.values()].sort(byId).flatMap(({ id, product }) => {
    const [was, is] = [before.trades, trades].map((list) => list.find((trade) => trade.id === id));
    const nets = { netBefore: was?.net ?? null, net: is?.net ?? null };
    return canonicalJson(was) === canonicalJson(is)
      ? []
      : { id, product, ...nets, difference: less(nets.net, nets.netBefore) };
  });
  return { supersedes: number, netBefore: before.net, difference: less(net, before.net), trades: changed };
}

interface MonthFacts {
  roundId: string;
  terms: RoundTerms;
  month: Month;
  /** The month's prices, in order. */
  days: PoolDayVersion[];
  contracts: SupplierContract[];
  /** Each supplier's latest statement for the month. */
  current: Statement[];
}

/**
 * The statements that a month calls for: a first one for each supplier with a trade in it, and a revised one
 * wherever a figure has changed. Throws an InputError that names each missing price.
 */
export function statementsDue({ roundId, terms, month, days, contracts, current }: MonthFacts): Statement[] {
  const priced = pricedMonth(terms, month, days);
  const delivering = contracts.filter(({ quarter }) => quarter === quarterOfMonth(month));
  requirePrices(priced, [...new Set(delivering.map(({ product }) => product))]);
  const settle = settlerFor(priced);
  const priceVersions = Object.fromEntries(days.map(({ date, version }) => [date, version]));
  const own = groupBy(delivering, ({ supplierId }) => supplierId);
  const latest = new Map(current.map((statement) => [statement.supplierId, statement]));

  return [...new Set([...own.keys(), ...latest.keys()])].sort().flatMap((supplierId): Statement[] => {
    const trades = (own.get(supplierId) ?? []).toSorted(byId).map(settle);
    const total = totalPayable(trades);
    const before = latest.get(supplierId);
    const revision = before ? revisionOf(before, trades, total.net) : null;
    if (revision?.trades.length === 0) return [];
    const version = (before?.version ?? 0) + 1;
    const number = [roundId, supplierId, month, `S${version}`].join(".");
    const figures = { ...total, trades, priceCap: priced.priceCap ?? null, priceVersions, revision };
    return [{ number, supplierId, month, version, figures }];
  });
}
