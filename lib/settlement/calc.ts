import { z } from "zod";
import type { DecimalText } from "@/lib/exact/decimal";
import { throwIfAny } from "@/lib/exact/input-error";
import { decimalText, isoDate, nonNegativeDecimal, parseInput } from "@/lib/exact/schemas";
import { deliveryTermsSchema, monthSchema } from "@/lib/rules/delivery-terms";
import { proposeHolidays } from "@/lib/rules/propose-holidays";
import { blankable, gridOf, mwSchema, productSchema, quarterSchema } from "@/lib/rules/schemas";
import { termsFields } from "@/lib/rules/terms-schema";
import {
  requirePrices,
  settlerFor,
  totalPayable,
  type Payable,
  type SettledTrade,
} from "./difference-payments";
import { forwardTrades, marginOf, type ForwardTrade, type Margin, type MarginTerms } from "./margin";
import { monthDates, quarterOfMonth, type Month } from "./months";
import {
  daySpan,
  describeSpan,
  overlaps,
  toSpan,
  type PricedSpan,
  type PricePeriod,
  type Span,
} from "./periods";
import { periodSchema } from "./schemas";

const common = termsFields.pick({ products: true, holidays: true }).extend({
  trades: z.array(
    z.object({
      id: z.string().min(1, "is required"),
      product: productSchema,
      quarter: quarterSchema,
      mw: mwSchema,
      strike: decimalText,
    }),
  ),
});

const settlementInput = common.extend({
  month: monthSchema,
  prices: z.array(periodSchema.extend({ price: blankable(periodSchema.shape.price) })),
  priceCap: blankable(decimalText),
});

/** The priced periods that touch `within`, in order. No moment may have two prices. */
function pricesWithin(
  periods: (Omit<PricePeriod, "price"> & { price?: DecimalText })[],
  within: Span,
): PricedSpan[] {
  const spans = periods
    .flatMap(({ price, ...period }, index) =>
      price === undefined ? [] : { ...toSpan({ ...period, price }), index },
    )
    .filter((span) => overlaps(span, within))
    .sort((a, b) => a.from - b.from);
  throwIfAny(
    spans.flatMap((span, place) => {
      const before = spans[place - 1];
      return before && overlaps(before, span)
        ? {
            field: `prices.${span.index}`,
            message: `overlaps prices.${before.index}, at ${describeSpan(span)}`,
          }
        : [];
    }),
  );
  return spans;
}

export interface SettlementResult extends Payable {
  month: Month;
  priceCap: DecimalText | null;
  trades: SettledTrade[];
}

export function calcSettlement(input: unknown): SettlementResult {
  const { month, products, holidays, trades, prices, priceCap = null } = parseInput(settlementInput, input);
  const quarter = quarterOfMonth(month);
  const { first, last } = monthDates(month);
  const days = {
    first,
    last,
    terms: { products, holidays: holidays ?? proposeHolidays([], [quarter]) },
    prices: pricesWithin(prices, { from: daySpan(first).from, to: daySpan(last).to }),
    priceCap,
  };
  requirePrices(days, [
    ...new Set(trades.filter((trade) => trade.quarter === quarter).map(({ product }) => product)),
  ]);
  const settled = trades.map(settlerFor(days));
  return { month, priceCap, trades: settled, ...totalPayable(settled) };
}

const marginInput = common.extend({
  ...deliveryTermsSchema.pick({ estsemPercent: true, callRoundingEur: true }).shape,
  from: isoDate,
  estsem: gridOf(decimalText),
  receivables: decimalText,
  coverHeld: nonNegativeDecimal,
});

export function calcMargin(input: unknown): Margin & MarginTerms & { trades: ForwardTrade[] } {
  const { products, holidays, trades, from, estsem, estsemPercent, callRoundingEur, ...held } = parseInput(
    marginInput,
    input,
  );
  const quarters = trades.map(({ quarter }) => quarter);
  const terms = { products, holidays: holidays ?? proposeHolidays([], quarters) };
  const marginTerms = { estsemPercent, callRoundingEur };
  const forward = forwardTrades({ terms, from, estsem, ...marginTerms }, trades);
  return { trades: forward, ...marginOf(marginTerms, forward, held), ...marginTerms };
}
