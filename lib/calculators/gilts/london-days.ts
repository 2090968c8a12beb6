import { addBusinessDays, isBusinessDay } from "@/lib/exact/business-days";
import { dateParts, makeDate, type IsoDate } from "@/lib/exact/dates";
import { bankHolidays } from "@/lib/exact/holidays";

const holidaysByYear = new Map<number, IsoDate[]>();

function isLondonHoliday(date: IsoDate): boolean {
  const { year } = dateParts(date);
  const holidays = holidaysByYear.get(year) ?? bankHolidays("england", year);
  holidaysByYear.set(year, holidays);
  return holidays.includes(date);
}

export function isLondonBusinessDay(date: IsoDate): boolean {
  return isBusinessDay(date, isLondonHoliday);
}

/** `closedDay` is one more on which the market is shut (term 13.01). */
export function addLondonBusinessDays(
  date: IsoDate,
  count: number,
  closedDay: IsoDate | null = null,
): IsoDate {
  return addBusinessDays(date, count, (day) => day === closedDay || isLondonHoliday(day));
}

/** The same day of a later or earlier month, or that month's last day if it is too short. */
export function addMonths(date: IsoDate, months: number): IsoDate {
  const { year, month, day } = dateParts(date);
  const lastDay = dateParts(makeDate(year, month + months + 1, 0)).day;
  return makeDate(year, month + months, Math.min(day, lastDay));
}
