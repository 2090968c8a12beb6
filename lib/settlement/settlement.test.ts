import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dec, fixed, sum } from "@/lib/exact/decimal";
import { PRODUCTS } from "@/lib/rules/cells";
import { mwhPerMw } from "@/lib/rules/delivery-hours";
import { termsSchema } from "@/lib/rules/terms-schema";
import { calcMargin, calcSettlement } from "./calc";
import { monthDates, monthsOfQuarter } from "./months";
import { daySpan, utcStamp } from "./periods";

function pricesOf(month, minutes, priceAt = (_index) => "55") {
  const { first, last } = monthDates(month);
  const [from, to] = [daySpan(first).from, daySpan(last).to];
  return Array.from({ length: (to - from) / minutes / 60_000 }, (_, index) => ({
    start: utcStamp(from + index * minutes * 60_000),
    minutes,
    price: priceAt(index),
  }));
}

const trade = (product, more = {}) => ({
  id: product,
  product,
  quarter: "2012-Q1",
  mw: "1",
  strike: "50",
  ...more,
});
const march = (trades, prices, more = {}) => calcSettlement({ month: "2012-03", trades, prices, ...more });

describe("a month's difference payments", () => {
  it("follow each product's hours, in a month of 743", () => {
    const { trades } = march(
      PRODUCTS.map((product) => trade(product)),
      pricesOf("2012-03", 30),
    );
    // 21 business days, and 10 others at 80%.
    expect(trades.map(({ mwh, net }) => [mwh, net])).toEqual([
      ["743", "3715.00"],
      ["464", "2320.00"],
      ["124", "620.00"],
    ]);
  });

  it("round each side's sum once, and net the rounded sums", () => {
    const prices = pricesOf("2012-03", 60, (index) => ["50.003", "50.003", "49.996"][index] ?? "50");
    expect(march([trade("baseload")], prices)).toMatchObject({
      toBuyer: "0.01",
      toSeller: "0.00",
      net: "0.01",
    });
  });

  it("count a negative price in full, and a high one as the cap", () => {
    const prices = pricesOf("2012-03", 60, (index) => ["-10", "900"][index] ?? "50");
    expect(march([trade("baseload")], prices, { priceCap: "500" })).toMatchObject({
      toBuyer: "450.00",
      toSeller: "60.00",
    });
  });

  it("take only the part of an hour in which the product delivers", () => {
    const products = { peak: { from: "17:30", to: "18:00" } };
    expect(march([trade("peak")], pricesOf("2012-03", 60), { products })).toMatchObject({
      mwh: "15.5",
      net: "77.50",
    });
  });

  it("are nothing for a trade of another quarter, which needs no prices", () => {
    expect(march([trade("baseload", { quarter: "2012-Q2" })], [])).toMatchObject({ mwh: "0", net: "0.00" });
  });

  it("stop at a missing price, and name it", () => {
    const prices = pricesOf("2012-03", 30).filter(({ start }) => !start.startsWith("2012-03-26T02"));
    expect(() => march([trade("baseload")], prices)).toThrow(
      "prices: The pool price is missing for 26 Mar 2012, 03:00 to 04:00 Irish time (from 2012-03-26T02:00:00Z)",
    );
    expect(march([trade("peak")], prices).mwh).toBe("124");
  });

  it("refuse two prices for one moment, and ignore other months", () => {
    const prices = pricesOf("2012-03", 60);
    const extra = (start) => [...prices, { start, minutes: 30, price: "1" }];
    expect(() => march([trade("baseload")], extra("2012-03-05T10:30:00Z"))).toThrow(/prices.743: overlaps/);
    expect(march([trade("baseload")], extra("2012-03-31T23:00:00Z")).net).toBe("3715.00");
  });
});

describe("whatever the prices", () => {
  const seeded = { seed: 20111001, numRuns: 12 };
  const decimal = (min, max, scale) =>
    fc.integer({ min, max }).map((count) => dec(count).div(scale).toFixed());
  const anyTrade = fc.record({
    product: fc.constantFrom(...PRODUCTS),
    mw: decimal(1, 999_999, 1000),
    strike: decimal(0, 15_000, 100),
  });
  const anyPrices = fc.array(decimal(-50_000, 300_000, 1000), { minLength: 5, maxLength: 31 });

  it("a trade's months add up to its MWh, clock changes included", () => {
    const anyQuarter = fc.tuple(fc.integer({ min: 2008, max: 2040 }), fc.constantFrom(1, 4, 2, 3));
    fc.assert(
      fc.property(
        anyTrade,
        anyQuarter,
        fc.constantFrom("00:00", "00:30", "07:00"),
        (facts, [year, number], from) => {
          const quarter = `${year}-Q${number}`;
          const { products } = termsSchema.parse({ products: { "mid-merit": { from } } });
          const terms = { products, holidays: [`${year}-03-17`, `${year}-12-25`] };
          const trades = PRODUCTS.map((product) => ({ ...facts, id: product, product, quarter }));
          const months = monthsOfQuarter(quarter).map((month) =>
            calcSettlement({ ...terms, month, trades, prices: pricesOf(month, 60) }),
          );
          trades.forEach((one, index) => {
            const delivered = sum(months.map((month) => month.trades[index].mwh));
            expect(delivered.toFixed()).toBe(dec(one.mw).times(mwhPerMw(terms, one)).toFixed());
          });
        },
      ),
      seeded,
    );
  });

  it("splitting a price period changes nothing", () => {
    fc.assert(
      fc.property(
        anyTrade,
        anyPrices,
        fc.array(fc.constantFrom(15, 30, 60), { minLength: 2 }),
        (facts, values, lengths) => {
          const hourly = pricesOf("2012-03", 60, (index) => values[index % values.length]);
          const split = hourly.flatMap(({ start, price }, index) => {
            const minutes = lengths[index % lengths.length];
            return Array.from({ length: 60 / minutes }, (_, part) => ({
              start: utcStamp(Date.parse(start) + part * minutes * 60_000),
              minutes,
              price,
            }));
          });
          const trades = [trade(facts.product, facts)];
          expect(march(trades, split.toReversed())).toEqual(march(trades, hourly));
        },
      ),
      seeded,
    );
  });

  it("each side's sum is that of its periods, taken one at a time", () => {
    fc.assert(
      fc.property(anyTrade, anyPrices, ({ mw, strike }, values) => {
        const prices = pricesOf("2012-03", 60, (index) => [strike, ...values][index % values.length]);
        const differences = prices.map(({ price }) => dec(price).minus(strike).times(mw));
        expect(march([trade("baseload", { mw, strike })], prices)).toMatchObject({
          toBuyer: fixed(sum(differences.filter((one) => one.gt(0))), 2),
          toSeller: fixed(sum(differences.filter((one) => one.lt(0))).abs(), 2),
        });
      }),
      seeded,
    );
  });
});

describe("margin", () => {
  const margin = (more) =>
    calcMargin({
      from: "2011-08-17",
      trades: [trade("baseload", { mw: "10", strike: "100" })],
      estsem: { baseload: { "2012-Q1": "100" } },
      receivables: "0",
      coverHeld: "0",
      ...more,
    });

  it("is section 8's 15% while ESTSEM is at the strike", () => {
    expect(margin({}).trades).toMatchObject([{ mwhLeft: "21830", forwardExposure: "327450.00" }]);
  });

  it.each([
    ["0", "277450", "50000.00", "0.00"],
    ["0.01", "277450", "100000.00", "0.00"],
    ["0", "327450", "0.00", "0.00"],
    ["-27450", "400000", "0.00", "100000.00"],
    ["-900000", "400000", "0.00", "400000.00"],
  ])(
    "with receivables of %s and cover of %s, calls %s and frees %s",
    (receivables, coverHeld, call, surplus) => {
      expect(margin({ receivables, coverHeld })).toMatchObject({ call, surplus });
    },
  );

  it("counts from the first day without prices, and needs an ESTSEM only for what is left", () => {
    expect(margin({ from: "2012-03-25" }).trades[0].mwhLeft).toBe("1670");
    expect(margin({ from: "2012-04-01", estsem: {} }).exposure).toBe("0.00");
    expect(() => margin({ estsem: {} })).toThrow("estsem.baseload.2012-Q1: Baseload Q1 2012 has MWh left");
  });
});
