import { addDays, dayOfWeek, makeDate, type IsoDate } from "./dates";
import { InputError } from "./input-error";

type HolidayRegion = "england" | "northern-ireland" | "ireland";

/** Today's pattern of holidays dates from 1978. Future years follow it, and cannot know of one-off days. */
export const HOLIDAY_YEARS = { first: 1980, last: 2199 };

interface Exceptions {
  /** From the day that the rule gives to the day that was kept instead. */
  moved: Record<IsoDate, IsoDate>;
  added: IsoDate[];
}

const UNITED_KINGDOM: Exceptions = {
  moved: {
    "1995-05-01": "1995-05-08", // VE Day, 50 years
    "2002-05-27": "2002-06-04", // Golden Jubilee
    "2012-05-28": "2012-06-04", // Diamond Jubilee
    "2020-05-04": "2020-05-08", // VE Day, 75 years
    "2022-05-30": "2022-06-02", // Platinum Jubilee
  },
  added: [
    "1981-07-29", // Royal wedding
    "1999-12-31", // Millennium
    "2002-06-03", // Golden Jubilee
    "2011-04-29", // Royal wedding
    "2012-06-05", // Diamond Jubilee
    "2022-06-03", // Platinum Jubilee
    "2022-09-19", // State funeral
    "2023-05-08", // Coronation
  ],
};

const IRELAND: Exceptions = {
  moved: {},
  added: [
    "1999-12-31", // Millennium
    "2001-09-14", // National day of mourning
    "2022-03-18", // Day of remembrance and recognition
  ],
};

/** The anonymous Gregorian algorithm, with its customary letters. */
function easterSunday(year: number): IsoDate {
  const a = year % 19;
  const b = Math.floor(year / 100);
  const c = year % 100;
  const g = Math.floor((8 * b + 13) / 25);
  const h = (19 * a + b - Math.floor(b / 4) - g + 15) % 30;
  const l = (32 + 2 * (b % 4) + 2 * Math.floor(c / 4) - h - (c % 4)) % 7;
  const m = Math.floor((a + 11 * h + 22 * l) / 451);
  return makeDate(year, 3, 22 + h + l - 7 * m);
}

function firstMonday(year: number, month: number): IsoDate {
  const first = makeDate(year, month, 1);
  return addDays(first, (8 - dayOfWeek(first)) % 7);
}

function lastMonday(year: number, month: number): IsoDate {
  return addDays(firstMonday(year, month + 1), -7);
}

function stBrigidsDay(year: number): IsoDate {
  const first = makeDate(year, 2, 1);
  return dayOfWeek(first) === 5 ? first : firstMonday(year, 2);
}

function regularDays(region: HolidayRegion, year: number): IsoDate[] {
  const easter = easterSunday(year);
  // Good Friday is not a public holiday in Ireland, but its banks close.
  const days = [makeDate(year, 1, 1), addDays(easter, -2), addDays(easter, 1)];
  days.push(makeDate(year, 12, 25), makeDate(year, 12, 26));
  if (region !== "england") days.push(makeDate(year, 3, 17));
  if (region === "northern-ireland") days.push(makeDate(year, 7, 12));
  if (region !== "ireland") return [...days, firstMonday(year, 5), lastMonday(year, 5), lastMonday(year, 8)];
  if (year >= 1994) days.push(firstMonday(year, 5));
  if (year >= 2023) days.push(stBrigidsDay(year));
  return [...days, firstMonday(year, 6), firstMonday(year, 8), lastMonday(year, 10)];
}

/** The weekdays on which a region's banks close, in order. A weekend holiday shows as its substitute day. */
export function bankHolidays(region: HolidayRegion, year: number): IsoDate[] {
  const { first, last } = HOLIDAY_YEARS;
  if (!Number.isInteger(year) || year < first || year > last) {
    throw InputError.at("", `Bank holidays are known from ${first} to ${last}, not for ${year}`);
  }
  const { moved, added } = region === "ireland" ? IRELAND : UNITED_KINGDOM;
  const closed = new Set(added.filter((date) => date.startsWith(`${year}-`)));
  for (const regular of regularDays(region, year)) {
    let day = moved[regular] ?? regular;
    while (dayOfWeek(day) > 5 || closed.has(day)) day = addDays(day, 1);
    closed.add(day);
  }
  return [...closed].sort();
}
