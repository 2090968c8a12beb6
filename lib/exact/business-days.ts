import { addDays, dayOfWeek, type IsoDate } from "./dates";

export type IsHoliday = (date: IsoDate) => boolean;

export function isBusinessDay(date: IsoDate, isHoliday: IsHoliday): boolean {
  return dayOfWeek(date) <= 5 && !isHoliday(date);
}

/** The nth business day after a date, or before it when the count is negative. */
export function addBusinessDays(date: IsoDate, count: number, isHoliday: IsHoliday): IsoDate {
  let day = date;
  for (let left = Math.abs(count); left > 0;) {
    day = addDays(day, Math.sign(count));
    if (isBusinessDay(day, isHoliday)) left -= 1;
  }
  return day;
}
