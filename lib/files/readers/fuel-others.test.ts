import { describe, expect, it } from "vitest";
import { refusal, textFile } from "@/test/support/files";
import { readFuel } from "./fuel";
import { readQuotes } from "./quotes";

const GAS = { date: "2011-06-28", fuel: "gas", contract: "2011-Q4", settle: "65.5" };

describe.each([
  ["another hub", "Hub", "NBP", "TTF,Gas,Q4 2011", /"TTF" names another market/],
  [
    "a hub that no list has",
    "Delivery point",
    "UK NBP",
    "Baumgarten,Gas,Q4 2011",
    /"Baumgarten" names another/,
  ],
  [
    "another market under any heading",
    "Description",
    "ICE",
    "Dutch futures,Gas,Q4 2011",
    /names another market/,
  ],
  ["another market's fuel", "Desk", "A", "A,TTF gas,Q4 2011", /"TTF gas" .* another market/],
  ["another market inside a unit", "Desk", "A", "A,Gas (TTF €/MWh),Q4 2011", /another market/],
  ["an unknown market", "Market", "ICE Futures Europe", "THE,Gas,Q4 2011", /"THE" names another market/],
  ["a spread between hubs", "Description", "NBP", "NBP-TTF,Gas,Q4 2011", /names another market/],
  ["two quarters", "Desk", "A", "A,Gas,Q4 11-Q1 12", /is not a quarter/],
  ["another coal", "Index", "NBP", "API4,Coal,Q4 2011", /"API4" names another market/],
  ["other credits", "Market", "ICE", "CER,Carbon,Dec 2011", /"CER" names another market/],
  ["an option by its type", "Type", "F", "P,Gas,Q4 2011", /"P" shows an option/],
  ["an option by its name", "Instrument", "Future", "Call option,Gas,Q4 2011", /shows an option/],
  ["an option by its strike", "Strike", "0.00", "70,Gas,Q4 2011", /"70" shows an option/],
  ["a month", "Desk", "A", "A,Gas,Oct11", /"Oct11" is not a quarter/],
  ["a month beside its quarter", "Strip", "Q4 11", "Nov11,Gas,Q4 2011", /"Nov11" is not a quarter/],
  ["a month by its tenor", "Tenor", "Quarter", "Month,Gas,Q4 2011", /"Month" is not a quarter/],
  ["a season", "Desk", "A", "A,Gas,Winter 11", /is not a quarter/],
  ["a run of six months", "Desk", "A", "A,Gas,Oct11-Mar12", /is not a quarter/],
  ["carbon for March", "Desk", "A", "A,Carbon,Mar12", /not a December contract/],
])("%s", (_, heading, own, other, cause) => {
  const lines = [`Date,${heading},Fuel,Contract,Settle`, `2011-06-28,${other},25.5`];

  it("is left out with a remark among the rulebook's prices", () => {
    const { rows, notices } = readFuel(textFile(...lines, `2011-06-28,${own},Gas,Q4 2011,65.5`));
    expect(rows).toEqual([GAS]);
    expect(notices).toEqual([expect.stringMatching(cause)]);
  });

  it("is refused on its own", () => expect(refusal(() => readFuel(textFile(...lines)))).toMatch(cause));
});

it("lets a note say anything, and still refuses a slip of the pen", () => {
  const file = (row: string) =>
    textFile("Date,Fuel,Contract,Settle,Notes", "2011-06-28,Gas,Q4 2011,65.5,call re TTF", row);
  expect(readFuel(file("")).rows).toEqual([GAS]);
  expect(refusal(() => readFuel(file("2011-06-28,Gaz,Q1 2012,66,")))).toMatch(/"Gaz" is not gas/);
  expect(refusal(() => readFuel(file("2011-06-28,Gas,Q1 212,66,")))).toMatch(/"Q1 212" is not a quarter/);
});

it("sees a hub that is written once for its rows, or beside a column for each contract", () => {
  const grouped = [
    "Hub,Date,Fuel,Contract,Settle",
    "TTF,2011-06-28,Gas,Q4 2011,25",
    ",2011-06-28,Gas,Q1 2012,26",
  ];
  expect(readFuel(textFile(...grouped, "NBP,2011-06-28,Gas,Q4 2011,65.5")).rows).toEqual([GAS]);
  const { rows, notices } = readFuel(
    textFile("Date,Market,Gas Q4 2011", "2011-06-27,TTF,25", "2011-06-28,NBP,65.5"),
  );
  expect(rows).toEqual([GAS]);
  expect(notices).toEqual([expect.stringMatching(/^Row 2, column B: "TTF"/)]);
});

it("does not carry one fuel's hub down to another's row", () => {
  const lines = [
    "Date,Hub,Fuel,Contract,Settle",
    "2011-06-28,NBP,Gas,Q4 2011,65.5",
    "2011-06-28,,Carbon,Dec11,12",
  ];
  expect(readFuel(textFile(...lines)).rows).toHaveLength(2);
});

it("reads ICE's settlements, month first, and leaves out all else that it trades", () => {
  const { rows, notices } = readQuotes(
    textFile(
      "TRADE DATE|HUB|PRODUCT|STRIP|CONTRACT|CONTRACT TYPE|STRIKE|SETTLEMENT PRICE|NET CHANGE",
      "7/1/2011|NBP|UK Natural Gas Futures|Q1 12|M|F||70.25000|-0.2",
      "7/1/2011|NBP|UK Natural Gas Futures|Jan12|M|F||71.00000|-0.2",
      "7/1/2011|UK|Baseload Electricity Futures|Q1 12|Y|F||58.00000|0",
      "7/1/2011|EUA|EUA Futures|Dec12|C|F||13.90000|0",
      "7/1/2011|EUA|EUA Futures|Dec12|EFO|P|12.0000|0.44000|0",
    ),
  );
  expect(rows).toEqual([
    { date: "2011-07-01", fuel: "gas", contract: "2012-Q1", settle: "70.25000" },
    { date: "2011-07-01", fuel: "carbon", contract: "2012-12", settle: "13.90000" },
  ]);
  expect(notices).toHaveLength(3);
});

it("uses coal's settlement price as the mean only when told to", () => {
  const bytes = textFile(
    "Date,Fuel,Contract,Settle",
    "2011-06-28,Gas,Q4 2011,65.5",
    "2011-06-28,Coal,Q4 2011,124.15",
  );
  expect(refusal(() => readFuel(bytes))).toMatch(/^Row 3, column D: .*the rulebook takes the mean of both/);
  expect(readFuel(bytes, { coalSettlement: "leave-out" }).rows).toEqual([GAS]);
  const { rows, notices } = readFuel(bytes, { coalSettlement: "mean" });
  expect(rows[1]).toEqual({
    date: "2011-06-28",
    fuel: "coal",
    contract: "2011-Q4",
    bid: "124.15",
    ask: "124.15",
  });
  expect(notices).toEqual([expect.stringContaining("used as the mean")]);
});

it("reads the ECB's old data-warehouse layout, and only its daily series", () => {
  const file = (frequency: string) =>
    textFile(
      "Data Source in SDW: invented",
      `,EXR.${frequency}.GBP.EUR.SP00.A,EXR.D.JPY.EUR.SP00.A,EXR.D.USD.EUR.SP00.A`,
      ',"UK pound sterling/Euro, 2:15 pm",Yen,US dollar/Euro',
      "Collection:,Average,Average,Average",
      "Period\\Unit:,[UK pound sterling ],[Japanese yen ],[US dollar ]",
      "2011-06-28,0.9001,115.5,1.4444",
      "2011-06-27,-,-,-",
    );
  expect(readQuotes(file("D")).rows).toEqual([
    { date: "2011-06-28", gbpPerEur: "0.9001", usdPerEur: "1.4444" },
  ]);
  expect(refusal(() => readQuotes(file("M")))).toMatch(/not the daily reference rate/);
});
