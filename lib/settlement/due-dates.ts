import { addBusinessDays, type IsHoliday } from "@/lib/exact/business-days";
import { addDays, type IsoDate } from "@/lib/exact/dates";
import { holidayTest } from "@/lib/rules/calendar";
import { deliveryTermsOf } from "@/lib/rules/delivery-terms";
import { proposeHolidays } from "@/lib/rules/propose-holidays";
import type { RoundTerms } from "@/lib/rules/terms";
import { addMonths, deliveryMonths, monthDates, monthOf, type Month } from "./months";

/** A round's list of holidays ends with its delivery. The last statements and calls fall due after that. */
function holidaysOf(terms: RoundTerms): IsHoliday {
  const lastMonth = deliveryMonths(terms).at(-1) ?? "";
  const isListed = holidayTest(terms);
  return (date) => isListed(date) || (monthOf(date) > lastMonth && proposeHolidays([date], []).length > 0);
}

function nthBusinessDay(terms: RoundTerms, month: Month, count: number): IsoDate {
  return addBusinessDays(addDays(monthDates(month).first, -1), count, holidaysOf(terms));
}

export function statementDueOn(terms: RoundTerms, month: Month): IsoDate {
  return nthBusinessDay(terms, addMonths(month, 1), deliveryTermsOf(terms).statementBusinessDay);
}

export function paymentDueOn(terms: RoundTerms, issuedOn: IsoDate): IsoDate {
  return addBusinessDays(issuedOn, deliveryTermsOf(terms).paymentBusinessDays, holidaysOf(terms));
}

export function callDueOn(terms: RoundTerms, noticeOn: IsoDate): IsoDate {
  return addBusinessDays(noticeOn, deliveryTermsOf(terms).callBusinessDays, holidaysOf(terms));
}

// The desk's home asks for every round in delivery, and terms are never changed in place.
const knownMarginDays = new WeakMap<RoundTerms, IsoDate[]>();

/** One in each month, from the end of the windows to the last month of delivery. */
export function marginDays(terms: RoundTerms): IsoDate[] {
  const known = knownMarginDays.get(terms);
  if (known) return known;
  const { last } = terms.supplementalWindow;
  const lastMonth = deliveryMonths(terms).at(-1) ?? "";
  const days: IsoDate[] = [];
  for (let month = monthOf(last); month <= lastMonth; month = addMonths(month, 1)) {
    const date = nthBusinessDay(terms, month, deliveryTermsOf(terms).marginBusinessDay);
    if (date > last) days.push(date);
  }
  knownMarginDays.set(terms, days);
  return days;
}
