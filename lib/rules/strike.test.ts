import { describe, expect, test } from "vitest";
import { SAMPLE_FORMULAE, SAMPLE_RANGES } from "@/lib/sample-data/formulae";
import { BASELINE_DATE, sampleQuotes } from "@/lib/sample-data/market";
import { calcStrike } from "./calc";
import { makeGrid, valueAt } from "./cells";
import { quoteWarnings, rangeWarnings } from "./quote-warnings";
import { toMarket } from "./quotes";
import { priceCells } from "./strike";
import { cellsOnOffer, DEFAULT_TERMS } from "./terms";

const MARKET = {
  gbpPerEur: "0.8942",
  usdPerEur: "1.45",
  gasPencePerTherm: { "2012-Q2": "60" },
  coalUsdPerTonne: { "2012-Q2": { bid: "120", ask: "120.45" } },
  carbonEurPerTonne: [{ date: "2011-07-04", year: 2012, settle: "14.2" }],
};

function price(terms, market = {}, constant = "0") {
  const formula = { constant, terms: terms.map(([coefficient, ...fuels]) => ({ coefficient, fuels })) };
  return calcStrike({
    tradingDate: "2011-07-04",
    quarter: "2012-Q2",
    formula,
    market: { ...MARKET, ...market },
  });
}

const fuel = (name, market = {}) => price([["1", name]], market).fuels[0];
const carbon = (...quotes) => ({
  carbonEurPerTonne: quotes.map(([day, year, settle]) => ({ date: `2011-${day}`, year, settle })),
});

describe("a fuel's price in euro", () => {
  test.each([
    ["gas is rounded in cents, and not again in euro", "gas", {}, "0.6710"],
    ["added zeros change nothing", "gas", { gasPencePerTherm: { "2012-Q2": "60.0000" } }, "0.6710"],
    [
      "further digits that are not zero are kept",
      "gas",
      { gasPencePerTherm: { "2012-Q2": "60.001" } },
      "0.67100",
    ],
    ["coal's mean is rounded before it is converted", "coal", {}, "82.92"],
    [
      "coal's mean has the fewest places of bid and ask",
      "coal",
      { usdPerEur: "1", coalUsdPerTonne: { "2012-Q2": { bid: "120.001", ask: "120.45" } } },
      "120.23",
    ],
    [
      "a one-sided quarter takes the nearest earlier, never a later",
      "coal",
      {
        coalUsdPerTonne: {
          "2011-Q2": { bid: "1", ask: "1" },
          "2011-Q3": { bid: "145", ask: "145" },
          "2012-Q2": { bid: "120", ask: null },
          "2012-Q3": { bid: "2", ask: "2" },
        },
      },
      "100.00",
    ],
    [
      "carbon at zero takes the latest earlier settlement of its year",
      "carbon",
      carbon(
        ["06-30", 2012, "13"],
        ["06-29", 2012, "12"],
        ["07-01", 2012, "0"],
        ["07-04", 2012, "0.00"],
        ["07-04", 2011, "9"],
        ["07-05", 2012, "20"],
      ),
      "13.00",
    ],
  ])("%s", (_title, name, market, expected) => {
    expect(fuel(name, market).priceEur).toBe(expected);
  });

  test("says when a fallback is used", () => {
    expect(fuel("carbon").fallback).toBeNull();
    expect(fuel("carbon", carbon(["07-01", 2012, "13"])).fallback).toContain("that of 1 Jul 2011 is used");
  });
});

describe("a strike", () => {
  test("rounds each term half away from zero, and then the sum with the constant", () => {
    expect(
      price(
        [
          ["0.375", "carbon"],
          ["-0.375", "carbon"],
          ["-0.0001", "carbon"],
        ],
        {},
        "8.125",
      ),
    ).toMatchObject({ terms: ["5.33", "-5.33", "0.00"], strike: "8.13" });
  });

  test("rounds a product of two fuels once", () => {
    expect(price([["1000", "gas", "gas"]]).strike).toBe("450.24");
  });

  test("names every missing quote that the formula needs, and no other", () => {
    const nothing = { gbpPerEur: null, usdPerEur: "", gasPencePerTherm: { "2012-Q1": "60" } };
    expect(() => price([["1", "gas"]], nothing)).toThrow(
      /^market.gasPencePerTherm.2012-Q2: .*\nmarket.gbpPerEur: The sterling exchange rate is missing$/,
    );
    expect(price([["1", "carbon"]], nothing).strike).toBe("14.20");
    expect(() => price([["1", "gas"]], { gbpPerEur: "0" })).toThrow("market.gbpPerEur: must be above zero");
  });
});

describe("the sample's formulae", () => {
  const cells = cellsOnOffer(DEFAULT_TERMS);
  const { strikes } = priceCells(cells, SAMPLE_FORMULAE, {
    tradingDate: BASELINE_DATE,
    market: toMarket(BASELINE_DATE, sampleQuotes(BASELINE_DATE)),
    places: DEFAULT_TERMS.quotePlaces,
  });

  test("give the rulebook's baseline matrix on 15 June 2011", () => {
    expect(makeGrid(cells, (cell) => valueAt(strikes, cell).strike)).toEqual(DEFAULT_TERMS.baselinePrices);
  });

  test("warn of a price outside their range", () => {
    expect(rangeWarnings(strikes, SAMPLE_RANGES)).toEqual([]);
    expect(rangeWarnings(strikes, { gas: { low: "0.5", high: "0.8" } })).toEqual([
      expect.stringContaining("Gas for Q1 2012 is 0.8202 €/therm, outside the 0.5 to 0.8"),
    ]);
  });
});

test.each([
  ["an ordinary move", { series: "gas", contract: "2011-Q4", settle: "70" }, []],
  ["pounds typed for pence", { series: "gas", contract: "2011-Q4", settle: "0.68" }, ["It may be in pounds"]],
  [
    "pounds with no earlier quote",
    { series: "gas", contract: "2014-Q1", settle: "0.68" },
    ["It may be in pounds"],
  ],
  ["an inverted rate", { series: "gbp", contract: "", settle: "1.1368" }, ["it should be about 0.8797"]],
  [
    "more places than the publisher's",
    { series: "usd", contract: "", settle: "1.42925" },
    ["4 decimal places"],
  ],
  [
    "a bid above the ask",
    { series: "coal", contract: "2011-Q4", bid: "126", ask: "125" },
    ["the bid is above the ask"],
  ],
  ["carbon at zero", { series: "carbon", contract: "2011-12", settle: "0" }, []],
])("warnings for %s", (_title, quote, expected) => {
  const warnings = quoteWarnings(
    [{ date: "2011-06-16", ...quote }],
    sampleQuotes(BASELINE_DATE),
    DEFAULT_TERMS.quotePlaces,
  );
  expect(warnings).toEqual(expected.map((text) => expect.stringContaining(text)));
});
