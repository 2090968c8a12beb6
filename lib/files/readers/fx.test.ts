import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { refusal, textFile, workbookFile } from "@/test/support/files";
import { readFx } from "./fx";

// The rates are the European Central Bank's.
const EXPECTED = [
  { date: "2011-07-28", gbpPerEur: "0.8739", usdPerEur: "1.426" },
  { date: "2011-07-29", gbpPerEur: "0.87485" },
];
const HISTORY = ["Date,USD,JPY,GBP,", "2011-07-29,N/A,110.59,0.87485,", "2011-07-28,1.426,110.86,0.8739,"];
const series = (currency: string, suffix = "A") =>
  `FREQ="D" CURRENCY="${currency}" CURRENCY_DENOM="EUR" EXR_SUFFIX="${suffix}"`;
const generic = (currency: string, ...days: string[][]) =>
  `<g:Series><g:SeriesKey><g:Value id="CURRENCY" value="${currency}"/></g:SeriesKey>${days
    .map(([day, rate]) => `<g:Obs><g:ObsDimension value="${day}"/><g:ObsValue value="${rate}"/></g:Obs>`)
    .join("")}</g:Series>`;

describe("rates come oldest first, without those that the file lacks", () => {
  it.each(
    Object.entries({
      "history CSV": HISTORY,
      "daily CSV": ["Date, USD, GBP, ", "28 July 2011, 1.426, 0.8739, ", "29 July 2011, , 0.87485, "],
      "CSV saved in Germany": ["Date;USD;GBP", "29.07.2011;;0,87485", "28.07.2011;1,426;0,8739"],
      "history XML": [
        "<e:Envelope><Cube><Cube time='2011-07-29'><Cube currency='GBP' rate='0.87485'/></Cube>",
        "<Cube time='2011-07-28'><Cube currency='USD' rate='1.426'/><Cube currency='GBP' rate='0.8739'/></Cube></Cube></e:Envelope>",
      ],
      "compact SDMX": [
        `<Data><Series ${series("USD")}><Obs TIME_PERIOD="2011-07-28" OBS_VALUE="1.426"/><Obs TIME_PERIOD="2011-07-29" OBS_VALUE="NaN"/></Series>`,
        `<Series ${series("USD", "E")}><Obs TIME_PERIOD="2011-07-28" OBS_VALUE="9"/></Series>`,
        `<Series ${series("GBP")}><Obs TIME_PERIOD="2011-07-28" OBS_VALUE="0.8739"/><Obs TIME_PERIOD="2011-07-29" OBS_VALUE="0.87485"/></Series></Data>`,
      ],
      "generic SDMX": [
        `<Data>${generic("USD", ["2011-07-28", "1.426"])}${generic("GBP", ["2011-07-28", "0.8739"], ["2011-07-29", "0.87485"])}</Data>`,
      ],
      "SDMX CSV": [
        "KEY,FREQ,CURRENCY,CURRENCY_DENOM,TIME_PERIOD,OBS_VALUE,TITLE",
        'EXR.D.GBP.EUR.SP00.A,D,GBP,EUR,2011-07-28,0.8739,"Sterling, daily"',
        "EXR.D.GBP.EUR.SP00.A,D,GBP,EUR,2011-07-29,0.87485,",
        "EXR.M.GBP.EUR.SP00.A,M,GBP,EUR,2011-07,0.88,",
        "EXR.D.JPY.EUR.SP00.A,D,JPY,EUR,2011-07-28,110.86,",
        "EXR.D.USD.EUR.SP00.A,D,USD,EUR,2011-07-28,1.426,",
        "EXR.D.USD.EUR.SP00.A,D,USD,EUR,2011-07-29,NaN,",
      ],
      "data portal CSV": [
        '"DATE","TIME PERIOD","UK pound sterling/Euro (EXR.D.GBP.EUR.SP00.A)","US dollar/Euro (EXR.D.USD.EUR.SP00.A)"',
        '"2011-07-28","28 Jul 2011","0.8739","1.426"',
        '"2011-07-29","29 Jul 2011","0.87485"',
      ],
    }),
  )("%s", (_, lines) => expect(readFx(textFile(...lines)).rows).toEqual(EXPECTED));

  it("history with each whole line in column A", async () => {
    const bytes = await workbookFile({
      Notes: [['"As downloaded, unchecked'], ["Rates, daily"]],
      Rates: HISTORY.map((line) => [line]),
    });
    expect(readFx(bytes).rows).toEqual(EXPECTED);
    expect(readFx(textFile(...HISTORY.map((line) => `"${line}"`))).rows).toEqual(EXPECTED);
  });

  it("history zip", () => {
    const zip = zipSync({ "hist.csv": textFile(...HISTORY), "__MACOSX/._hist.csv": new Uint8Array(4) });
    expect(readFx(zip).rows).toEqual(EXPECTED);
  });
});

it.each([
  [
    "a rate that may be either way up",
    ["Date,USD,GBP/EUR", "2011-07-28,1.4,1.14"],
    /does not say that it is pounds per euro/,
  ],
  ["a row of units in euro", ["Date,USD", ",(€)", "2011-07-28,0.7"], /column B: .*not units per euro/],
  ["a zero rate", ["Date,USD", "2011-07-28,0"], /above zero/],
  ["two rates for a day", ["Date,USD", "2011-07-28,1.4", "2011-07-28,1.5"], /given twice/],
  ["rates against another currency", ["Date,EUR,USD", "2011-07-28,1.14,1.63"], /not units per euro/],
  [
    "monthly averages",
    ["Date,Monthly,US dollar/Euro (EXR.M.USD.EUR.SP00.A)", "2011-07-31,2011Jul,1.4264"],
    /not the daily/,
  ],
  [
    "a file without either currency",
    ["<Cube time='2011-07-28'><Cube currency='JPY' rate='110'/></Cube>"],
    /no daily GBP or USD/,
  ],
  ["XML that is cut short", ["<Cube time='2011-07-28'><Cube currency='USD' rate='1.426'/>"], /cut short/],
  ["a rate without a day", ["<Cube><Cube currency='USD' rate='1.426'/></Cube>"], /not a date/],
])("refuses %s", (_, lines, message) => expect(refusal(() => readFx(textFile(...lines)))).toMatch(message));

it.each([
  "Euros per unit of foreign currency",
  "Value of each currency in euro",
  "Units per US dollar",
  "Base currency: GBP",
  "Rates against sterling",
  "1 USD = x EUR",
])("refuses rates titled %s", (title) => {
  expect(refusal(() => readFx(textFile(title, ...HISTORY)))).toMatch(
    /^Row 1, column A: .* not units per euro/,
  );
  expect(refusal(() => readFx(textFile(...HISTORY, title)))).toMatch(
    /^Row 4, column A: .* not units per euro/,
  );
});

it.each([
  "Euro foreign exchange reference rates",
  "Units of currency per euro",
  "Currency per unit of euro",
  "The euro against the dollar",
  "Base currency: EUR",
])("reads rates titled %s", (title) => expect(readFx(textFile(title, ...HISTORY)).rows).toEqual(EXPECTED));
