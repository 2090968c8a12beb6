import { expect, test } from "vitest";
import { formatWorking } from "./format-cell";

const COLUMN = { key: "value", label: "Value", places: 2, working: "{mwh} MWh × €{price} = €{value}" };

test("a working shows each figure unrounded, so that it can be checked by hand", () => {
  const row = { mwh: "16491.0816", price: "70.10", value: "1156024.82" };
  expect(formatWorking(COLUMN, row)).toBe("16,491.0816 MWh × €70.10 = €1,156,024.82");
});

test("there is no working while one of its figures is missing", () => {
  expect(formatWorking(COLUMN, { mwh: "10", price: null, value: "700.00" })).toBeNull();
  expect(formatWorking(COLUMN, { mwh: "0", price: "0", value: "0" })).toBe("0 MWh × €0 = €0");
});
