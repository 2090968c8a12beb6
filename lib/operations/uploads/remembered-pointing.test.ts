import { expect, it } from "vitest";
import { Marks } from "@/lib/files/marks";
import { openSheets } from "@/lib/files/open-file";
import { textFile } from "@/test/support/files";
import { layoutKeys } from "./layout-keys";
import { recall, toRemember } from "./remembered-pointing";

function drawn(lines: string[]) {
  const marks = new Marks();
  marks.show(openSheets(textFile(...lines)));
  return marks.draw([]);
}

function later(first: string[], points, second: string[], forget = {}) {
  const [before, now] = [drawn(first), drawn(second)];
  const remembered = { ...toRemember(before, { points }), ...forget };
  return recall(remembered, now, layoutKeys(before).whole === layoutKeys(now).whole);
}

const dated = (...dates) => [`Starting,${dates}`, "Baseload,5,6"];
const QUARTERS = { B1: "Q1 2012", C1: "Q2 2012" };

it("keeps a cell's label only while the cell says the same", () => {
  const first = dated("2012-01-01", "2012-04-01");
  expect(later(first, QUARTERS, first)).toEqual({ points: QUARTERS, stale: [] });
  expect(later(first, QUARTERS, dated("2012-01-01", "2012-07-01"))).toEqual({
    points: { B1: "Q1 2012" },
    stale: ["C1"],
  });
});

it("leaves out a row, a column or a cell only while it says the same", () => {
  const days = (day, price) => ["Date,Price", `2011-06-${day},${price}`];
  expect(later(days(27, 5), { "2:2": "ignore" }, days(27, 6)).stale).toEqual([]);
  expect(later(days(27, 5), { "2:2": "ignore" }, days(28, 5)).stale).toEqual(["2:2"]);
  expect(later(days(27, 5), { B2: "ignore" }, days(27, 6)).stale).toEqual(["B2"]);
  expect(later(dated("2012-01-01", "x"), { "B:B": "ignore" }, dated("2012-04-01", "x")).stale).toEqual([
    "B:B",
  ]);
});

it("trusts an earlier release's labels for words, and not for dates", () => {
  const lines = dated("Winter", "2012-04-01");
  expect(later(lines, QUARTERS, lines, { said: undefined })).toEqual({
    points: { B1: "Q1 2012" },
    stale: ["C1"],
  });
});

const matrix = (...rows) => ["Who,What,Winter", ...rows, "Signed,Q4 2011"];
const POINTS = { "A2:A3": "Supplier", "B2:B3": "Product", "C2:C3": "Figures", B4: "Quarter" };
const TWO = ["Nore,Peak,1", "Suir,Peak,2"];

it("follows a table that has more rows or fewer", () => {
  expect(later(matrix(...TWO), POINTS, matrix("Lee,Peak,3", ...TWO)).points).toEqual({
    "A2:A4": "Supplier",
    "B2:B4": "Product",
    "C2:C4": "Figures",
    B5: "Quarter",
  });
  expect(later(matrix(...TWO), POINTS, matrix(TWO[0])).points).toMatchObject({
    C2: "Figures",
    B3: "Quarter",
  });
});

it("knows a table without headings by its first row", () => {
  const top = (...rows) => layoutKeys(drawn(rows)).top;
  expect(top(...TWO, "Lee,Peak,3")).toBe(top("Nore,Peak,9", TWO[1]));
  expect(top("Peak,Nore,1", "Peak,Suir,2")).not.toBe(top(...TWO));
  expect(top("1,2", "3,4")).toBeNull();
  const points = { "A1:A2": "Supplier", "C1:C2": "Figures" };
  expect(later(TWO, points, [...TWO, "Lee,Peak,3"]).points).toEqual({
    "A1:A3": "Supplier",
    "C1:C3": "Figures",
  });
});

it("does not follow it past other words, or where its ranges lie one under another", () => {
  expect(later(matrix(...TWO), POINTS, [...matrix(...TWO), "Lee,Peak,3"])).toBeNull();
  const stacked = { A2: "Supplier", A3: "Supplier", "B2:B3": "Product", "C2:C3": "Figures", B4: "Quarter" };
  expect(later(matrix(...TWO), stacked, matrix("Lee,Peak,3", ...TWO))).toBeNull();
});
