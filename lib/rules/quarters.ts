import { dateParts } from "@/lib/exact/dates";
import { quarterDates, quarterName, quarterYear, type Cell, type Quarter } from "./cells";
import { quartersOf } from "./terms";

function ordinal(quarter: Quarter): number {
  return quarterYear(quarter) * 4 + Number(quarter.slice(6)) - 1;
}

export function addQuarters(quarter: Quarter, count: number): Quarter {
  const moved = ordinal(quarter) + count;
  return `${Math.floor(moved / 4)}-Q${(moved % 4) + 1}`;
}

export function quartersBetween(from: Quarter, to: Quarter): number {
  return ordinal(to) - ordinal(from);
}

export function quartersFrom(first: Quarter, count: number): Quarter[] {
  return Array.from({ length: count }, (_, index) => addQuarters(first, index));
}

export function monthsOf(quarter: Quarter): number[] {
  const { month } = dateParts(quarterDates(quarter).first);
  return [month, month + 1, month + 2];
}

/** Q4 2011 to Q3 2012 */
export function describeDelivery(cells: Cell[]): string {
  const quarters = quartersOf(cells);
  return quarters
    .filter((_, index) => index === 0 || index === quarters.length - 1)
    .map(quarterName)
    .join(" to ");
}
