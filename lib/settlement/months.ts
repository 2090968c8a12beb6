import { dateParts, makeDate, type IsoDate } from "@/lib/exact/dates";
import { formatMonthName } from "@/lib/exact/format";
import { quarterDates, quarterOf, type Quarter } from "@/lib/rules/cells";
import { cellsOnOffer, quartersOf, type RoundTerms } from "@/lib/rules/terms";

/** A calendar month in Irish time, such as 2011-10. Two of them compare as text. */
export type Month = string;

/** Both ends included. */
export interface DaySpan {
  first: IsoDate;
  last: IsoDate;
}

export function monthOf(date: IsoDate): Month {
  return date.slice(0, 7);
}

export function addMonths(month: Month, count: number): Month {
  const parts = dateParts(`${month}-01`);
  return monthOf(makeDate(parts.year, parts.month + count, 1));
}

export function monthDates(month: Month): DaySpan {
  const parts = dateParts(`${month}-01`);
  return { first: `${month}-01`, last: makeDate(parts.year, parts.month + 1, 0) };
}

/** Oct 2011 */
export function monthName(month: Month): string {
  return `${formatMonthName(Number(month.slice(5)))} ${month.slice(0, 4)}`;
}

export function quarterOfMonth(month: Month): Quarter {
  return quarterOf(`${month}-01`);
}

export function monthsOfQuarter(quarter: Quarter): Month[] {
  return [0, 1, 2].map((count) => addMonths(monthOf(quarterDates(quarter).first), count));
}

/** The months in which a round's contracts pay out, in order. */
export function deliveryMonths(terms: Pick<RoundTerms, "baselinePrices">): Month[] {
  return quartersOf(cellsOnOffer(terms)).flatMap(monthsOfQuarter);
}
