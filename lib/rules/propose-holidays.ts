import { dateParts, dayOfWeek, type IsoDate } from "@/lib/exact/dates";
import { bankHolidays } from "@/lib/exact/holidays";
import { quarterDates, type Quarter } from "./cells";

/** The weekday bank holidays of Ireland and Northern Ireland, over the span of these days and quarters. */
export function proposeHolidays(days: IsoDate[], quarters: Quarter[]): IsoDate[] {
  const span = [...days, ...quarters.map(quarterDates).flatMap(({ first, last }) => [first, last])].sort();
  const [from, to] = [span[0], span.at(-1)];
  if (!from || !to) return [];
  const holidays: IsoDate[] = [];
  for (let year = dateParts(from).year; year <= dateParts(to).year; year += 1) {
    holidays.push(...bankHolidays("ireland", year), ...bankHolidays("northern-ireland", year));
  }
  return [...new Set(holidays)].filter((date) => date >= from && date <= to && dayOfWeek(date) <= 5).sort();
}
