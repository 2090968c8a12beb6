import { addDays, isIsoDate, type IsoDate } from "@/lib/exact/dates";
import { SERIAL_EPOCH } from "../address";
import { fullYear, monthNumber } from "./labels";
import { foldText } from "./text";

export type DateOrder = "day-first" | "month-first";

/** A date as each order reads it. The two are equal unless it is written like 01/07/2011. */
export type DateReadings = Record<DateOrder, IsoDate | null>;

const MAX_LENGTH = 60;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* ?/;
const TIME = /(?:t|,? )(\d\d?):\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]\.?m\.?)? ?(z|utc|gmt|[+-]\d\d:?\d\d)?$/;
/** 1954 to 2119: a smaller or larger number in a date column is something else. */
const SERIALS = { first: 20_000, last: 80_000 };

function dateOf(year = "", month = "", day = ""): IsoDate | null {
  const date = `${fullYear(year)}-${String(monthNumber(month) ?? month).padStart(2, "0")}-${day.padStart(2, "0")}`;
  return isIsoDate(date) ? date : null;
}

function unambiguousDate(text: string, epoch: IsoDate): IsoDate | null {
  const yearFirst =
    /^(\d{4})[ ./-](\d\d?|[a-z]+)[ ./-](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return dateOf(yearFirst[1], yearFirst[2], yearFirst[3]);
  const dayFirst =
    /^(\d\d?)(?:st|nd|rd|th)?[ ./-]*(?:of )?([a-z]+)[ .,'/-]*(\d\d|\d{4})$/.exec(text) ??
    // Nobody who writes dates with dots puts the month first.
    /^(\d\d?)\. ?(\d\d?)\. ?(\d\d|\d{4})$/.exec(text);
  if (dayFirst) return dateOf(dayFirst[3], dayFirst[2], dayFirst[1]);
  const named = /^([a-z]+)[ ./-]*(\d\d?)(?:st|nd|rd|th)?[ ,/-]+(\d{4})$/.exec(text);
  if (named) return dateOf(named[3], named[1], named[2]);
  // A day number is whole, to within half a second.
  const serial = /^\d{5}(\.0+|\.00000[0-4]\d*|\.99999[5-9]\d*)?$/.test(text) ? Math.round(Number(text)) : 0;
  return serial >= SERIALS.first && serial <= SERIALS.last ? addDays(epoch, serial) : null;
}

/** 2011-06-27, 27/06/2011, 27.06.11, 27-Jun-11, Mon 27th June 2011, or a spreadsheet's day number from `epoch`. */
export function parseDate(written: string, epoch = SERIAL_EPOCH): DateReadings {
  let text = written.length > MAX_LENGTH ? "" : foldText(written).replace(/^'/, "").replace(WEEKDAY, "");
  const time = TIME.exec(text);
  // Late in the evening in UTC is already tomorrow in Ireland or Frankfurt, so it names no one day.
  if (time)
    text = Number(time[1]) >= 22 && /^[zug]|00:?00/.test(time[2] ?? "") ? "" : text.slice(0, time.index);

  const [, first, second, year] = /^(\d\d?)[ /-](\d\d?)[ /-](\d\d|\d{4})$/.exec(text) ?? [];
  if (year) return { "day-first": dateOf(year, second, first), "month-first": dateOf(year, first, second) };
  const date = unambiguousDate(text, epoch);
  return { "day-first": date, "month-first": date };
}

const MONTH =
  "(?:jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|(?:sept?|nov|dec)(?:ember)?|oct(?:ober)?)";
const DAY_IN_TEXT = new RegExp(
  [
    String.raw`\d{4}[./-]\d\d?[./-]\d\d?|20\d{6}|\d\d?[./-]\d\d?[./-]\d{2,4}|\d\d?/\d\d`,
    String.raw`\d\d?(?:st|nd|rd|th)?[ ./-]*(?:of )?${MONTH}(?:[ .,'/-]*(?:\d{4}|\d\d))?`,
    // Dec 11 is a contract.
    String.raw`${MONTH} \d\d?(?:st|nd|rd|th)?,? \d{4}|(?!dec \d\d\b)${MONTH} \d\d?(?:st|nd|rd|th)?`,
    String.raw`(?:mon|tues|wednes|thurs|fri|yester|(?:next|previous|following|prior) (?:\w+ )?)day(?!,? (?:${MONTH} )?\d)`,
  ]
    .map((pattern) => String.raw`\b(?:${pattern})\b`)
    .join("|"),
  "g",
);

/** Whatever speaks of a day in a line of prose, in lower case: "28 june", "28/06/2011", "tuesday". */
export function daysMentionedIn(text: string): string[] {
  return foldText(text).match(DAY_IN_TEXT) ?? [];
}

export function looksLikeDate(text: string): boolean {
  return Object.values(parseDate(text)).some(Boolean);
}
