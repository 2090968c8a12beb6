import { labelLists, type LabelledList } from "../labels/label-lists";
import { quote } from "../parse/text";
import { ListRow } from "../rows/list-row";
import { filledColumns, placeName, recast, textAt, textsAt, type Sheet } from "../sheet";
import { hasList } from "../tables/find-lists";
import { noteUsed, sheetTitle, type Title } from "../tables/titles";
import type { ReadOptions } from "../read-options";
import { POOL_LAYOUT, type Key } from "./pool-prices-columns";
import { passMidnight } from "./pool-prices-midnight";
import { timeNumberedPrices, type NumberedPrice } from "./pool-prices-numbers";
import { PriceRows } from "./pool-prices-row";
import type { PriceSeries } from "./pool-prices-series";
import { clockNamed, CLOCKS, stampsIn, ZONE_QUESTION, type Clock } from "./pool-prices-stamps";
import { addTimedPrices, type TimedPrice } from "./pool-prices-times";
import { afterTitles, otherFinder, type Titled } from "./pool-prices-wanted";

const MAX_TITLE_ROWS = 30;
const TITLED_CLOCK = /\b(?:times|time ?zone)(?::| are| is)?(?: in)? (utc|cet(?:\/cest)?|irish time)[.)]?$/i;
/** "For the period ending 30 June" says nothing of the times. */
const TITLED_ENDS =
  /\b(?:hour|period|interval)[ -]ending\b(?! *(?:on|at|\d|[a-z]+ \d))|\btime(?:stamp)?s?\b[^.;,]*\bend of (?:the |each |its )?(?:\w+[ -])?(?:hour|period|interval)/i;

function hasTime(sheet: Sheet, row: number, column: number): boolean {
  const cell = sheet.rows[row]?.[column];
  const isTime =
    typeof cell === "object" ? cell.type === "date" || /^0(\.|$)/.test(cell.text) : cell?.includes(":");
  return Boolean(isTime && stampsIn(cell));
}

/** The first row with a time in it, or -1. */
export function firstTimedRow(sheet: Sheet): number {
  return sheet.rows.slice(0, MAX_TITLE_ROWS).findIndex((_, row) =>
    // A title may have a time too, after its label.
    filledColumns(sheet, row)
      .slice(0, -1)
      .some((column) => hasTime(sheet, row, column)),
  );
}

/** Heads what can only be the times: a nameless first column, as pandas writes, or the first of two bare ones. */
function withHeadings(sheet: Sheet, options: ReadOptions): Sheet {
  const timed = firstTimedRow(sheet);
  if (timed < 0 || hasList(sheet, POOL_LAYOUT, options)) return sheet;
  const above = sheet.rows.slice(0, timed).findLastIndex((_, row) => filledColumns(sheet, row).length > 0);
  const [time = 0, price, ...more] = filledColumns(sheet, timed);
  if (above < 0 && price !== undefined && more.length === 0) {
    const cells = Array.from(sheet.rows[timed] ?? [], (_, at) =>
      at === time ? "Start" : at === price ? "Price" : "",
    );
    return recast(
      sheet,
      [{ row: timed, cells, sources: [] }, ...sheet.rows.map((own, row) => ({ row, cells: own }))],
      false,
    );
  }
  if (above < 0 || textAt(sheet, above, 0) || !hasTime(sheet, timed, 0)) return sheet;
  const rows = sheet.rows.with(above, ["Start", ...(sheet.rows[above]?.slice(1) ?? [])]);
  return { ...sheet, rows, view: { of: sheet } };
}

/** The clock that the headings name, or a title such as "All times are UTC", or else the answer given. */
function clockOf(list: LabelledList<Key>, titles: Title[]): Clock | undefined {
  const [{ columns }, { reading }] = [list, list.cells];
  const lines = [
    ...[columns.start ?? columns.end ?? columns.number, columns.date].map((column) =>
      list.headingOf(column ?? -1),
    ),
    ...titles.map(({ text }) => TITLED_CLOCK.exec(text)?.[1] ?? ""),
  ];
  const [stated, answer] = [lines.map(clockNamed).find(Boolean), CLOCKS[reading.options.timeZone ?? ""]];
  if (stated && answer && (stated.ahead !== answer.ahead || stated.changes !== answer.changes))
    reading.notice("The file names its time zone, so the answer about it was not used.");
  return stated ?? answer;
}

/** A heading such as "Time" is taken for the start, unless a title or a note says that the times are ends. */
function areEnds({ columns, headingOf, cells }: LabelledList<Key>, titles: Title[]): boolean {
  if (columns.start === undefined || columns.end !== undefined) return false;
  const title = titles.find(({ text }) => TITLED_ENDS.test(text) && !/\b(start|begin|not\b)/i.test(text));
  if (!title || /start|begin|from/i.test(headingOf(columns.start))) return false;
  noteUsed(title);
  cells.reading.notice(`The times were taken as the ends of their periods: ${quote(title.text)}`);
  return true;
}

/** Any table with a time and a price in each row, as ENTSO-E's CSV is. */
export function addTablePrices(given: Sheet, series: PriceSeries): void {
  const { reading } = series;
  // ENTSO-E heads its times MTU, and writes the day first.
  const isEntsoe = given.rows
    .slice(0, MAX_TITLE_ROWS)
    .some((_, row) => textsAt(given, row).some((text) => /^mtu\b/i.test(text)));
  const sheet = withHeadings(
    isEntsoe ? { ...given, dateOrder: "day-first", view: { of: given } } : given,
    reading.options,
  );
  const lists = labelLists([sheet], POOL_LAYOUT, reading);
  const [first] = lists;
  if (!first) return;
  const { cells } = first;
  let timed: TimedPrice[] = [];
  let titled: Titled = {};
  const notes = [...(first.sections[0]?.titles ?? []), ...(lists.at(-1)?.footnotes ?? [])];

  for (const list of lists) {
    const titles = [...(list.sections[0]?.titles ?? []), ...notes];
    const reader = new PriceRows(list, clockOf(list, titles), areEnds(list, titles));
    const otherIn = otherFinder(list);
    const own: TimedPrice[] = [];
    for (const section of list.sections) {
      titled = afterTitles(titled, [
        ...(section === first.sections[0] ? sheetTitle(cells) : []),
        ...section.titles,
      ]);
      for (const index of section.rows) {
        // Made one at a time, since there may be years of them.
        const row = new ListRow(list, POOL_LAYOUT, index);
        const other = otherIn(row, titled);
        if (other) series.leaveOut(other);
        const read = other ? null : reader.read(row);
        if (read) own.push(read);
      }
    }
    const heading = list.headingOf(reader.timeColumn);
    if (own.length > 1 && !reader.hasTimes) {
      list.offerMapping();
      cells.problem(
        list.headingRow,
        reader.timeColumn,
        `${quote(heading)} has only dates, and no column is known to give the time of day`,
      );
    } else
      reader.unzoned?.problem(
        undefined,
        "the time has no time zone, and the headings name none",
        ZONE_QUESTION,
      );
    const numbered = own.filter((one): one is NumberedPrice => "number" in one);
    timed = timed.concat(
      reader.isNumbered ? timeNumberedPrices(numbered, cells, reader.timeColumn, heading) : own,
    );
  }
  passMidnight(timed, cells);
  addTimedPrices(timed, (row) => placeName(cells.sheet, row), series);
}
