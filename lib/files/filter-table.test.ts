import { expect, test } from "vitest";
import { describeFilter, matchingRows, withRows } from "./filter-table";
import type { Table } from "./table";

const TRADES: Table = {
  title: "Trades",
  columns: [
    { key: "date", label: "Day", type: "date" },
    { key: "supplier", label: "Supplier" },
    { key: "quarter", label: "Quarter" },
    { key: "mwh", label: "MWh", type: "number", places: 1 },
    { key: "strike", label: "Strike", type: "number" },
    { key: "notional", label: "Notional", type: "number" },
  ],
  rows: [
    ["a", "2011-07-01", "Alder", "Q1 2012", "Peak", "1000.1", "70", "70007"],
    ["b", "2011-07-11", "Alder", "Q4 2011", "Baseload", "0.2", "60", "12"],
    ["c", "2011-07-11", "Birch", "Q1 2012", "Baseload", "5", null, null],
  ].map(([id, date, supplier, quarter, product, mwh, strike, notional]) => ({
    ...{ id, date, supplier, quarter, product, mwh, strike, notional },
    href: "/hidden",
  })),
  total: { date: "Total", mwh: "1005.3", strike: "69.99", notional: null },
};

test.each([
  [{ search: "Q1 2012" }, "ac"],
  [{ search: "Q1 2011" }, ""],
  [{ search: " birch  q1   2012 " }, "c"],
  [{ search: "1 Jul" }, "a"],
  [{ search: "1,000.1" }, "a"],
  [{ search: "1000.1" }, "a"],
  [{ search: "hidden" }, ""],
  [{ product: "Baseload" }, "bc"],
  [{ product: "Baseload", supplier: "Alder" }, "b"],
  [{ date: "2011-07-11", search: "q4" }, "b"],
])("%o finds the rows %s", (filter, ids) => {
  expect(matchingRows(TRADES, filter).map(({ id }) => id)).toEqual([...ids]);
});

test("sums follow the rows exactly, and a mean is left out", () => {
  const filter = { supplier: "Alder", search: "jul" };
  expect(withRows(TRADES, matchingRows(TRADES, filter), describeFilter(filter))).toMatchObject({
    note: "Only some rows: Alder, containing “jul”.",
    total: { date: "Total", mwh: "1000.3", strike: null, notional: "70019" },
  });
});

test("there is no total while one of the rows lacks its figure", () => {
  expect(withRows(TRADES, TRADES.rows.slice(1), "selected").total?.notional).toBeNull();
});
