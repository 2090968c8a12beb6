import { expect, test } from "vitest";
import { calcDecrements } from "@/lib/calculators/decrements/calc";
import { readAuction } from "./auction";

const HEADINGS =
  "Round,EDC,Tranches bid,Reported upper bound,Tranche target,Load cap,Starting price,Registered bidders";
const ROWS = [
  "1,North,40,50,25,12,10.500,20",
  "1,South,6,,4,2,12.25,",
  "2,North,30,45,,,,",
  "2,South,4,,,,,",
];
const AUCTION = {
  registeredBidders: 20,
  firstRound: 1,
  edcs: [
    { name: "North", trancheTarget: 25, loadCap: 12, startingPrice: "10.500" },
    { name: "South", trancheTarget: 4, loadCap: 2, startingPrice: "12.25" },
  ],
  rounds: [
    { excessSupplyUpperBound: 50, tranchesBid: { North: 40, South: 6 } },
    { excessSupplyUpperBound: 45, tranchesBid: { North: 30, South: 4 } },
  ],
};

const readText = (text) => readAuction(new TextEncoder().encode(text)).rows;
const read = (rows) => readText(`${[HEADINGS, ...rows].join("\n")}\n`);

test("a row per round and EDC is an input of the calculator, with shared figures written once", () => {
  expect(read(ROWS)).toEqual([AUCTION]);
  expect(calcDecrements(read(ROWS)[0]).rounds[0].edcs.North.nextPrice).toBe("10.185");
});

test("the order of the rounds and the case of a name do not matter", () => {
  expect(read(["2,SOUTH,4,45,4,2,11.882,20", ROWS[2], ...ROWS.slice(0, 2)])).toEqual([AUCTION]);
});

test("an input of the command line is read as it is", () => {
  expect(readText(JSON.stringify(AUCTION))).toMatchObject([AUCTION]);
});

test.each([
  [ROWS.slice(0, 3), "round 2 has no row for South"],
  [[...ROWS, ROWS[3]], "Row 6, column B: South already has a row in round 2"],
  [ROWS.map((row) => row.replace(/^2/, "3")), "round 2 is missing"],
  [
    ROWS.with(3, "2,South,4,40,5,,,"),
    /is 5, but an earlier row for South has 4\n.*is 40, but an earlier row for round 2 has 45/,
  ],
  [ROWS.with(2, "2,North,30.5,,,,,"), /30.5 is not a whole number\n.*upper bound is missing for round 2/],
  [ROWS.with(1, "1,South,6,,4,2,,"), "Starting price is missing for South"],
])("a spoiled file is refused with its place and cause (%#)", (rows, message) => {
  expect(() => read(rows)).toThrow(message);
});
