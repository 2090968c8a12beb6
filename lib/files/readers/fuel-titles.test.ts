import { describe, expect, it } from "vitest";
import { refusal, textFile, workbookFile } from "@/test/support/files";
import { readFuel } from "./fuel";

const read = (lines: string[], options = {}) =>
  readFuel(textFile(...lines), options).rows.map((row) => `${row.date} ${row.fuel} ${row.settle ?? row.bid}`);

describe("a date in a title", () => {
  const HEADINGS = "Fuel,Contract,Settle";
  const FIRST = ["Trading date: 29/06/2011", HEADINGS, "Gas,Q1 2012,61", ""];
  const NEXT = "Gas,Q2 2012,58";

  it("holds until the next, with or without new headings", () => {
    for (const headings of [[], [HEADINGS]]) {
      const lines = [...FIRST, "Trading date: 30/06/2011", ...headings, NEXT];
      expect(read(lines)).toEqual(["2011-06-29 gas 61", "2011-06-30 gas 58"]);
      expect(read(lines, { date: "2011-06-29" })).toEqual(read(lines));
    }
    expect(read([...FIRST, "Page 2", HEADINGS, NEXT])).toEqual(["2011-06-29 gas 61", "2011-06-29 gas 58"]);
  });

  it.each(["Prices for 30 June 2011", "Close of June 30", "Thursday", "As at 30/06", "Previous day"])(
    "does not run on past %s",
    (line) => {
      for (const headings of [[], [HEADINGS]]) {
        expect(refusal(() => read([...FIRST, line, ...headings, NEXT], { date: "2011-06-29" }))).toMatch(
          /^Row 5, column A: .* may start another day's prices/,
        );
      }
    },
  );

  it("is asked about when it may be month-first", () => {
    const lines = ["Trading date: 04/07/2011", HEADINGS, NEXT];
    expect(refusal(() => read(lines))).toMatch(/^Row 1, column A: "04\/07\/2011" is ambiguous/);
    expect(read(lines, { dateOrder: "day-first" })).toEqual(["2011-07-04 gas 58"]);
    expect(read(lines, { date: "2011-07-04" })).toEqual(["2011-07-04 gas 58"]);
  });

  it("is not overridden by the answer, though a date of printing is", () => {
    const answer = { date: "2011-06-29" };
    expect(refusal(() => read(["Prices for 30 June", HEADINGS, NEXT], answer))).toMatch(/another day's/);
    for (const title of ["Prices for 29 June", "Printed 30/06/2011"])
      expect(read([title, HEADINGS, NEXT], answer)).toEqual(["2011-06-29 gas 58"]);
  });

  it("is held to a heading or a footnote that gives another", () => {
    expect(refusal(() => read([...FIRST, `${HEADINGS} (30 June)`, NEXT]))).toMatch(/^Row 5.*another day's/);
    expect(refusal(() => read([...FIRST, "Trading date: 30/06/2011"]))).toMatch(/^Row 5.*is under prices/);
  });

  it("is refused when another contradicts it", () => {
    expect(refusal(() => read(["Date: 30/06/2011", ...FIRST]))).toMatch(
      /^Row 2.* disagrees with 30 Jun 2011/,
    );
  });
});

describe("a fuel in a title", () => {
  const GAS = ["Date,Contract,Settle", "2011-06-29,Q1 2012,61"];

  it("holds for its own table, under one date for all", () => {
    const lines = [
      "Trading date: 29/06/2011",
      ...["NBP gas prices (p/therm)", "Contract,Settle", "Q1 2012,61", ""],
      ...["Coal", "In $/t", "Contract,Bid,Ask", "Q1 2012,120,121", ""],
      ...["Carbon Dec 11", "Contract,Settle", "Dec 2011,12"],
    ];
    expect(read(lines)).toEqual(["2011-06-29 gas 61", "2011-06-29 coal 120", "2011-06-29 carbon 12"]);
  });

  it.each([
    ["a title", ["Gas, €/MWh", ...GAS]],
    ["capitals", ["GAS IN POUNDS", ...GAS]],
    ["a title in pence", ["Gas (p/kWh)", ...GAS]],
    ["a heading beside a unit", ["Gas", "Date,Contract,Settle (€),Unit", "2011-06-29,Q1 12,0.7,therm"]],
    ["a second line", ["Gas", "Prices in pounds", ...GAS]],
    ["a footnote", ["Gas", ...GAS, "Note: prices are in EUR per MWh"]],
    ["a row of units", ["Gas", GAS[0], ",,£/therm", GAS[1]]],
    [
      "the title of a table with fuels",
      ["In £/therm", "Date,Fuel,Contract,Settle", "2011-06-29,Gas,Q1 12,0.6"],
    ],
    ["the title of a table on its side", ["Gas in £", "Date,2011-06-29", "Contract,Q1 12", "Settle,0.6"]],
  ])("is refused with another unit in %s", (_, lines) => {
    expect(refusal(() => read(lines))).toMatch(/^Row \d, column .: .*gas is quoted in pence per therm/);
  });

  it.each([
    [["Dutch TTF gas", ...GAS]],
    [["Gas oil", ...GAS]],
    [["Gas", "Date,Contract,Settle (TTF)", GAS[1]]],
    [["Gas", ...GAS, "Gas Oil", GAS[0], "2011-06-29,Q2 2012,930"]],
    [["Zeebrugge", "Date,Fuel,Contract,Settle", "2011-06-29,Gas,Q1 2012,61"]],
  ])("is refused for another market: %j", (lines) => {
    expect(refusal(() => read(lines, { fuel: "gas" }))).toMatch(/names another market/);
  });

  it("is checked in a sheet's name too", async () => {
    const bytes = await workbookFile({ "TTF gas": GAS.map((line) => line.split(",")) });
    expect(refusal(() => readFuel(bytes))).toMatch(/^Sheet "TTF gas": .* names another market/);
  });

  it("is asked about when the title has words that are not known", () => {
    expect(refusal(() => read(["Iberian gas", ...GAS]))).toMatch(
      /^Row 1, column A: .* does not plainly name/,
    );
    expect(read(["Gas from our broker", ...GAS], { fuel: "gas" })).toEqual(["2011-06-29 gas 61"]);
  });

  it("does not run on past the name of something else", () => {
    expect(refusal(() => read(["Gas", ...GAS, "Power", "2011-06-29,Q2 2012,55"]))).toMatch(
      /^Row 4.*something else/,
    );
  });
});
