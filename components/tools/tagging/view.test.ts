import { expect, test } from "vitest";
import { writeCsv } from "@/lib/files/write-csv";
import { EXAMPLE } from "./example";
import { JOBS } from "./jobs";
import { typedPeriod, withEdits, withoutEdits } from "./periods";
import { periodTables } from "./tables";
import { viewOf, workPeriod } from "./view";

const TODAY = { rules: "today", dmat: "", brl: "0", par: "", rpar: "" };
const quietly = () => undefined;
const read = (...texts) =>
  JOBS.read(
    { files: texts.map((text) => ({ name: "a.csv", bytes: Buffer.from(text) })), options: {} },
    quietly,
  ).rows;

// Invented, in Elexon's fields. The flagged offer is repriced at 40.
const [PUBLISHED] = read(
  [
    "settlementDate,settlementPeriod,id,soFlag,repricedIndicator,originalPrice,volume,nivAdjustedVolume,parAdjustedVolume,tlmAdjustedVolume,tlmAdjustedCost",
    "2021-04-01,15,A,F,F,40,6,6,0.5,0.5,20",
    "2021-04-01,15,B,T,T,90,4,3,0.25,0.25,10",
    "2021-04-01,15,C,T,T,200,4,3,0.25,0.25,10",
    "2021-04-01,15,D,F,F,5,-2,0,0,0,0",
  ].join("\n"),
);

test("today's rules match a published period that the annex cannot", () => {
  expect(workPeriod(TODAY, PUBLISHED)).toMatchObject({
    differenceCount: 0,
    publishedPrice: "40.000000",
    priceDiffers: false,
  });
  expect(workPeriod({ ...TODAY, rules: "annex" }, PUBLISHED)).toMatchObject({
    differenceCount: 2,
    hasFlags: true,
  });
});

test("an action that Elexon did not reprice differs, though its volumes match", () => {
  const period = { ...PUBLISHED, actions: PUBLISHED.actions.replace(/Yes(?=\n)/, "No") };
  expect(workPeriod(TODAY, period).rows.map(({ check }) => check)).toEqual([
    "Matches",
    "Differs",
    "Matches",
    "Matches",
  ]);
});

test("an edit is measured from the period as it was opened, and can be undone", () => {
  const typed = typedPeriod(PUBLISHED);
  typed.actions[1].soFlag = "";
  const edited = withEdits(withEdits(PUBLISHED, typed), { ...typed, buyPriceAdjustment: "1" });
  expect(workPeriod(TODAY, edited)).toMatchObject({ change: "51.000000", priceDiffers: true });
  expect(workPeriod(TODAY, withoutEdits(edited))).toEqual(workPeriod(TODAY, PUBLISHED));
});

test("one period that needs a market price says so, and leaves the others priced", () => {
  const periods = read("Period,Volume,Price,SO flag\n1,5,40,F\n2,5,,T\n");
  expect(JOBS.summarise({ terms: TODAY, periods }, quietly)).toMatchObject([
    { price: "40.000000" },
    { check: "Needs a market price" },
  ]);
});

test("a scarcity price in the offers' file outlives a zero in the bids'", () => {
  const headings = "Period,Volume,Price,Reserve scarcity price\n";
  expect(read(`${headings}1,5,40,70`, `${headings}1,-2,9,0`)[0].reserveScarcityPrice).toBe("70");
});

test("the export has the price, the actions that set it and Elexon's figures", () => {
  const csv = Buffer.from(
    writeCsv(periodTables(viewOf(workPeriod(TODAY, PUBLISHED)), "Period 15")),
  ).toString();
  for (const text of [
    "40.000000,12.000000",
    "B,0.250000,40.00,1",
    "After PAR tagging, Elexon",
    "Replacement price",
  ])
    expect(csv).toContain(text);
});

test("the export of all actions carries the warnings", async () => {
  const marks = [
    { kind: "example" as const, names: ["periods"], text: "Still the worked example's: the actions." },
  ];
  const job = { terms: TODAY, periods: EXAMPLE.periods.slice(0, 2), format: "csv" as const, marks };
  expect(Buffer.from(await JOBS.exportAll(job, quietly)).toString()).toContain(marks[0].text);
});

test("a pair of -1 is exported as a number", () => {
  const csv = writeCsv(periodTables(viewOf(workPeriod(TODAY, EXAMPLE.periods[0])), "Period 1"));
  expect(Buffer.from(csv).toString()).toContain("Garth Pumped,-1,Bid");
});

test("the worked example is long and short by turns, and reprices its peaker in the evening", () => {
  const rows = JOBS.summarise({ terms: EXAMPLE, periods: EXAMPLE.periods }, quietly);
  expect(new Set(rows.map(({ niv }) => Math.sign(niv)))).toEqual(new Set([1, -1]));
  expect(rows[36]).toMatchObject({ repricedCount: "1", change: null });
});
