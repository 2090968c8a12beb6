import { addBusinessDays, isBusinessDay, type IsHoliday } from "@/lib/exact/business-days";
import { present } from "@/lib/exact/collections";
import { eachDay, type IsoDate } from "@/lib/exact/dates";
import { irishDate, irishInstant } from "@/lib/exact/irish-time";
import type { RoundTerms, WindowDates, WindowName } from "./terms";

export interface WindowDay {
  date: IsoDate;
  window: WindowName;
}

export function holidayTest({ holidays }: Pick<RoundTerms, "holidays">): IsHoliday {
  return (date) => holidays.includes(date);
}

function isDayOf(terms: RoundTerms, { first, last, days }: WindowDates, date: IsoDate): boolean {
  return (
    date >= first && date <= last && (days?.includes(date) ?? true) && isBusinessDay(date, holidayTest(terms))
  );
}

/** The window that trades on a date, or null. */
export function windowOn(terms: RoundTerms, date: IsoDate): WindowName | null {
  if (isDayOf(terms, terms.window, date)) return "initial";
  return isDayOf(terms, terms.supplementalWindow, date) ? "supplemental" : null;
}

export function tradingDays(terms: RoundTerms): WindowDay[] {
  return eachDay(terms.window.first, terms.supplementalWindow.last).flatMap((date) => {
    const window = windowOn(terms, date);
    return window ? [{ date, window }] : [];
  });
}

/** A window of chosen days, which runs from the first of them to the last. */
export function windowOf(dates: IsoDate[]): WindowDates {
  const days = [...new Set(dates)].sort();
  return { first: present(days[0], "a first day"), last: present(days.at(-1), "a last day"), days };
}

export function electionTimes(terms: RoundTerms, date: IsoDate): { opensAt: Date; closesAt: Date } {
  const { opens, closes } = terms.electionHours;
  return { opensAt: irishInstant(date, opens), closesAt: irishInstant(date, closes) };
}

export function isSuspended({ suspensions }: Pick<RoundTerms, "suspensions">, at: Date): boolean {
  return suspensions.some(
    ({ from, until }) => at >= new Date(from) && (until === null || at < new Date(until)),
  );
}

/** Sections 6.2 and 7.1. */
export function isWindowOpen(terms: RoundTerms, at: Date): boolean {
  const date = irishDate(at);
  const { opensAt, closesAt } = electionTimes(terms, date);
  return windowOn(terms, date) !== null && at >= opensAt && at < closesAt && !isSuspended(terms, at);
}

/** The trading day whose election hours are running or come next, or null once the last has passed. */
export function nextTradingDay(terms: RoundTerms, at: Date): WindowDay | null {
  return tradingDays(terms).find(({ date }) => at < electionTimes(terms, date).closesAt) ?? null;
}

export type DayDeadlines = Record<"final" | "rejections" | "totals" | "report" | "confirmations", Date>;

export function dayDeadlines(terms: RoundTerms, date: IsoDate): DayDeadlines {
  const { final, rejections, report, confirmationBusinessDays } = terms.deadlines;
  const isHoliday = holidayTest(terms);
  return {
    final: irishInstant(date, final),
    rejections: irishInstant(date, rejections),
    totals: irishInstant(date, "23:59:59.999"),
    report: irishInstant(addBusinessDays(date, 1, isHoliday), report),
    confirmations: irishInstant(addBusinessDays(date, confirmationBusinessDays, isHoliday), "23:59:59.999"),
  };
}
