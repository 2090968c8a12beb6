import { expect, it } from "vitest";
import { refusal, workbookFile } from "@/test/support/files";
import { readElection } from "../readers/election";
import { readEligibility } from "../readers/eligibility";
import { readFuel } from "../readers/fuel";
import { numberStyle } from "./number-style";

const price = (fuel: string, format: string) =>
  workbookFile({
    Prices: [
      ["Date", "Fuel", "Contract", fuel === "Coal" ? "Bid" : "Settle"],
      ["2011-06-28", fuel, fuel === "Carbon" ? "Dec 2011" : "Q4 2011", { value: 12.5, format }],
    ],
  });
const grid = (format: string) =>
  workbookFile({
    Grid: [["Supplier: Liffey"], ["Product", "Q4 2011"], ["Peak", { value: 40, format }]],
  });

it.each([
  ["Gas", '0.00"p"'],
  ["Gas", '0.00" GBp/therm"'],
  ["Gas", '0.00" est.";[Red]\\(0.00\\);"nil"'],
  ["Gas", '_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-'],
  ["Gas", "[$-1809]#,##0.00\\ _€"],
  ["Coal", '[$$-409]0.00" per tonne"'],
  ["Carbon", "#,##0.00\\ [$€-407]"],
  ["Carbon", '0.00" EUR/tCO2"'],
])("reads %s formatted as %s", async (fuel, format) => {
  const [row] = readFuel(await price(fuel, format)).rows;
  expect(row.settle ?? row.bid).toBe("12.5");
});

it.each([
  ["Gas", '"£"0.000', "£"],
  ["Gas", "[$£-809]0.000", "£"],
  ["Coal", "€0.00", "€"],
  ["Carbon", '"€"0.00"/MWh"', "/MWh"],
])("refuses %s formatted as %s", async (fuel, format, unit) => {
  const bytes = await price(fuel, format);
  expect(refusal(() => readFuel(bytes))).toContain(
    `"Prices", row 2, column D: 12.5 is formatted as "${unit}"`,
  );
});

it("holds a grid to the unit in its cells' format", async () => {
  const [mw, kw, percent, scaled] = await Promise.all(
    ['0" MW"', "0\\ \\k\\W", '0"%"', '0.0," MW"'].map(grid),
  );
  expect(readEligibility(mw).rows[0].mw).toBe("40");
  expect(refusal(() => readElection(mw))).toMatch(/row 3, column B: 40 is formatted as "MW"/);
  expect(refusal(() => readEligibility(kw))).toMatch(/formatted as "kW"/);
  expect(refusal(() => readEligibility(percent))).toMatch(/formatted as "%"/);
  expect(refusal(() => readEligibility(scaled))).toMatch(/holds 40 but is formatted to show thousands/);
});

it("knows the built-in currency formats, which name no currency", () => {
  expect(numberStyle(44, undefined).units).toEqual(["currency"]);
  expect(numberStyle(4, undefined).units).toBeUndefined();
});
