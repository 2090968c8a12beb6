import { strToU8, zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { workbookFile } from "@/test/support/files";
import { readPoolPrices } from "./pool-prices";

const read = (text, options = {}) => readPoolPrices(new TextEncoder().encode(text), options);
const brief = (text, options) =>
  read(text, options).rows.map(
    ({ start, minutes, price }) => `${start.slice(5, 16)} ${minutes} ${Number(price)}`,
  );
const lines = (...rows) => `${rows.join("\n")}\n`;

function refusal(text, options) {
  try {
    read(text, options);
  } catch (error) {
    return { message: error.message, asks: error.questions?.map(({ id }) => id), unmapped: error.unmapped };
  }
  throw new Error("The file was read");
}

describe("SEMOpx's market results", () => {
  const times = ["2025-01-14T23:00:00Z", "2025-01-15T00:00:00Z"];
  const market = (name, euro) => [
    ["Market Area", name],
    ...[
      ["GBP", [1, 2]],
      ["EUR", euro],
    ].flatMap(([currency, prices]) => [["Index prices", 60, currency], times, prices]),
    ["Index volumes", 60],
    times,
    [900, 901],
  ];
  const csv = (auction, ...markets) =>
    lines(...[["Auction", auction], ...markets.flat()].map((row) => row.join(";").replaceAll(".", ",")));
  const expected = ["01-14T23:00 60 101.125", "01-15T00:00 60 -0.5"];

  it("give the Republic's euro index prices, as CSV and as JSON", () => {
    const markets = [market("NI-DA", [7, 8]), market("ROI-DA", [101.125, -0.5])];
    expect(brief(csv("SEM-DA", ...markets))).toEqual(expected);
    const json = JSON.stringify({ AreaSet: [["Auction", "SEM-DA"]], rows: markets });
    expect(brief(json.replace("101.125", "101.12500000000001"))).toEqual(expected);
  });

  it("are refused for an intraday auction, or when cut short", () => {
    expect(refusal(csv("SEM-IDA1", market("ROI-IDA1", [1, 2]))).message).toMatch(
      /only intraday prices, of "SEM-IDA1"/,
    );
    expect(refusal(csv("SEM-DA", market("ROI-DA", [1]))).message).toMatch(/cut short/);
  });
});

describe("ENTSO-E's XML", () => {
  const series = (
    points,
    { zone = "10Y1001A1001A59C", more = "", curve = "A03", minutes = 60, end = "2025-01-15T03:00Z" } = {},
  ) =>
    `<TimeSeries><in_Domain.mRID>${zone}</in_Domain.mRID>${more}<curveType>${curve}</curveType><Period>
    <timeInterval><start>2025-01-14T23:00Z</start><end>${end}</end></timeInterval><resolution>PT${minutes}M</resolution>
    ${Object.entries(points)
      .map(([at, price]) => `<Point><position>${at}</position><price.amount>${price}</price.amount></Point>`)
      .join("")}
    </Period></TimeSeries>`;
  const xml = (...parts) =>
    `<?xml version="1.0"?><Publication_MarketDocument><type>A44</type>${parts.join("")}</Publication_MarketDocument>`;
  const prices = (text, options) => read(text, options).rows.map(({ price }) => Number(price));
  const own = series({ 1: 10, 3: 30 });

  it("repeats a point that is left out, to the end of the period, only for curve type A03", () => {
    expect(prices(xml(own))).toEqual([10, 10, 30, 30]);
    expect(prices(xml(series({ 1: 10, 3: 30 }, { curve: "A01" })))).toEqual([10, 30]);
  });

  it("counts a series that is sent twice once, and refuses one that differs", () => {
    expect(prices(xml(own, own))).toEqual([10, 10, 30, 30]);
    expect(refusal(xml(own, series({ 1: 10, 3: 31 }))).message).toMatch(
      /01:00 to 02:00 Irish time.* has two prices: 31 here, and 30/,
    );
  });

  it.each([
    [{ more: "<contract_MarketAgreement.type>A07</contract_MarketAgreement.type>" }, /intraday/],
    [
      {
        more: "<classificationSequence_AttributeInstanceComponent.position>2</classificationSequence_AttributeInstanceComponent.position>",
      },
      /second auction/,
    ],
    [{ more: "<currency_Unit.name>GBP</currency_Unit.name>" }, /GBP/],
    [{ zone: "10YFR-RTE------C" }, /another bidding zone, "10YFR/],
  ])("leaves out a series with %j, and refuses it alone", (facts, cause) => {
    const other = series({ 1: 99 }, facts);
    expect(prices(xml(other, own))).toEqual([10, 10, 30, 30]);
    expect(read(xml(other, own)).notices.join()).toMatch(cause);
    expect(refusal(xml(other)).message).toMatch(cause);
  });

  it("takes the finer of two resolutions that agree, and asks about two that do not", () => {
    expect(prices(xml(own, series({ 1: 9, 2: 11, 3: 10, 5: 30 }, { minutes: 30 })))).toEqual([
      9, 11, 10, 10, 30, 30, 30, 30,
    ]);
    const differing = xml(own, series({ 1: 50 }, { minutes: 15 }));
    expect(refusal(differing)).toMatchObject({
      message: expect.stringMatching(/two resolutions/),
      asks: ["periodMinutes"],
    });
    expect(prices(differing, { periodMinutes: "60" })).toEqual([10, 10, 30, 30]);
  });

  it("takes a day of zeros for no prices, but a few hours of them for prices", () => {
    expect(refusal(xml(series({ 1: 0 }, { end: "2025-01-15T23:00Z" }))).message).toMatch(
      /zeros, which stand for prices never published/,
    );
    expect(prices(xml(series({ 1: 0, 25: 7 }, { end: "2025-01-16T00:00Z" })))).toEqual([7]);
    expect(prices(xml(series({ 1: 0, 4: 7 })))).toEqual([0, 0, 0, 7]);
  });

  it("refuses a point beyond its period, a period of centuries, and an answer without data", () => {
    expect(refusal(xml(series({ 1: 1, 5: 2 }))).message).toMatch(
      /position "5" is not among the period’s 4 points/,
    );
    expect(refusal(xml(series({ 1: 1 }, { end: "2999-01-01T00:00Z" }))).message).toMatch(/limit/);
    const answer =
      '<?xml version="1.0"?><Acknowledgement_MarketDocument><Reason><text>No matching data</text></Reason></Acknowledgement_MarketDocument>';
    expect(refusal(answer).message).toMatch(/No matching data/);
  });
});

describe("ENTSO-E's CSV", () => {
  const old = (zone, day, ...hours) =>
    lines(
      `"MTU (CET/CEST)","Day-ahead Price [EUR/MWh]","BZN|${zone}"`,
      ...hours.map(([from, to, price]) => `"${day} ${from} - ${day} ${to}","${price}"`),
    );

  it("is in Central European clock time, on days of 23 and 25 hours", () => {
    const spring = old(
      "IE(SEM)",
      "28.03.2021",
      ["01:00", "02:00", 1],
      ["02:00", "03:00", ""],
      ["03:00", "04:00", 2],
      ["04:00", "05:00", "N/A"],
    );
    expect(brief(spring)).toEqual(["03-28T00:00 60 1", "03-28T01:00 60 2"]);
    const autumn = old(
      "IE(SEM)",
      "31.10.2021",
      ["01:00", "02:00", 1],
      ["02:00", "03:00", 2],
      ["02:00", "03:00", 3],
      ["03:00", "04:00", 4],
    );
    expect(brief(autumn)).toEqual([
      "10-30T23:00 60 1",
      "10-31T00:00 60 2",
      "10-31T01:00 60 3",
      "10-31T02:00 60 4",
    ]);
  });

  it("is refused for another zone, and for a clock change that it does not show", () => {
    expect(refusal(old("DE-LU", "01.02.2021", ["01:00", "02:00", 1])).message).toMatch(
      /another bidding zone, "BZN\|DE-LU"/,
    );
    expect(refusal(old("IE(SEM)", "28.03.2021", ["02:00", "03:00", 1])).message).toMatch(
      /Row 2: this time does not exist/,
    );
    expect(refusal(old("IE(SEM)", "31.10.2021", ["02:00", "03:00", 1])).message).toMatch(/happens twice/);
  });

  it("in its newer form, gives the first auction's day-ahead price", () => {
    const heading = (zone) =>
      `MTU (${zone}),Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Period (${zone}),Intraday Price (EUR/MWh)`;
    const mtu = "05/10/2024 12:00:00 - 05/10/2024 13:00:00";
    expect(
      brief(
        lines(
          heading("UTC"),
          `${mtu},BZN|IE(SEM),Sequence 1,80.5,,3`,
          `${mtu},BZN|IE(SEM),Sequence 2,4,,`,
          `${mtu},BZN|FR,Without Sequence,5,,`,
        ),
      ),
    ).toEqual(["10-05T12:00 60 80.5"]);
    const marked = ["02:00:00 (CEST) - 27/10/2024 02:00:00 (CET)", "02:00:00 (CET) - 27/10/2024 03:00:00"];
    expect(
      brief(
        lines(
          heading("CET/CEST"),
          ...marked.map((time, at) => `27/10/2024 ${time},BZN|IE(SEM),,${at + 1},,`),
        ),
      ),
    ).toEqual(["10-27T00:00 60 1", "10-27T01:00 60 2"]);
  });
});

describe("any table of time and price", () => {
  const july = ["07-01T09:00 30 50.5", "07-01T09:30 30 -3"];

  it.each([
    ["offsets", lines("time,price", "2024-07-01T10:00+01:00,50.5", "2024-07-01T10:30+01:00,-3")],
    ["no headings", lines("2024-07-01T09:00:00Z,50.5", "2024-07-01T09:30:00Z,-3")],
    ["a nameless index", lines(",price", "2024-07-01 11:00:00+02:00,50.5", "2024-07-01 11:30:00+02:00,-3")],
    [
      "a date, a time and decimal commas",
      lines("Date;Time (Irish time);SMP", "1 Jul 2024;10:30;-3,00", "1 Jul 2024;10:00;50,50"),
    ],
    [
      "ranges",
      lines(
        "Date,Period (CET),Price (€/MWh),Price (£/MWh)",
        "2024-07-01,11:00-11:30,50.5,1",
        "2024-07-01,11:30-12:00,-3,1",
      ),
    ],
    [
      "ends named in brackets",
      lines("Time (UTC; period ending),Price", "2024-07-01 09:30,50.5", "2024-07-01 10:00,-3"),
    ],
    [
      "a start and an end",
      lines(
        "StartTime,EndTime,Price",
        "2024-07-01T09:00Z,2024-07-01T09:30Z,50.5",
        "2024-07-01T09:30Z,2024-07-01T10:00Z,-3",
      ),
    ],
    ["ends", lines("Period ending (UTC),Price", "2024-07-01 09:30,50.5", "2024-07-01 10:00,-3")],
    [
      "a title",
      lines(
        "Made,2024-08-01 10:00",
        "",
        "start_utc,minutes,price",
        "2024-07-01 09:00,30,50.5",
        "2024-07-01 09:30,30,-3",
      ),
    ],
    [
      "JSON",
      '{"periods":[{"start":"2024-07-01T09:00:00Z","minutes":30,"price":50.5},{"start":"2024-07-01T09:30:00Z","minutes":30,"price":"-3"}]}',
    ],
  ])("is read with %s", (_, text) => expect(brief(text)).toEqual(july));

  it.each(["Time", "Time (local)", "Time (GMT)"])(
    "headed %s is never given a time zone by guess",
    (heading) => {
      const text = lines(`${heading},Price`, "2024-07-01 10:00,50.5", "2024-07-01 10:30,-3");
      expect(refusal(text)).toMatchObject({
        message: expect.stringMatching(/no time zone/),
        asks: ["timeZone"],
      });
      expect(brief(text, { timeZone: "irish" })).toEqual(july);
      expect(brief(text, { timeZone: "cet" })[0]).toBe("07-01T08:00 30 50.5");
    },
  );

  it("tells the repeated hour from its twin by the order of the rows, whichever way they run", () => {
    const rows = ["00:00,1", "01:00,2", "01:00,3", "02:00,4"].map((row) => `2024-10-27 ${row}`);
    for (const ordered of [rows, rows.toReversed()]) {
      expect(brief(lines("Time (Irish time),Price", ...ordered))).toEqual([
        "10-26T23:00 60 1",
        "10-27T00:00 60 2",
        "10-27T01:00 60 3",
        "10-27T02:00 60 4",
      ]);
    }
  });

  it("never stretches a price over a missing row, but follows a change of resolution", () => {
    const at = (minutes) => `${new Date(Date.UTC(2025, 8, 30, 0, minutes)).toISOString()},9`;
    const lengths = (starts) =>
      read(lines("time,price", ...starts.map(at))).rows.map(({ minutes }) => minutes);
    expect(lengths([0, 30, 60, 120, 180, 210])).toEqual(Array(6).fill(30));
    const hours = Array.from({ length: 24 }, (_, hour) => hour * 60);
    expect(lengths([...hours, 1440, 1470])).toEqual([...Array(24).fill(60), 30, 30]);
    expect(refusal(lines("time,price", at(0), at(1440))).message).toMatch(/lasts 1440 minutes/);
    expect(refusal(lines("time,price", at(0))).asks).toEqual(["periodMinutes"]);
  });

  it("is read from a workbook's own dates and times", async () => {
    const cell = (minute) => ({
      value: new Date(Date.UTC(2024, 6, 1, 23, minute)),
      type: Date,
      format: "dd/mm/yyyy hh:mm",
    });
    const rows = [
      [{ value: "Start (UTC)" }, { value: "Price" }],
      [cell(30), { value: 50.5 }],
      [cell(60), { value: -3 }],
    ];
    expect(readPoolPrices(await workbookFile({ Prices: rows })).rows).toEqual([
      { start: "2024-07-01T23:30:00Z", minutes: 30, price: "50.5" },
      { start: "2024-07-02T00:00:00Z", minutes: 30, price: "-3" },
    ]);
  });

  it("may be one of many in a zip, which one answer settles", () => {
    const day = (date) => strToU8(lines("Time,Price", `${date} 09:00,1`, `${date} 10:00,2`));
    const zip = zipSync({ "b.csv": day("2024-07-02"), "a.csv": day("2024-07-01") });
    expect(() => readPoolPrices(zip)).toThrow("b.csv, Row 2: the time has no time zone");
    expect(readPoolPrices(zip, { timeZone: "utc" }).rows.map(({ start }) => start.slice(8, 13))).toEqual([
      "01T09",
      "01T10",
      "02T09",
      "02T10",
    ]);
  });

  it("asks about a date or a column that could be read two ways", () => {
    expect(refusal(lines("UTC,Price", "01/07/2024 09:00,1", "01/07/2024 09:30,1")).asks).toEqual([
      "dateOrder",
    ]);
    const text = lines("UTC,Price A,Price B", "2024-07-01 09:00,1,50.5", "2024-07-01 09:30,1,-3");
    expect(refusal(text).unmapped.headings).toHaveLength(3);
    expect(brief(text, { columns: { "Price A": "ignore" } })).toEqual(july);
    expect(refusal(lines("UTC,Price (£/MWh)", "2024-07-01 09:00,1")).message).toMatch(/another currency/);
  });
});
