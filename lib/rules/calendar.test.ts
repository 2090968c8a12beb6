import { expect, test } from "vitest";
import { calcCover } from "./calc";
import { dayDeadlines, tradingDays } from "./calendar";
import { makeGrid } from "./cells";
import { mwhPerMw } from "./delivery-hours";
import { firstTradingDay, papersStatus } from "./papers";
import { cellsOnOffer } from "./terms";
import { termsSchema } from "./terms-schema";

const TERMS = termsSchema.parse({});

test("the 2011/12 round has eleven initial days and five supplemental ones", () => {
  expect(
    tradingDays(TERMS)
      .map(({ window }) => window[0])
      .join(""),
  ).toBe("iiiiiiiiiiisssss");
});

test("MWh per MW counts clock changes, and mid-merit at 80% on days that are not business days", () => {
  expect(makeGrid(cellsOnOffer(TERMS), (cell) => mwhPerMw(TERMS, cell))).toEqual({
    baseload: { "2011-Q4": "2209", "2012-Q1": "2183", "2012-Q2": "2184", "2012-Q3": "2208" },
    "mid-merit": { "2011-Q4": "1376", "2012-Q1": "1366.4", "2012-Q2": "1356.8", "2012-Q3": "1376" },
    peak: { "2011-Q4": "368", "2012-Q1": "364" },
  });
});

test("deadlines count business days, past a holiday of Northern Ireland alone", () => {
  expect(dayDeadlines(TERMS, "2011-07-11")).toMatchObject({
    rejections: new Date("2011-07-11T12:00:00Z"),
    report: new Date("2011-07-13T13:00:00Z"),
    confirmations: new Date("2011-07-14T22:59:59.999Z"),
  });
});

const PAPERS = {
  masterAgreementOn: "2011-06-01",
  creditCoverOn: "2011-06-01",
  tradingMandateOn: "2011-06-01",
  authorisedTradersOn: "2011-06-01",
  newEntrant: false,
  unaffiliatedRecord: null,
};

test.each([
  ["papers in good time allow the first day", {}, "2011-06-27"],
  ["the last paper starts two business days' wait", { tradingMandateOn: "2011-07-01" }, "2011-07-05"],
  ["a missing paper allows no day", { creditCoverOn: null }, null],
  ["papers that come too late allow no day", { creditCoverOn: "2011-07-21" }, null],
  [
    "a new entrant waits for the supplemental window",
    { newEntrant: true, unaffiliatedRecord: "On file" },
    "2011-07-18",
  ],
  ["a new entrant must be on record as unaffiliated", { newEntrant: true }, null],
])("%s", (_title, change, expected) => {
  expect(firstTradingDay(TERMS, { ...PAPERS, ...change })).toBe(expected);
});

test("what is missing is named", () => {
  expect(papersStatus(TERMS, { ...PAPERS, tradingMandateOn: null }).missing).toEqual(["Trading mandate"]);
});

test("the worked example of section 8 needs €310,503, and cover can be had from MW", () => {
  const mwh = {
    "mid-merit": { "2011-Q4": "8000", "2012-Q1": "4000", "2012-Q2": "4000", "2012-Q3": "8000" },
    peak: { "2011-Q4": "1000" },
  };
  expect(calcCover({ mwh })).toMatchObject({
    total: "310503.00",
    cover: { peak: { "2011-Q4": "16851.00" } },
  });
  expect(calcCover({ mw: { "mid-merit": { "2012-Q1": "10" } } }).lines).toMatchObject([
    { mwh: "13664", cover: "173109.22" },
  ]);
  expect(() => calcCover({ mwh: { peak: { "2012-Q3": "1" } } })).toThrow(
    "mwh.peak.2012-Q3: Peak Q3 2012 is not on offer",
  );
});
