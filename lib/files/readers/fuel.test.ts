import { describe, expect, it } from "vitest";
import { refusal, textFile, workbookFile } from "@/test/support/files";
import { readFuel } from "./fuel";
import { readQuotes } from "./quotes";

const HEADINGS = "Date,Fuel,Contract,Settle,Bid,Ask";
const EXPECTED = [
  { date: "2011-06-28", fuel: "gas", contract: "2011-Q4", settle: "65.5" },
  { date: "2011-06-28", fuel: "coal", contract: "2012-Q1", bid: "120.25", ask: "121" },
  { date: "2011-07-04", fuel: "carbon", contract: "2012-12", settle: "0" },
];

describe("fuel quotes read the same", () => {
  it.each(
    Object.entries({
      "when clean": [
        HEADINGS,
        "2011-06-28,Gas,Q4 2011,65.5,,",
        "2011-06-28,Coal,Q1 2012,,120.25,121",
        "2011-07-04,Carbon,Dec 2012,0,,",
      ],
      "with day-first dates, units and other names": [
        "Prices, as received",
        "",
        "Trade date;Commodity;Delivery;Settlement price;Volume;Bid;Offer",
        "28/06/2011;NBP;Q4-11;65,5p;10;65;66",
        "28/06/2011;Coal (API2);2012Q1;n/a;;$120,25;$121",
        "04/07/2011;EUA;Dec12;€0;;-;-",
        "Total;;;65,5;;;",
        "Source: invented",
      ],
      transposed: [
        "Date,2011-06-28,2011-06-28,2011-07-04",
        "Fuel,Gas,Coal,Carbon",
        "Contract,Q4 11,Q1 12,Dec-12",
        "Settle,65.5,,0",
        "Bid,,120.25,",
        "Ask,,121,",
      ],
      "when two exports were pasted together": [
        HEADINGS,
        "28 Jun 2011,Gas,Q4 2011,65.5,,",
        ",Coal,Q1 2012,,120.25,121",
        "",
        "Fuel,Date,Contract,Settle",
        "CO2,4 Jul 2011,2012-12,0",
      ],
    }),
  )("%s", (_, lines) => expect(readFuel(textFile(...lines)).rows).toEqual(EXPECTED));

  it("from a sheet for each fuel, with date cells", async () => {
    const day = (date: string, format = "dd/mm/yyyy") => ({ value: new Date(date), format });
    const bytes = await workbookFile({
      Gas: [
        ["Date", "Contract", "Settle (p/therm)"],
        [day("2011-06-28"), "Q4 2011", 65.5],
      ],
      Coal: [
        ["Trading date:", day("2011-06-28")],
        ["Quarter", "Bid", "Ask"],
        ["Q1 2012", 120.25, 121],
      ],
      Carbon: [
        ["Date", "Contract", "Settle"],
        [day("2011-07-04", "mm/dd/yyyy"), day("2012-12-01", "mmm-yy"), 0],
      ],
    });
    expect(readFuel(bytes).rows).toEqual(EXPECTED);
  });
});

it("keeps a one-sided coal quote, and says that it left out a row with no price", () => {
  const { rows, notices } = readFuel(
    textFile(HEADINGS, "2011-06-28,Coal,Q1 2012,,120,", "2011-06-28,Gas,Q1 2012,n/a,,"),
  );
  expect(rows).toEqual([{ date: "2011-06-28", fuel: "coal", contract: "2012-Q1", bid: "120" }]);
  expect(notices).toEqual(["Row 3 was left out: it has no price."]);
});

it("asks about dates that are, or may be, month-first", () => {
  for (const dates of [
    ["07/04/2011"],
    ["07/04/2011", "06/28/2011"],
    ["07/04/2011", "28/06/2011", "06/29/2011"],
  ]) {
    const bytes = textFile(HEADINGS, ...dates.map((date) => `${date},Gas,Q4 2011,65,,`));
    expect(refusal(() => readFuel(bytes))).toMatch(/Row 2, column A: "07\/04\/2011" is ambiguous/);
  }
  const bytes = textFile(HEADINGS, "07/04/2011,Gas,Q4 2011,65,,");
  expect(readFuel(bytes, { dateOrder: "month-first" }).rows[0].date).toBe("2011-07-04");
  expect(readFuel(bytes, { dateOrder: "day-first" }).rows[0].date).toBe("2011-04-07");
});

it.each([
  ["gas in pounds", "2011-06-28,Gas,Q4 2011,£0.655,,", /pence per therm/],
  ["another fuel", "2011-06-28,Gas oil,Q4 2011,900,,", /not gas, coal or carbon/],
  ["gas for a month", "2011-06-28,Gas,Dec 2011,65,,", /not a quarter/],
  ["carbon for March", "2011-06-28,Carbon,Mar12,13,,", /not a December contract/],
  ["carbon that Excel made 11 December", "2011-06-28,Carbon,11-Dec,13,,", /not a December contract/],
  ["coal with only a settlement", "2011-06-28,Coal,Q4 2011,124,,", /coal needs a bid and an ask/],
  ["coal that slipped a column", "2011-06-28,Coal,Q4 2011,123,124", /coal needs a bid and an ask/],
  ["a crossed quote", "2011-06-28,Coal,Q4 2011,,125,124", /above the ask/],
  ["a negative price", "2011-06-28,Gas,Q4 2011,-1,,", /negative/],
  ["an impossible date", "31/06/2011,Gas,Q4 2011,65,,", /not a date/],
  ["an unquoted decimal comma", "2011-06-28,Gas,Q4 2011,65,50,,", /7 fields under 6 headings/],
  [
    "an unquoted decimal comma in every row",
    "2011-06-28,Gas,Q4 2011,65,50,,\n2011-06-28,Carbon,Dec 2011,12,80,,",
    /Row 2: has 7 fields.*\nRow 3: has 7 fields/,
  ],
  ["decimals that fell under Bid", "2011-06-28,Gas,Q4 2011,65,50,", /Row 2, column D: may have its decimals/],
  ["a spoiled only row", "soon,Gas,next,lots,,", /not a date/],
  ["two prices for one contract", "2011-06-28,Gas,Q4 2011,65,,\n2011-06-28,Gas,Q4 11,66,,", /given twice/],
])("refuses %s", (_, line, message) =>
  expect(refusal(() => readFuel(textFile(HEADINGS, line)))).toMatch(message),
);

it("allows a separator at the end of every row where prices have decimal points", () => {
  const bytes = textFile(HEADINGS, "2011-06-28,Gas,Q4 2011,65.5,,,", "2011-06-28,Coal,Q1 2012,,120,121,");
  expect(readFuel(bytes).rows).toEqual([EXPECTED[0], { ...EXPECTED[1], bid: "120" }]);
});

it("refuses a file that stops in the middle of a row", () => {
  const bytes = textFile(HEADINGS, "2011-06-28,Gas,Q4 2011,65.55,,").slice(0, -4);
  expect(refusal(() => readFuel(bytes))).toMatch(/cut short/);
});

it("tells fuel quotes from exchange rates by their content", async () => {
  const bytes = await workbookFile({
    Rates: [
      ["Date", "USD"],
      ["2011-06-28", 1.4],
    ],
    Fuel: [HEADINGS.split(","), ["2011-06-28", "Gas", "Q4 2011", 65.5]],
  });
  expect(readQuotes(bytes).rows).toEqual([EXPECTED[0], { date: "2011-06-28", usdPerEur: "1.4" }]);
});
