import { isBusinessDay } from "@/lib/exact/business-days";
import { dateParts, eachDay } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { irishInstant } from "@/lib/exact/irish-time";
import { holidayTest } from "./calendar";
import { quarterDates, type Cell } from "./cells";
import type { RoundTerms } from "./terms";

type DeliveryTerms = Pick<RoundTerms, "products" | "holidays">;

export interface DeliveryHours {
  businessDayHours: DecimalText;
  otherDayHours: DecimalText;
  nonBusinessDayPercent: DecimalText;
  mwhPerMw: DecimalText;
}

const HOUR_MS = 3_600_000;

/** Real hours, so a clock change inside the product's hours counts. */
export function deliveryHours(terms: DeliveryTerms, cell: Cell): DeliveryHours {
  const { from, to, months, nonBusinessDayPercent } = terms.products[cell.product];
  const { first, last } = quarterDates(cell.quarter);
  const ms = { business: 0, other: 0 };
  for (const date of eachDay(first, last)) {
    if (!months.includes(dateParts(date).month)) continue;
    const kind = isBusinessDay(date, holidayTest(terms)) ? "business" : "other";
    ms[kind] += irishInstant(date, to).getTime() - irishInstant(date, from).getTime();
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
const known = new WeakMap<DeliveryTerms, Map<string, DecimalText>>();

export function mwhPerMw(terms: DeliveryTerms, cell: Cell): DecimalText {
  const byCell = known.get(terms) ?? new Map<string, DecimalText>();
  known.set(terms, byCell);
  const key = cell.product + cell.quarter;
  const value = byCell.get(key) ?? deliveryHours(terms, cell).mwhPerMw;
  byCell.set(key, value);
  return value;
}
