import { describe, expect, it } from "vitest";
import { dayOfWeek } from "./dates";
import { bankHolidays, HOLIDAY_YEARS } from "./holidays";

const days = (region, year) =>
  bankHolidays(region, year)
    .map((date) => date.slice(5))
    .join(" ");

describe("bank holidays", () => {
  // 2011 and 2012 are GOV.UK's published lists.
  it.each([
    ["england", 2011, "01-03 04-22 04-25 04-29 05-02 05-30 08-29 12-26 12-27"],
    ["england", 2012, "01-02 04-06 04-09 05-07 06-04 06-05 08-27 12-25 12-26"],
    ["northern-ireland", 2011, "01-03 03-17 04-22 04-25 04-29 05-02 05-30 07-12 08-29 12-26 12-27"],
    ["northern-ireland", 2012, "01-02 03-19 04-06 04-09 05-07 06-04 06-05 07-12 08-27 12-25 12-26"],
    ["england", 2020, "01-01 04-10 04-13 05-08 05-25 08-31 12-25 12-28"],
    ["england", 2021, "01-01 04-02 04-05 05-03 05-31 08-30 12-27 12-28"],
    ["england", 2022, "01-03 04-15 04-18 05-02 06-02 06-03 08-29 09-19 12-26 12-27"],
    ["ireland", 2022, "01-03 03-17 03-18 04-15 04-18 05-02 06-06 08-01 10-31 12-26 12-27"],
    ["ireland", 2023, "01-02 02-06 03-17 04-07 04-10 05-01 06-05 08-07 10-30 12-25 12-26"],
  ])("%s in %i has its moved, one-off and substitute days", (region, year, expected) => {
    expect(days(region, year)).toBe(expected);
  });

  it("keeps St Brigid's Day on 1 February when that is a Friday", () => {
    expect(bankHolidays("ireland", 2030).filter((date) => date.startsWith("2030-02"))).toEqual([
      "2030-02-01",
    ]);
  });

  it.each(["1981-04-17", "2008-03-21", "2038-04-23", "2049-04-16", "2076-04-17"])(
    "finds Good Friday on %s, an early, late or exceptional Easter",
    (date) => {
      expect(bankHolidays("england", Number(date.slice(0, 4)))).toContain(date);
    },
  );

  it("gives the 2011/12 round's list from Ireland and Northern Ireland together", () => {
    const all = [2011, 2012].flatMap((year) => [
      ...bankHolidays("ireland", year),
      ...bankHolidays("northern-ireland", year),
    ]);
    const inRound = [...new Set(all)].filter((date) => date >= "2011-06-27" && date <= "2012-09-30").sort();
    expect(inRound.map((date) => date.slice(5)).join(" ")).toBe(
      "07-12 08-01 08-29 10-31 12-26 12-27 01-02 03-19 04-06 04-09 05-07 06-04 06-05 07-12 08-06 08-27",
    );
  });

  it("gives at least eight weekdays in every year of its range", () => {
    for (let year = HOLIDAY_YEARS.first; year <= HOLIDAY_YEARS.last; year++) {
      const list = bankHolidays("england", year);
      expect(list.length).toBeGreaterThanOrEqual(8);
      expect(list.filter((date) => dayOfWeek(date) > 5 || !date.startsWith(String(year)))).toEqual([]);
    }
  });

  it.each([1979, 2200, 2011.5, NaN])("refuses the year %s instead of assuming weekends only", (year) => {
    expect(() => bankHolidays("england", year)).toThrow(/known from 1980 to 2199/);
  });
});
