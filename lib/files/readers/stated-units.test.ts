import { describe, expect, it } from "vitest";
import { refusal, textFile, workbookFile } from "@/test/support/files";
import { readAuction } from "./auction";
import { readElection } from "./election";
import { readEligibility } from "./eligibility";
import { readFormulae } from "./formulae";
import { readFuel } from "./fuel";
import { readStack } from "./stack";
import { readVolumes } from "./volumes";

const readMw = (bytes) => readVolumes(bytes, "mw");
const readWhole = (bytes, options = {}) => readEligibility(bytes, { supplier: "Nore", ...options });

describe.each([
  ["eligibility", readWhole, "MWh"],
  ["volumes in MW", readMw, "MWh"],
  ["volumes in MWh", (bytes) => readVolumes(bytes, "mwh"), "MW"],
  ["an election", readElection, "MW"],
])("a grid of %s", (_, read, unit) => {
  const [headings, row] = ["Product,Q2 2012,Q3 2012", "Baseload,12,14"];

  it.each([
    ["its corner", [`${unit},Q2 2012,Q3 2012`, row]],
    ["its labels' heading", [`Product (${unit}),Q2 2012,Q3 2012`, row]],
    ["a label", [headings, `Baseload (${unit}),12,14`]],
    ["the middle of a title", [`Totals in ${unit} for the summer`, headings, row]],
    ["a line of two cells", [`Units:,${unit}`, headings, row]],
    ["a line under the headings", [headings, unit, row]],
    ["a column", [`${headings},Measure`, `${row},${unit}`]],
    ["a footnote", [headings, row, `All figures are in ${unit}`]],
  ])("is refused for another unit in %s", (_, lines) =>
    expect(refusal(() => read(textFile(...lines)))).toMatch(
      new RegExp(`${unit}.* is not in the unit expected`),
    ),
  );

  it("is refused for another unit in its sheet's name", async () => {
    const bytes = await workbookFile({ [unit]: [headings.split(","), ["Baseload", 12, 14]] });
    expect(refusal(() => read(bytes))).toMatch(/is not in the unit expected/);
  });

  it("is refused if it holds prices", () => {
    expect(refusal(() => read(textFile("Price,Q2 2012,Q3 2012", row)))).toMatch(/"Price" is not in the unit/);
    expect(refusal(() => read(textFile("Product,Quarter,Price", "Peak,Q2 2012,71")))).toMatch(
      /"Price" was not recognised/,
    );
  });

  it.each(["Strike prices", "Baseline prices for 2011/12", "Totals ('000 MW)", "Totals in thousands"])(
    "is refused under the title %s",
    (title) =>
      expect(refusal(() => read(textFile(title, headings, row)))).toMatch(/^Row 1.* is not in the unit/),
  );

  it.each(["Prices are published at 17:00", "Cover (€'000)", "Fractions are rounded down"])(
    "is read under the note %s",
    (note) => expect(read(textFile(note, headings, row)).rows).toHaveLength(2),
  );

  it("is read under a line that only mentions the unit", () =>
    expect(read(textFile(`No line is under 1 ${unit}`, headings, row)).rows).toHaveLength(2));
});

it("holds figures that were pointed at to the unit in their corner", () => {
  const points = { "B2:C2": "Figures", "B3:C3": "Quarter", A2: "Product" };
  const file = (unit) => textFile(unit, "Peak,12,14", ",Q2 2012,Q3 2012");
  expect(refusal(() => readWhole(file("MWh"), { points }))).toMatch(/^Row 1, column A: "MWh" is not/);
  expect(refusal(() => readElection(file("MW"), { points }))).toMatch(/^Row 1, column A: "MW" is not/);
  expect(readWhole(file("MW"), { points }).rows).toHaveLength(2);
});

it("reads percentages that are marked as such, whatever the corner says", () =>
  expect(readElection(textFile("MW,Q2 2012", "Peak,12%")).rows).toMatchObject([{ percent: "12" }]));

it("takes no shares for MW, and no fractions for percentages", () => {
  const file = (title) => textFile(title, "Product,Q2 2012", "Peak,0.2");
  expect(refusal(() => readWhole(file("Eligibility (% of total)")))).toMatch(/is not in the unit/);
  expect(refusal(() => readElection(file("Election (fraction of eligibility)")))).toMatch(
    /is not in the unit/,
  );
  expect(readElection(file("Election (% of eligibility)")).rows).toHaveLength(1);
});

it("reads a coefficient that is headed with its fuel's own unit", () =>
  expect(
    readFormulae(textFile("Product,Quarter,Constant,Gas (€/therm),Coal (EUR/t)", "Peak,Q2 2012,7,80,0.1"))
      .rows,
  ).toHaveLength(1));

it("never takes years for percentages", () => {
  expect(refusal(() => readElection(textFile(",Q4 2011,Q1 2012", "Peak,2011,2012")))).toMatch(
    /2011 is a year/,
  );
  expect(refusal(() => readElection(textFile(",2011,2012", "Peak,5,6")))).toMatch(/No table/);
});

const AUCTION = "Round,EDC,Tranches bid,Upper bound,Target,Load cap,Price,Bidders";

it.each([
  ["kWh", readStack, ["Volume (kWh),Price", "5,40"]],
  ["€/MWh", readStack, ["Volume,Price", "MWh,€/MWh", "5,40"]],
  ["EUR", readStack, ["Volume,Price,Currency", "5,40,EUR"]],
  ["euro", readStack, ["Prices in euro", "Volume,Price", "5,40"]],
  ["$/MWh", readAuction, [AUCTION.replace("Price", "Price ($/MWh)"), "1,East,30,40,20,9,95,15"]],
  ["£/MWh", readFormulae, ["Product,Quarter,Constant (£/MWh),Gas", "Peak,Q2 2012,7,80"]],
  ["p/therm", readFormulae, ["Product,Quarter,Constant,Gas (p/therm)", "Peak,Q2 2012,7,0.8"]],
  ["$/t", readFormulae, ["Product,Quarter,Constant,Coal ($/t)", "Peak,Q2 2012,7,0.02"]],
  ["€/MWh", readFuel, ["Date,Fuel,Contract,Settle", "2011-06-28,Gas (€/MWh),Q2 2012,24"]],
  ["GBP", readFuel, ["Date,Fuel,Contract,Settle,Unit,Currency", "2011-06-28,Carbon,Dec 2011,12,t,GBP"]],
])("a list is refused for %s", (unit, read, lines) =>
  expect(refusal(() => read(textFile(...lines)))).toContain(unit),
);

it("names only the heading at fault, and the column that is lacking", () => {
  const file = (heading) => textFile(AUCTION.replace("Load cap", heading), "1,East,30,40,20,9,9.5,15");
  expect(readAuction(file("EDC Load Cap")).rows[0].edcs[0].loadCap).toBe(9);
  expect(refusal(() => readAuction(file("Most")))).toBe(
    'Row 1: the heading "Most" was not recognised, and the table has no column for Load cap',
  );
});
