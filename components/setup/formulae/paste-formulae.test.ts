import { expect, test } from "vitest";
import { pastedFormulae } from "./paste-formulae";

const cells = ["2011-Q4", "2012-Q1"].map((quarter) => ({ product: "peak", quarter }));
const paste = (text, row = 0, column = 0) =>
  pastedFormulae(text.replaceAll("|", "\t"), { cells, columns: ["constant", "gas", "gas_2"], row, column })
    .rows;

test("bare figures fill from the focus, and named rows go by their names", () => {
  expect(paste("−1,5|2\n", 1, 1)).toEqual([[cells[1], { gas: "-1.5", gas_2: "2" }]]);
  expect(paste("Product|Quarter|Gas|Constant\nPeak|Q1 2012|60|10\n")).toEqual([
    [cells[1], { constant: "10", gas: "60", gas_2: "" }],
  ]);
});

test.each([
  ["1\n2\n3\n", "room for 2 rows"],
  ["Constant|Oil\n1|2\n", '"Oil" is not a column here'],
  ["Product|Quarter|Constant|Coal\nPeak|Q1 2012|10|1\n", "a term for Coal"],
  ["Product|Quarter|Constant|Gas\nPeak|Q2 2012|10|1\n", "Peak Q2 2012 is not on offer"],
])("%j is refused, with the reason", (text, reason) => expect(() => paste(text)).toThrow(reason));
