import { describe, expect, it } from "vitest";
import { refusal, sheetJsFile, textFile } from "@/test/support/files";
import { LIMITS } from "../limits";
import { readPoolPrices } from "./pool-prices";

const brief = ({ rows }) =>
  rows.map(({ start, minutes, price }) => `${start.slice(5, 16)} ${minutes} ${Number(price)}`);
const read = (lines, options = {}) => brief(readPoolPrices(textFile(...lines), options));
const refused = (lines, options = {}) => refusal(() => read(lines, options));

const HEADINGS = "Start (UTC),Price";
const ROWS = ["2023-08-21 23:00,41", "2023-08-21 23:30,42"];
const READ = ["08-21T23:00 30 41", "08-21T23:30 30 42"];

describe("a table of prices", () => {
  it.each([
    ["day numbers", [HEADINGS, "45159.958333,41", "45159.979167,42"]],
    ["its date written once", ["Date,Time (UTC),Price", "21/08/2023,23:00,41", ",23:30,42"]],
    ["day numbers and decimal commas", ["Start (UTC);Price", "45159,958333;41,0", "45159,979167;42,0"]],
    [
      "a time in its title, and a note",
      ["Saved 2023-08-22 10:00,by hand", HEADINGS, `${ROWS[0]},checked`, ROWS[1]],
    ],
    ["a row of units", ["Start,Price", "UTC,EUR/MWh", ...ROWS]],
    ["p.m.", [HEADINGS, "21 Aug 2023 11:00 p.m.,41", "21 Aug 2023 11:30 P.M.,42"]],
    ["hours and pm", ["Date,Time (UTC),Price", "2023-08-21,11 pm,41", "2023-08-21,11.30pm,42"]],
    ["a date and pm", [HEADINGS, "21 Aug 2023 11 p.m.,41", "21 Aug 2023 11.30 PM,42"]],
    ["points in its times", ["Date,Time (UTC),Price", "2023-08-21,23.00,41", "2023-08-21,23.30,42"]],
    ["times of four digits", ["Date,Time (UTC),Price", "2023-08-21,2300,41", "2023-08-21,2330,42"]],
    [
      "spans of four digits",
      ["Date,Period (UTC),Price", "2023-08-21,2300-2330,41", "2023-08-21,2330-2400,42"],
    ],
    [
      "such starts and ends",
      ["Date,Start (UTC),End,Price", "2023-08-21,2300,2330,41", "2023-08-21,2330,0000,42"],
    ],
    ["such times after a date", [HEADINGS, "21.08.2023 23.00,41", "2023-08-21 2330,42"]],
    ["an h in its times", [HEADINGS, "21/08/2023 23h00,41", "21/08/2023 23h30,42"]],
    [
      "ends, as a title says",
      ["Times are period ending", "Time (UTC),Price", "2023-08-21 23:30,41", "2023-08-22 00:00,42"],
    ],
    [
      "ends, as a note says",
      [
        "Time (UTC),Price",
        "2023-08-21 23:30,41",
        "2023-08-22 00:00,42",
        "Note: each time is the end of its half hour",
      ],
    ],
    ["a title about its last day", ["Prices for the period ending 21 August", "Time (UTC),Price", ...ROWS]],
    ["a title about other forecasts", ["Prices and wind forecast, UK time", HEADINGS, ...ROWS]],
    ["its clock in a title", ["All times are UTC", "Start,Price", ...ROWS]],
    ["an intraday column", ["Start (UTC),ROI DA EUR,ROI IDA2 price", ...ROWS.map((row) => `${row},7`)]],
    [
      "periods' numbers beside their times",
      ["Period,Start (UTC),Price", ...ROWS.map((row, at) => `${47 + at},${row}`)],
    ],
    ["its times across", ["Start (UTC),2023-08-21 23:00,2023-08-21 23:30", "Price,41,42"]],
    [
      "a title that says what it lacks",
      ["Day-ahead, UK time", "Intraday prices are not included", HEADINGS, ...ROWS],
    ],
    ["intraday prices under it", [HEADINGS, ...ROWS, "Intraday auction 2", HEADINGS, "2023-08-21 23:00,7"]],
    [
      "another zone written once",
      [
        "Zone,Start (UTC),Price",
        "FR,2023-08-21 23:00,7",
        ",2023-08-21 23:30,8",
        `IE,${ROWS[0]}`,
        `,${ROWS[1]}`,
      ],
    ],
  ])("is read with %s", (_, lines) => expect(read(lines)).toEqual(READ));

  it("takes a date alone among times as midnight, and a time cell of 1 as 24:00", () => {
    expect(read([HEADINGS, ROWS[1], "2023-08-22,43"])).toEqual([READ[1], "08-22T00:00 30 43"]);
    const time = (v) => ({ t: "n" as const, v, z: "hh:mm" });
    const rows = [
      ["Date", "Start (UTC)", "End", "Price"],
      ["2023-08-21", time(47 / 48), time(1), 42],
    ];
    expect(brief(readPoolPrices(sheetJsFile("xlsx", { Prices: rows })))).toEqual([READ[1]]);
  });

  it.each([
    ["GBP", ["Prices in GBP, converted from euro", HEADINGS, ...ROWS]],
    ["Sterling", ["Sterling day-ahead prices", "Start (UTC),Price (EUR/MWh)", ...ROWS]],
    ["£/MWh", [HEADINGS, ",£/MWh", ...ROWS]],
    ["c/kWh", [HEADINGS, ...ROWS, "All prices are in c/kWh"]],
    ["GBP", [`${HEADINGS},Currency code`, ...ROWS.map((row) => `${row},GBP`)]],
    ["USD", [`${HEADINGS},Paid in`, ...ROWS.map((row) => `${row},USD`)]],
    ["Intraday", ["Intraday auction 3", HEADINGS, ...ROWS]],
    ["IDA2", [`${HEADINGS},Session`, ...ROWS.map((row) => `${row},IDA2`)]],
    ["Intraday", ["Intraday prices (not day-ahead)", HEADINGS, ...ROWS]],
    ["FR", ["Bidding zone: FR", HEADINGS, ...ROWS]],
    ["Imbalance", ["Imbalance settlement", HEADINGS, ...ROWS]],
    ["CZK", ["Start (UTC),Price (CZK/MWh)", ...ROWS]],
    ["AUD", ["All prices in AUD/MWh", HEADINGS, ...ROWS]],
    ["GWh", ["Start (UTC),Price (EUR/GWh)", ...ROWS]],
    ["pounds sterling", [HEADINGS, ...ROWS, "Note: prices are in pounds sterling"]],
    ["Italy", ["Day-ahead prices, Italy", HEADINGS, ...ROWS]],
    ["UK", ["UK day-ahead prices", HEADINGS, ...ROWS]],
    ["forecast", ["Day-ahead price forecast", HEADINGS, ...ROWS]],
    ["Northern Ireland", ["Northern Ireland, day-ahead", HEADINGS, ...ROWS]],
  ])("is refused where it says %s", (word, lines) =>
    expect(refused(lines)).toMatch(new RegExp(`no Irish day-ahead prices in euro.*${word}`)),
  );

  const timed = (...times) => ["Date,Time (UTC),Price", ...times.map((time) => `2023-08-21,${time},5`)];

  it("tells times without a colon from other numbers by their whole column", () => {
    const night = ["08-21T00:00 30 5", "08-21T00:30 30 5", "08-21T01:00 30 5"];
    expect(read(timed("0", "30", "100"))).toEqual(night);
    expect(read(timed("00.00", "00.30", "01.00"))).toEqual(night);
    expect(refused(timed("22.00", "22.50"))).toMatch(/"22.00" is not a time/);
    expect(refused(timed("99", "100"))).toMatch(/is a period number/);
  });

  it("is refused with a 12-hour clock that lacks am and pm", () =>
    expect(refused(timed("11:00", "12:00", "1:00", "2:00"))).toMatch(/^Row 4: .* add am and pm/));

  it("names a column that would settle it, and takes the mapping", () => {
    const two = ["Start (UTC),SMP first,SMP final", "2023-08-21 23:00,7,41", "2023-08-21 23:30,7,42"];
    expect(refused(two)).toMatch(/"SMP final" is a second column for Price, beside "SMP first"/);
    expect(read(two, { columns: { "SMP final": "Price" } })).toEqual(READ);
    const traded = ["Trade date,Time (UTC),Price", ...ROWS.map((row) => row.replace(" ", ","))];
    expect(refused(traded)).toMatch(/"Trade date" was not used/);
    expect(read(traded, { columns: { "Trade date": "Date" } })).toEqual(READ);
  });

  it("is refused with dates alone, and with a decimal comma that was not quoted", () => {
    expect(refused(["Date,Slot,Price", "2023-08-21,a,41", "2023-08-21,b,42"])).toMatch(
      /"Date" has only dates/,
    );
    expect(refused([HEADINGS, "2023-08-21 23:00,41,5", ROWS[1]])).toMatch(/3 fields under 2 headings/);
  });
});

describe("times that pass midnight under one date", () => {
  const under = (heading, date, ...times) => [
    `Date,${heading} (UTC),Price`,
    ...times.map((time, at) => `${date},${time},${at + 1}`),
  ];
  const lines = under("Start", "2023-11-21", "23:00", "00:00", "01:00");

  it("are asked about, whichever way the rows run", () => {
    for (const file of [lines, [lines[0], ...lines.slice(1).reverse()]]) {
      expect(refused(file)).toMatch(/times pass midnight here while the date stays/);
      expect(read(file, { midnight: "starts-day-before" })).toEqual([
        "11-20T23:00 60 1",
        "11-21T00:00 60 2",
        "11-21T01:00 60 3",
      ]);
    }
    expect(read(lines, { midnight: "ends-day-after" })).toEqual([
      "11-21T23:00 60 1",
      "11-22T00:00 60 2",
      "11-22T01:00 60 3",
    ]);
    expect(read(lines, { midnight: "as-written" }).at(-1)).toBe("11-21T23:00 60 1");
  });

  it("take with them a last day that stops before its midnight", () => {
    const hours = Array.from({ length: 24 }, (_, hour) => `${(hour + 23) % 24}:00`);
    const file = [...under("Start", "2023-11-21", ...hours), "2023-11-22,23:00,25"];
    expect(read(file, { midnight: "starts-day-before" }).at(-1)).toBe("11-21T23:00 60 25");
  });

  it("need no answer where the last period ends at 00:00", () =>
    expect(read(under("Hour ending", "2023-11-21", "23:00", "00:00"))).toEqual([
      "11-21T22:00 60 1",
      "11-21T23:00 60 2",
    ]));
});

describe("numbered periods", () => {
  const day = (date, count) => [
    "Date,Settlement period,Price",
    ...Array.from({ length: count }, (_, at) => `${date},${at + 1},${at + 1}`),
  ];
  const options = { timeZone: "irish", firstPeriod: "00:00" };
  const ends = (rows) => [rows[0], rows.at(-1)];

  it("start when the user says", () => {
    expect(refused(day("2023-08-21", 48), { timeZone: "irish" })).toMatch(/when period number 1 starts/);
    expect(ends(read(day("2023-08-21", 48), options))).toEqual(["08-20T23:00 30 1", "08-21T22:30 30 48"]);
    expect(read(day("2023-11-21", 48), { ...options, firstPeriod: "23:00" })[0]).toBe("11-20T23:00 30 1");
  });

  it("are counted in real time when the clocks change", () => {
    expect(ends(read(day("2023-10-29", 50), options))).toEqual(["10-28T23:00 30 1", "10-29T23:30 30 50"]);
    expect(refused(day("2023-10-29", 48), options)).toMatch(
      /has 50 periods of 30 minutes, and the file counts 48/,
    );
    expect(refused(day("2023-03-26", 48), options)).toMatch(/has 46 periods/);
  });

  it("have no length by guess if they could be part of a day", () => {
    expect(refused(day("2023-11-21", 24), options)).toMatch(/no length/);
    expect(read(day("2023-11-21", 24), { ...options, periodMinutes: "60" }).at(-1)).toBe("11-21T23:00 60 24");
  });
});

it("asks for the original of SEMOpx's file once a spreadsheet has split it", () => {
  const lines = [
    "Market;ROI-DA,,",
    "Index prices;60;EUR,,",
    "2023-08-21T22:00:00Z;2023-08-21T23:00:00Z,,",
    "41,50;42,25",
  ];
  expect(refused(lines)).toMatch(/SEMOpx.*original/);
});

it("drops other zones' rows before they count as cells, and keeps the rest's row numbers", () => {
  const lines = [
    "DateTime(UTC)\tResolutionCode\tMapCode\tContractType\tPrice[Currency/MWh]\tCurrency\tUpdateTime(UTC)",
    ...Array(16_000).fill("2023-08-21 23:00:00\tPT60M\tDE_LU\tDay-ahead\t7\tEUR\t2023-08-20 12:00:00"),
    "2023-08-21 23:00:00\tPT30M\tIE_SEM\tDay-ahead\t41\tEUR\t2023-08-20 12:00:00",
  ];
  const result = readPoolPrices(textFile(...lines), { limits: { ...LIMITS, cells: 100 } });
  expect(brief(result)).toEqual([READ[0]]);
  expect(result.notices).toEqual(['Left out: prices of another bidding zone, "DE_LU".']);
  expect(result.drawing.sheets[0].rows.at(-1).index).toBe(16_001);
});
