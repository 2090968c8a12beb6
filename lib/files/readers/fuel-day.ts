import type { IsoDate } from "@/lib/exact/dates";
import { formatDate } from "@/lib/exact/format";
import { noteUsed, refuseTitle, sheetTitle, statedFact, titlesIn, type Title } from "../tables/titles";
import { daysMentionedIn, parseDate } from "../parse/date";
import { quote } from "../parse/text";
import type { Question } from "../read-options";
import type { List } from "../rows/list-row";

const DATE_LABEL = /^(trading |trade |price )?date$/;
const FILE_HISTORY = /^(printed|exported|generated|prepared)\b/i;
const QUESTION: Question = { id: "date", text: "Which trading day are these prices for?" };
const ADVICE = 'add a Date column, or a line "Trading date: …" above each day\'s prices';

function answeredDay(answer = ""): IsoDate | null {
  const { "day-first": dayFirst, "month-first": monthFirst } = parseDate(answer);
  return !monthFirst || monthFirst === dayFirst ? dayFirst : null;
}

function canMean(text: string, day: IsoDate): boolean {
  const year = day.slice(0, 4);
  return [text, `${text} ${year}`].some((written) => Object.values(parseDate(written)).includes(day));
}

function mentionsAnotherDay({ text }: Title, day: IsoDate): boolean {
  return !FILE_HISTORY.test(text) && daysMentionedIn(text).some((mention) => !canMean(mention, day));
}

/** Undefined if the line states no date, and null if it states a bad one. */
function dayStatedIn(title: Title, answer: IsoDate | null): IsoDate | null | undefined {
  const { cells, row } = title;
  const fact = statedFact(title, DATE_LABEL);
  if (row === undefined || !fact) return undefined;
  noteUsed(title);
  if (answer && canMean(fact.text, answer)) return answer;
  return cells.dateFrom(fact.text, row, fact.column);
}

/**
 * The day of prices that have no Date column: a line such as "Trading date: 27 June 2011", or the day of
 * the prices above them (`before`, which is undefined for a sheet's first), or else the answer given.
 */
export function dayOfSection(list: List<string>, titles: Title[], before?: IsoDate | null): IsoDate | null {
  const { cells, headingRow } = list;
  const answer = answeredDay(cells.reading.options.date);
  const stated = titles.flatMap((title) => {
    const day = dayStatedIn(title, answer);
    return day === undefined ? [] : [{ title, day }];
  });
  const [first] = stated;
  if (first) {
    const other = stated.find(({ day }) => day !== first.day);
    if (!first.day || other?.day === null) return null;
    if (other) return refuseTitle(other.title, `disagrees with ${formatDate(first.day)} above it: ${ADVICE}`);
    if (answer && answer !== first.day)
      cells.reading.notice(`${quote(first.title.text)} was taken over the date that was given.`);
    return first.day;
  }
  const day = before === undefined ? answer : before;
  if (!day)
    return before === null ? null : cells.problem(headingRow, undefined, "has no Date column", QUESTION);
  // One answer serves every sheet, so it is held to their names and titles too.
  const lines = before ? titles : [...sheetTitle(cells), ...titles].filter(({ text }) => /\d/.test(text));
  const other = [...lines, ...titlesIn(cells, [headingRow])].find((title) => mentionsAnotherDay(title, day));
  return other
    ? refuseTitle(other, `may start another day's prices, not those of ${formatDate(day)}: ${ADVICE}`)
    : day;
}

/** A date under the last prices shows that the lines before may each belong to the prices above them too. */
export function checkFootnoteDay(note: Title, day: IsoDate): void {
  const fact = statedFact(note, DATE_LABEL);
  if (fact && !canMean(fact.text, day))
    refuseTitle(note, `is under prices that are read as those of ${formatDate(day)}: ${ADVICE}`);
}
