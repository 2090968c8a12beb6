import { describe, expect, it } from "vitest";
import { calcGiltEdsp } from "./calc";

const trades = (...pairs) => pairs.map(([price, lots]) => ({ price, lots }));
const QUOTES = { trades: [], bids: ["120.01", "120.04"], offers: ["120.09", "120.07"] };

describe("the EDSP", () => {
  it("is the price of a single trade, whatever was bid and offered", () => {
    expect(calcGiltEdsp({ ...QUOTES, trades: trades(["119.5", 9]) })).toMatchObject({
      edsp: "119.50",
      basis: "one-trade",
    });
  });

  it.each([
    [3, 3, "120.10"],
    [499, 501, "120.11"],
    [2, 1, "120.10"],
  ])("weights %i lots at 120.10 and %i at 120.11 to %s, a half penny going down", (low, high, edsp) => {
    expect(calcGiltEdsp({ trades: trades(["120.10", low], ["120.11", high]) }).edsp).toBe(edsp);
  });

  it("is the mean of the best bid and offer when nothing traded on the Last Trading Day", () => {
    expect(calcGiltEdsp(QUOTES).edsp).toBe("120.05");
    expect(calcGiltEdsp({ trades: [], bids: ["99.99", "100.00"], offers: ["100.02"] }).edsp).toBe("100.01");
  });

  it.each([{ lastTradingDay: false }, { bids: [] }, { offers: [] }, { bids: [], offers: [] }])(
    "is left to officials with no trade and %j",
    (change) => {
      expect(calcGiltEdsp({ ...QUOTES, ...change })).toMatchObject({
        edsp: null,
        statement: expect.stringContaining("officials"),
      });
    },
  );

  it("names every bad row at once", () => {
    expect(() => calcGiltEdsp({ trades: trades(["x", 1], ["120", 0], ["120", 1.5]), bids: ["-1"] })).toThrow(
      /trades.0.price.*\ntrades.1.lots.*\ntrades.2.lots.*\nbids.0/,
    );
  });
});
