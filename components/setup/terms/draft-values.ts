import { isBusinessDay } from "@/lib/exact/business-days";
import { addDays, dateParts, daysBetween, eachDay, isIsoDate, type IsoDate } from "@/lib/exact/dates";
import { HOLIDAY_YEARS } from "@/lib/exact/holidays";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { holidayTest } from "@/lib/rules/calendar";
import {
  cellKey,
  hasCell,
  makeGrid,
  PRODUCTS,
  quarterOf,
  valueAt,
  type Cell,
  type Quarter,
} from "@/lib/rules/cells";
import { proposeHolidays } from "@/lib/rules/propose-holidays";
import { quartersOf, type RoundTerms, type WindowDates } from "@/lib/rules/terms";
import { MAX_ROUND_DAYS } from "@/lib/rules/terms-schema";
import { addQuarters, monthsOf, quartersBetween, quartersFrom } from "@/lib/rules/quarters";

/** Papers count business days before the first trading day (section 3), so holidays matter from then. */
const PAPERS_DAYS = 14;

const WINDOW_KEYS = ["window", "supplementalWindow"] as const;
export type WindowKey = (typeof WINDOW_KEYS)[number];

export type Draft = Pick<RoundSummary, "name" | "terms" | "cells" | "requiresPriceApproval">;

/**
 * A draft as its form holds it. Days, cells and holidays are kept as departures from what the dates and
 * quarters imply, so that they follow when those are changed.
 */
export interface DraftValues {
  name: string;
  requiresPriceApproval: boolean;
  terms: Omit<RoundTerms, "holidays">;
  skippedDays: IsoDate[];
  firstQuarter: Quarter;
  quarterCount: string;
  withdrawnCells: string[];
  addedHolidays: IsoDate[];
  removedHolidays: IsoDate[];
}

/** False for a date that is half typed, such as the year 0202. */
function isUsable(date: string): boolean {
  const { year } = dateParts(date);
  return isIsoDate(date) && year >= HOLIDAY_YEARS.first && year <= HOLIDAY_YEARS.last;
}

function deliveryQuarters({ firstQuarter, quarterCount }: DraftValues): Quarter[] {
  return quartersFrom(firstQuarter, Number(quarterCount));
}

/** The cells in which the product has hours. */
export function possibleCells(values: DraftValues): Cell[] {
  return PRODUCTS.flatMap((product) =>
    deliveryQuarters(values)
      .filter((quarter) =>
        monthsOf(quarter).some((month) => values.terms.products[product].months.includes(month)),
      )
      .map((quarter) => ({ product, quarter })),
  );
}

export function offeredCells(values: DraftValues): Cell[] {
  return possibleCells(values).filter((cell) => !values.withdrawnCells.includes(cellKey(cell)));
}

export function proposedHolidays(values: DraftValues): IsoDate[] {
  const days = WINDOW_KEYS.flatMap((key) => [values.terms[key].first, values.terms[key].last]).filter(
    isUsable,
  );
  return proposeHolidays(
    [...days, ...days.map((date) => addDays(date, -PAPERS_DAYS))].filter(isUsable),
    deliveryQuarters(values),
  );
}

export function holidaysOf(values: DraftValues): IsoDate[] {
  return [...new Set([...proposedHolidays(values), ...values.addedHolidays])]
    .filter((date) => !values.removedHolidays.includes(date))
    .sort();
}

/** The days from which a window's trading days are chosen. None while its dates make no sense. */
export function businessDaysIn({ first, last }: WindowDates, holidays: IsoDate[]): IsoDate[] {
  if (!isUsable(first) || !isUsable(last) || daysBetween(first, last) > MAX_ROUND_DAYS) return [];
  return eachDay(first, last).filter((date) => isBusinessDay(date, holidayTest({ holidays })));
}

export function toValues({
  name,
  requiresPriceApproval,
  terms: { holidays, ...terms },
  cells,
}: Draft): DraftValues {
  const quarters = quartersOf(cells);
  const firstQuarter = quarters[0] ?? addQuarters(quarterOf(terms.window.first), 1);
  const implied: DraftValues = {
    name,
    requiresPriceApproval,
    terms,
    skippedDays: WINDOW_KEYS.flatMap((key) =>
      businessDaysIn(terms[key], holidays).filter((date) => terms[key].days?.includes(date) === false),
    ),
    firstQuarter,
    quarterCount: String(quartersBetween(firstQuarter, quarters.at(-1) ?? firstQuarter) + 1),
    withdrawnCells: [],
    addedHolidays: [],
    removedHolidays: [],
  };
  const proposed = proposedHolidays(implied);
  return {
    ...implied,
    withdrawnCells: possibleCells(implied)
      .filter((cell) => !hasCell(cells, cell))
      .map(cellKey),
    addedHolidays: holidays.filter((date) => !proposed.includes(date)),
    removedHolidays: proposed.filter((date) => !holidays.includes(date)),
  };
}

export interface DraftInput extends Omit<Draft, "cells"> {
  unpricedCells: Cell[];
}

/** What createRound and updateRound take. A figure typed in a cell that was then withdrawn is left out. */
export function toDraftInput(values: DraftValues): DraftInput {
  const { name, requiresPriceApproval, terms, skippedDays } = values;
  const holidays = holidaysOf(values);
  const cells = offeredCells(values);
  const chosen = ({ first, last }: WindowDates): WindowDates => {
    const possible = businessDaysIn({ first, last }, holidays);
    const days = possible.filter((date) => !skippedDays.includes(date));
    return days.length < possible.length ? { first, last, days } : { first, last };
  };
  return {
    name,
    requiresPriceApproval,
    terms: {
      ...terms,
      window: chosen(terms.window),
      supplementalWindow: chosen(terms.supplementalWindow),
      holidays,
      baselinePrices: makeGrid(cells, (cell) => valueAt(terms.baselinePrices, cell)),
      offeredMw: makeGrid(cells, (cell) => valueAt(terms.offeredMw, cell)),
    },
    // The server drops those that have a price.
    unpricedCells: cells,
  };
}
