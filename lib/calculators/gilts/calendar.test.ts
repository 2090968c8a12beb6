import { describe, expect, it } from "vitest";
import { calcGiltCalendar } from "./calc";
import { calcGiltNotice, noticeDeadlines } from "./notice";

const notice = (noticeDay, noticeTime?) =>
  calcGiltNotice({ deliveryMonth: "2011-06", noticeDay, noticeTime });

describe("the delivery calendar", () => {
  it.each([
    ["2011-06", "2011-05-13", "2011-05-27", "2011-06-28", "2011-06-29"],
    ["2011-12", "2011-11-15", "2011-11-29", "2011-12-28", "2011-12-29"],
    ["2018-03", "2018-02-13", "2018-02-27", "2018-03-27", "2018-03-28"],
    ["2020-12", "2020-11-13", "2020-11-27", "2020-12-29", "2020-12-30"],
    ["2022-06", "2022-05-16", "2022-05-30", "2022-06-28", "2022-06-29"],
    ["1999-12", "1999-11-15", "1999-11-29", "1999-12-24", "1999-12-29"],
  ])(
    "for %s counts London business days",
    (deliveryMonth, listPublishedBy, firstNoticeDay, lastTradingDay, lastNoticeDay) => {
      expect(calcGiltCalendar({ deliveryMonth })).toMatchObject({
        listPublishedBy,
        firstNoticeDay,
        lastTradingDay,
        lastNoticeDay,
      });
    },
  );

  it.each([
    ["2011-07", "must be March, June, September or December"],
    ["2011-13", "must be a month"],
    ["1979-12", "must be in the years 1980 to 2199"],
    ["2200-03", "must be in the years 1980 to 2199"],
  ])("refuses %s", (deliveryMonth, message) => {
    expect(() => calcGiltCalendar({ deliveryMonth })).toThrow(`deliveryMonth: ${message}`);
  });
});

describe("a delivery notice", () => {
  it.each([
    ["2011-05-27", undefined, "2011-05-27", "2011-05-27", "2011-06-01"],
    ["2011-05-27", "11:00", "2011-05-27", "2011-05-27", "2011-06-01"],
    ["2011-05-27", "11:00:00", "2011-05-27", "2011-05-27", "2011-06-01"],
    ["2011-05-27", "11:00:01", "2011-05-31", "2011-05-31", "2011-06-02"],
    ["2011-06-27", "11:01", "2011-06-28", "2011-06-28", "2011-06-30"],
    ["2011-06-28", "15:00", "2011-06-29", "2011-06-28", "2011-06-30"],
    ["2011-06-29", "10:00", "2011-06-29", "2011-06-28", "2011-06-30"],
  ])(
    "given on %s at %s counts on %s, takes the EDSP of %s and settles on %s",
    (day, time, noticeDay, edspDay, settlementDay) => {
      expect(notice(day, time)).toMatchObject({ noticeDay, edspDay, settlementDay });
    },
  );

  it.each([
    ["2011-06-29", "10:01", "noticeTime: must be 10:00 at the latest"],
    ["2011-05-26", "09:00", "noticeDay: must be in the Notice Period"],
    ["2011-06-30", "09:00", "noticeDay: must be in the Notice Period"],
    ["2011-05-30", "09:00", "noticeDay: must be a London business day"],
    ["2011-06-01", "25:00", "noticeTime: must be a time"],
  ])("is refused on %s at %s", (day, time, message) => {
    expect(() => notice(day, time)).toThrow(message);
  });

  it("is allocated the same day, unless given on the Last Trading Day", () => {
    const allocation = (day) => noticeDeadlines(notice(day)).find(({ duty }) => duty.startsWith("Allocates"));
    expect(allocation("2011-06-27")).toMatchObject({ day: "2011-06-27", time: "12:00" });
    expect(allocation("2011-06-28")).toMatchObject({ day: "2011-06-29", time: "11:00" });
  });
});
