import { describe, expect, it } from "vitest";
import { addDays } from "@/lib/exact/dates";
import { draftSchema } from "@/lib/operations/rounds/draft-schema";
import { tradingDays } from "@/lib/rules/calendar";
import { cellName, quarterDates } from "@/lib/rules/cells";
import { cellsOnOffer, quartersOf } from "@/lib/rules/terms";
import { termsSchema } from "@/lib/rules/terms-schema";
import { holidaysOf, offeredCells, toDraftInput, toValues, type DraftValues } from "./draft-values";
import { nextRoundLike, startingPoints } from "./starting-points";

function draftOf(given: object) {
  const terms = termsSchema.parse(given);
  return { name: "A round", requiresPriceApproval: true, terms, cells: cellsOnOffer(terms) };
}

function saved(values: DraftValues) {
  return draftSchema.parse(toDraftInput({ ...values, name: "A round" }));
}

const UNUSUAL = draftOf({
  window: { first: "2027-03-09", last: "2027-03-18", days: ["2027-03-09", "2027-03-11", "2027-03-18"] },
  supplementalWindow: { first: "2027-03-25", last: "2027-03-25" },
  holidays: ["2027-03-10", "2027-12-27"],
  baselinePrices: { baseload: { "2027-Q3": "90.5", "2028-Q1": "99" } },
  offeredMw: { baseload: { "2027-Q3": "400" } },
  coverPercent: "12.5",
});

describe("the draft's form", () => {
  it.each([draftOf({}), UNUSUAL])("gives back the terms that it was opened with", (draft) => {
    const { terms, unpricedCells } = saved(toValues(draft));
    expect(terms).toEqual(draft.terms);
    expect(unpricedCells).toEqual(draft.cells);
  });

  it("moves the holidays and the peak quarters with the delivery quarters, and drops prices left behind", () => {
    const values = { ...toValues(draftOf({})), firstQuarter: "2012-Q3", quarterCount: "2" };
    expect(holidaysOf(values)).toContain("2012-12-25");
    expect(offeredCells(values).map(cellName).slice(-2)).toEqual(["Mid-Merit Q4 2012", "Peak Q4 2012"]);
    expect(saved(values).terms.baselinePrices).toEqual({
      baseload: { "2012-Q3": "71.48" },
      "mid-merit": { "2012-Q3": "78.56" },
    });
  });

  it("proposes a holiday just before the first day, since it delays papers", () => {
    const values = toValues(draftOf({}));
    const window = { first: "2011-06-07", last: "2011-06-09" };
    expect(holidaysOf({ ...values, terms: { ...values.terms, window } })).toContain("2011-06-06");
  });

  it.each(["", "0002-06-27", "20270-06-27"])(
    "passes the half-typed date %j on for the server to name",
    (first) => {
      const values = toValues(draftOf({}));
      const window = { first, last: "2011-07-11" };
      expect(toDraftInput({ ...values, terms: { ...values.terms, window } }).terms.window).toEqual(window);
    },
  );
});

describe("a new round", () => {
  it("is valid as proposed throughout the year, with its pattern of days and its delivery still to come", () => {
    const patterns = { annual: [16, 4], quarterly: [4, 5] };
    for (let today = "2026-12-01"; today < "2028-01-01"; today = addDays(today, 11)) {
      for (const { key, draft } of startingPoints()) {
        const { terms, unpricedCells } = saved(nextRoundLike(draft, today));
        const quarters = quartersOf(unpricedCells);
        expect([tradingDays(terms).length, quarters.length]).toEqual(patterns[key as keyof typeof patterns]);
        expect(terms.window.first >= addDays(today, 14)).toBe(true);
        expect(quarterDates(String(quarters[0])).first > terms.supplementalWindow.last).toBe(true);
      }
    }
  });

  it("follows the round that it copies, with its limits and products but not its prices", () => {
    const { terms, unpricedCells, requiresPriceApproval } = saved(nextRoundLike(UNUSUAL, "2027-03-01"));
    expect(tradingDays(terms).map(({ date }) => date)).toEqual([
      "2027-06-08",
      "2027-06-09",
      "2027-06-16",
      "2027-06-23",
    ]);
    expect(unpricedCells.map(cellName)).toEqual(["Baseload Q4 2027", "Baseload Q1 2028", "Baseload Q2 2028"]);
    expect(terms).toMatchObject({ coverPercent: "12.5" });
    expect([terms.baselinePrices, terms.offeredMw, requiresPriceApproval]).toEqual([{}, {}, true]);
  });
});
