import { describe, expect, it } from "vitest";
import { refusal, textFile, workbookFile } from "@/test/support/files";
import { readElection } from "../readers/election";
import { readEligibility } from "../readers/eligibility";
import { readPoolPrices } from "../readers/pool-prices";
import { readQuotes } from "../readers/quotes";

const brief = ({ rows }: { rows: object[] }) => rows.map((row) => Object.values(row).join(" "));

describe("a grid", () => {
  // The quarters are underneath, and the products on the right.
  const UPSIDE_DOWN = textFile("Our wishes,,", "10,5,Baseload", ",7.5,Peak", "Q4 2011,Q1 2012,");
  const READ = ["baseload 2011-Q4 10", "baseload 2012-Q1 5", "peak 2012-Q1 7.5"];
  const points = { "A2:B3": "figures", "A4:B4": "quarters", "C2:C3": "products" };

  it("that no rule knows is read as it is pointed at", () => {
    expect(refusal(() => readElection(UPSIDE_DOWN))).toMatch(/not recognised/);
    const result = readElection(UPSIDE_DOWN, { points });
    expect(brief(result)).toEqual(READ);
    expect(result.drawing?.figures.at(-1)).toMatchObject({ row: 2, column: 1, name: "Peak Q1 2012" });
  });

  it("has its figures where its labels cross", () => {
    const bytes = textFile("Bunús,Geimhreadh,Q1 2012", "Baseload,10,5", "Buaic,,7.5");
    const named = { "1:1": "Quarter", "A:A": "Product", B1: "Q4 2011", A3: "Peak" };
    expect(brief(readElection(bytes, { points: named }))).toEqual(READ);
  });

  it("may be one of two side by side, or have a row left out", () => {
    const bytes = textFile(",Q4 2011,,,Q1 2012", "Peak,5,,Baseload,6", "Baseload,1,,Peak,2");
    expect(brief(readElection(bytes, { points: { "D1:E3": "table", 3: "ignore" } }))).toEqual([
      "baseload 2012-Q1 6",
    ]);
  });

  it("takes a supplier from a column, or from the nearest cell above", () => {
    const column = textFile("Who,Quarter,Peak", "Nore,Q1 2012,4", "Suir,Q1 2012,9");
    const read = ["Nore peak 2012-Q1 4", "Suir peak 2012-Q1 9"];
    for (const range of ["A:A", "A2:A3", "A1"])
      expect(brief(readEligibility(column, { points: { [range]: "supplier" } }))).toEqual(read);
    const titled = textFile("To: Nore,", "4,Peak", "To: Suir,", "9,Peak", "Q1 2012,");
    const cells = { A1: "supplier", A3: "supplier", "A2:A4": "figures", "B2:B4": "product", A5: "quarter" };
    expect(brief(readEligibility(titled, { points: cells }))).toEqual(read);
  });

  it("is still checked, at the cell that the user sees", () => {
    const bytes = textFile("Our wishes,,", "ten,5,Baseload", ",7.5,Peak (MW)", "Q4 2011,Q5 2012,");
    expect(refusal(() => readElection(bytes, { points })).split("\n")).toEqual([
      'Row 3: "Peak (MW) Q5 2012" is not in the unit expected here (a percentage)',
      'Row 2, column A: "ten" is not a number',
      'Row 4, column B: "Q5 2012" is not a quarter, such as Q4 2011',
    ]);
  });

  it.each([
    [{ "A2:B3": "figures", "A4:B4": "quarters" }, /Point also at .* product\.$/],
    [{ "A2-B3": "figures" }, /"A2-B3" is not one such as/],
    [{ "A2:B3": "prices" }, /cannot hold "prices". The meanings are: Figures, Product/],
    [{ "A2:B3": "Q4 2011" }, /cannot hold "Q4 2011"/],
    [{ "F9:G9": "figures" }, /beyond the sheet's last cell/],
  ])("is refused for the points %j", (wrong, message) =>
    expect(refusal(() => readElection(UPSIDE_DOWN, { points: wrong }))).toMatch(message),
  );

  it("is pointed at on the sheet that is named", async () => {
    const bytes = await workbookFile({ Notes: [["Read", "me"]], "My form": [[10, "Peak"], ["Q4 2011"]] });
    const on = (sheet: string) => ({
      [`${sheet}!A1`]: "figures",
      [`${sheet}!B1`]: "product",
      [`${sheet}!A2`]: "quarter",
    });
    expect(brief(readElection(bytes, { points: on("'my form'") }))).toEqual(["peak 2011-Q4 10"]);
    expect(refusal(() => readElection(bytes, { points: on("Other") }))).toMatch(
      /on a sheet that is not being read/,
    );
  });
});

describe("a list", () => {
  const READ = ["2011-06-28 gas 2011-Q4 65.5", "2011-06-28 gas 2012-Q1 70"];

  it.each([
    [
      "without headings",
      ["2011-06-28,Gas,Q4 2011,65.5", "2011-06-28,Gas,Q1 2012,70"],
      { A: "Date", B: "Fuel", C: "Contract", D: "Settle" },
    ],
    [
      "with its day and its fuel in a title",
      ["Close: 28 June 2011,NBP", "Q4 2011,65.5", "Q1 2012,70", "Checked,1"],
      { A1: "Date", B1: "Fuel", "A2:A3": "Contract", "B2:B3": "Settle" },
    ],
    [
      "whose price was taken from the wrong column",
      ["Date,Fuel,Contract,Settle,Revised", "2011-06-28,Gas,Q4 2011,1,65.5", "2011-06-28,Gas,Q1 2012,2,70"],
      { E: "Settle" },
    ],
    [
      "on its side",
      ["a,2011-06-28,2011-06-28", "b,Gas,Gas", "c,Q4 2011,Q1 2012", "d,65.5,70"],
      { 1: "Date", 2: "Fuel", 3: "Contract", 4: "Settle" },
    ],
    [
      "with its prices in a block",
      ["Gas,2011-06-28,2011-06-29", "Q4 2011,65.5,", "Q1 2012,70,n/a"],
      { A1: "Fuel", "B1:C1": "Date", "A2:A3": "Contract", "B2:C3": "Settle" },
    ],
  ])("is read %s", (_, lines, points) =>
    expect(brief(readQuotes(textFile(...lines), { points }))).toEqual(READ),
  );

  it.each([
    [
      "the unit in its heading",
      ["Date,Fuel,Contract,Px (€/MWh)", "2011-06-28,Gas,Q4 2011,24"],
      /quoted in pence/,
    ],
    [
      "its number of fields",
      ["Date,Fuel,Contract,Px", "2011-06-28,Gas,Q4 2011,65,5"],
      /^Row 2: has 5 fields/,
    ],
  ])("is still held to %s", (_, lines, message) =>
    expect(refusal(() => readQuotes(textFile(...lines), { points: { D: "Settle" } }))).toMatch(message),
  );

  it("of pool prices is read too", () => {
    const bytes = textFile("Am,Eile,Luach", "2011-10-01T00:00Z,1,50", "2011-10-01T00:30Z,2,51");
    const { rows } = readPoolPrices(bytes, { points: { A: "Start", C: "Price" } });
    expect(rows.map(({ price }) => price)).toEqual(["50", "51"]);
  });
});

describe("fuels", () => {
  const READ = [
    "2011-06-28 gas 2012-Q1 70",
    "2011-06-28 coal 2012-Q1 120 121",
    "2011-06-28 carbon 2011-12 13",
  ];
  const read = (lines, points) => brief(readQuotes(textFile(...lines), { points }));
  const BESIDE = [
    "Evening marks",
    "struck on,2011-06-28",
    "Therms p/th,,,Steam $/t,,,,Permits",
    "Tenor,Mark,,Tenor,We buy,We sell,,Tenor,Close",
    "Q1 12,70,,Q1 12,120,121,,Dec-11,13",
  ];
  const sides = { B2: "Date", E4: "Bid", "F:F": "Ask" };

  it("of unknown names are what the user says, wherever the name is repeated", () => {
    const lines = [
      "Date,Fuel,Contract,Settle",
      "2011-06-28,Therms,Q1 2012,70",
      "2011-06-28,Therms,Q2 2012,60",
    ];
    expect(refusal(() => read(lines, {}))).toMatch(/"Therms" is not gas, coal or carbon: point at the cell/);
    expect(read(lines, { B2: "gas" })).toEqual([READ[0], "2011-06-28 gas 2012-Q2 60"]);
  });

  it.each([
    ["ranges", { "A4:B5": "Gas", "D4:F5": "Coal", "H4:I5": "Carbon" }],
    ["columns", { "A:B": "Gas", "D:F": "Coal", "H:I": "Carbon" }],
    ["titles", { A3: "Gas", D3: "Coal", H3: "Carbon" }],
  ])("side by side are named by their %s", (_, points) =>
    expect(read(BESIDE, { ...points, ...sides })).toEqual(READ),
  );

  it("may share their labels, or lie one under another", () => {
    const shared = ["Date,Contract,Therms,Steam bid,Steam offer", "2011-06-28,Q1 2012,70,120,121"];
    expect(read(shared, { C1: "Gas", D1: "Coal", E1: "Coal" })).toEqual(READ.slice(0, 2));
    const stacked = [
      "Date: 28 June 2011",
      "Therms p/th",
      "Tenor,Mark",
      "Q1 12,70",
      "Permits",
      "Tenor,Mark",
      "Dec-11,13",
    ];
    expect(read(stacked, { A2: "Gas", A5: "Carbon" })).toEqual([READ[0], READ[2]]);
  });

  it("keep a date that was written once, on a row or a line that is another fuel's", () => {
    const once = [
      "Date,Contract,Therms,Permits",
      "2011-06-27,Dec-11,,12",
      "2011-06-28,Q1 2012,70,",
      ",Dec-11,,13",
    ];
    expect(read(once, { C1: "Gas", D1: "Carbon" })).toEqual([
      READ[0],
      "2011-06-27 carbon 2011-12 12",
      READ[2],
    ]);
    const lines = [
      "Date: 27 June 2011",
      "Tenor,Close,,Tenor,Close",
      "Q1 12,69,,Dec-11,12",
      "Date: 28 June 2011",
      "Q1 12,70,,Dec-11,13",
    ];
    expect(read(lines, { "A:B": "Gas", "D:E": "Carbon" }).at(-1)).toBe(READ[2]);
  });

  it("are still held to their market and unit, and no block is lost", () => {
    const named = (name) => ["Date,Fuel,Contract,Settle", `2011-06-28,${name},Q1 2012,24`];
    expect(refusal(() => read(named("TTF"), { B2: "Gas" }))).toMatch(/"TTF" names another market/);
    expect(refusal(() => read(named("Hub €/MWh"), { B2: "Gas" }))).toMatch(/quoted in pence/);
    expect(refusal(() => read(BESIDE, { A3: "Carbon", B2: "Date" }))).toMatch(/December/);
    const inEuro = BESIDE.map((line) => line.replace("p/th", "€/MWh"));
    expect(refusal(() => read(inEuro, { A3: "Gas", B2: "Date" }))).toMatch(/names another unit/);
    expect(refusal(() => read(BESIDE, { A3: "Gas", D3: "Coal", B2: "Date" }))).toMatch(
      /"We buy", "We sell" were not/,
    );
  });
});
