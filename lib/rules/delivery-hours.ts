import { isBusinessDay } from "@/lib/exact/business-days";
import { dateParts, eachDay, type IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { irishInstant } from "@/lib/exact/irish-time";
import { holidayTest } from "./calendar";
import { quarterDates, type Cell, type Product } from "./cells";
import type { RoundTerms } from "./terms";

export type HoursTerms = Pick<RoundTerms, "products" | "holidays">;

export interface DeliveryHours {
  businessDayHours: DecimalText;
  otherDayHours: DecimalText;
  nonBusinessDayPercent: DecimalText;
  mwhPerMw: DecimalText;
}

const HOUR_MS = 3_600_000;

/** When a product delivers on one day, in milliseconds since 1970, and at what percent of its MW. */
interface DayDelivery {
  from: number;
  to: number;
  isBusinessDay: boolean;
  percent: DecimalText;
}

/** Real hours, so a clock change inside the product's hours counts. Null outside the product's months. */
export function deliveryOn(terms: HoursTerms, product: Product, date: IsoDate): DayDelivery | null {
  const { from, to, months, nonBusinessDayPercent } = terms.products[product];
  if (!months.includes(dateParts(date).month)) return null;
  const business = isBusinessDay(date, holidayTest(terms));
  return {
    from: irishInstant(date, from).getTime(),
    to: irishInstant(date, to).getTime(),
    isBusinessDay: business,
    percent: business ? "100" : nonBusinessDayPercent,
  };
}

export function deliveryHours(terms: HoursTerms, cell: Cell): DeliveryHours {
  const { nonBusinessDayPercent } = terms.products[cell.product];
  const { first, last } = quarterDates(cell.quarter);
  const ms = { business: 0, other: 0 };
  for (const date of eachDay(first, last)) {
    const day = deliveryOn(terms, cell.product, date);
    if (day) ms[day.isBusinessDay ? "business" : "other"] += day.to - day.from;
  }
  const businessDayHours = dec(ms.business).div(HOUR_MS);
  const otherDayHours = dec(ms.other).div(HOUR_MS);
  return {
    businessDayHours: businessDayHours.toFixed(),
    otherDayHours: otherDayHours.toFixed(),
    nonBusinessDayPercent,
    mwhPerMw: otherDayHours.times(nonBusinessDayPercent).div(100).plus(businessDayHours).toFixed(),
  };
}

// Every line needs this figure, and terms are never changed in place.
const known = new WeakMap<HoursTerms, Map<string, DecimalText>>();

export function mwhPerMw(terms: HoursTerms, cell: Cell): DecimalText {
  const byCell = known.get(terms) ?? new Map<string, DecimalText>();
  known.set(terms, byCell);
  const key = cell.product + cell.quarter;
  const value = byCell.get(key) ?? deliveryHours(terms, cell).mwhPerMw;
  byCell.set(key, value);
  return value;
}
