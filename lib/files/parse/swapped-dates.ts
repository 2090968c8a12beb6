// A spreadsheet that expects the other order makes a date cell of 12/03, with day and month swapped,
// and leaves 13/03 as text.
import { isIsoDate, type IsoDate } from "@/lib/exact/dates";
import { cellText, type RawCell } from "../sheet";
import { parseDate } from "./date";

/** As a date cell is written once it is saved as text, or loses its format. */
const CONVERTED = /^(\d{4}-\d\d-\d\d|\d{5}(?![^.]))/;
const LEFT_AS_TEXT = /^\d\d?[ ./-]\d\d?[ ./-](\d{4}|\d\d)\b/;
const LONG_WEEKEND_MS = 4 * 86_400_000;

export function swapDayAndMonth(date: IsoDate): IsoDate | null {
  const swapped = `${date.slice(0, 4)}-${date.slice(8)}-${date.slice(5, 7)}`;
  return isIsoDate(swapped) ? swapped : null;
}

export function isConvertedDate(text: string): boolean {
  return CONVERTED.test(text);
}

/** How far time moves, forwards and back, from each date to the next. */
function distance(dates: IsoDate[]): number {
  return dates.reduce(
    (sum, date, at) => sum + Math.abs(Date.parse(date) - Date.parse(dates[at - 1] ?? date)),
    0,
  );
}

/** 3 November and 3 December, which are two days running if swapped. Monthly figures are dated the first. */
function areMonthApart(dates: IsoDate[], hasTimes: boolean): boolean {
  const months = new Set(dates.map((date) => Number(date.slice(5, 7))));
  const [day, ...others] = new Set(dates.map((date) => date.slice(0, 4) + date.slice(8)));
  return (
    others.length === 0 &&
    (hasTimes || !day?.endsWith("01")) &&
    [...months].some((month) => months.has(month + 1))
  );
}

/**
 * Whether a column's date cells may have day and month swapped. None has a day above 12, and either they lie
 * no nearer to the dates left as text than they would if swapped, or they are all a month apart.
 */
export function mayBeSwapped(column: (RawCell | undefined)[], epoch?: IsoDate): boolean {
  const [asStored, swapped]: [IsoDate[], IsoDate[]] = [[], []];
  let [before, hasText] = ["", false];
  for (const cell of column) {
    const text = cellText(cell).trim();
    const converted = CONVERTED.exec(text)?.[0];
    const written = converted ?? LEFT_AS_TEXT.exec(text)?.[0];
    if (!written || written === before) continue;
    before = written;
    const date = Object.values(parseDate(written, epoch)).find(Boolean);
    if (!date) continue;
    const other = swapDayAndMonth(date);
    if (converted && !other) return false;
    hasText ||= !other;
    asStored.push(date);
    swapped.push((converted && other) || date);
  }
  if (asStored.every((date, at) => date === swapped[at])) return false;
  if (hasText) return distance(swapped) < 2 * distance(asStored);
  const cells = column.filter((cell) => typeof cell === "object").filter(({ type }) => type === "date");
  return (
    cells.length > 1 &&
    areMonthApart(
      asStored,
      cells.some(({ time }) => time),
    )
  );
}

/**
 * The same once the sheet is saved with every date in figures, so that 03/12 stands before 13/03. Swapped, one
 * would run on into a date with a day above 12, and the column would jump about less than half as much.
 */
export function mayBeSwappedAsText(column: (RawCell | undefined)[]): boolean {
  const asStored = column
    .flatMap((cell) => LEFT_AS_TEXT.exec(cellText(cell).trim())?.[0] ?? [])
    .filter((text, at, all) => text !== all[at - 1])
    .flatMap((text) => parseDate(text)["day-first"] ?? []);
  const swapped = asStored.map((date) => swapDayAndMonth(date) ?? date);
  const runsOn = asStored.some((_, at) => {
    const pair = asStored.slice(at, at + 2);
    const isNear = (dates: IsoDate[]): boolean => distance(dates) <= LONG_WEEKEND_MS;
    return pair.some((date) => !swapDayAndMonth(date)) && !isNear(pair) && isNear(swapped.slice(at, at + 2));
  });
  return runsOn && 2 * distance(swapped) < distance(asStored);
}
