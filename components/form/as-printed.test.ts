import { expect, test } from "vitest";
import { formatEur, formatMw, formatNumber, formatPercent } from "@/lib/exact/format";
import { asPrinted } from "./as-printed";

test.each([
  [formatNumber("5000000", 2), "Amount (€)", "5000000.00"],
  [formatEur("-1234.5"), "Amount (€)", "-1234.50"],
  [`${formatEur("70.10")}/MWh`, "€/MWh", "70.10"],
  [formatMw("1250"), "MW", "1250.000"],
  [formatPercent("12.5"), "Cover (%)", "12.5"],
  [formatNumber("8000"), "MWh", "8000"],
  [" 1,200 ", "Lots", "1200"],
  ["−660", "Constant", "-660"],
])("%s in a field of %s is %s", (typed, unit, plain) => {
  expect(asPrinted(typed, unit)).toBe(plain);
});

test.each([
  ["8 MWh", "MW"],
  ["8 MW", "MWh"],
  ["£5.00", "Amount (€)"],
  ["5%", "Coefficient"],
  ["12,500", "%"],
  ["12,500", "MW"],
  ["1,450", "US dollars per euro"],
  ["0,905", "Amount (€)"],
  ["5,00,000", "Amount (€)"],
])("%s in a field of %s stays as typed", (typed, unit) => {
  expect(asPrinted(typed, unit)).toBe(typed);
});
