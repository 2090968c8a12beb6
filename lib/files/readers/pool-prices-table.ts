import { headingKey, quote } from "../parse/text";
import { findLists } from "../rows/list";
import type { List, ListRow } from "../rows/list-row";
import { filledColumns, placeName, recast, textAt, textsAt, type Sheet } from "../sheet";
import { hasList } from "../tables/find-lists";
import { headingAt } from "../tables/headings";
import { sheetTitle, type Title } from "../tables/titles";
import { IGNORE_COLUMN, type ReadOptions } from "../read-options";
import { POOL_LAYOUT, type Key } from "./pool-prices-columns";
import { passMidnight } from "./pool-prices-midnight";
import { timeNumberedPrices, type NumberedPrice } from "./pool-prices-numbers";
import {
  ASPECTS,
  otherInCell,
  otherInFootnote,
  otherInHeading,
  otherInStrayCell,
  otherInTitle,
  otherZoneIn,
  type Aspect,
} from "./pool-prices-others";
import { PriceRows } from "./pool-prices-row";
import type { PriceSeries } from "./pool-prices-series";
import { clockNamed, CLOCKS, stampsIn, ZONE_QUESTION, type Clock } from "./pool-prices-stamps";
import { addTimedPrices, type TimedPrice } from "./pool-prices-times";

const MAX_TITLE_ROWS = 30;
const ASPECT_KEYS = Object.keys(ASPECTS) as Aspect[];
/** Columns that may mention anything. */
const NOTES = /note|comment|remark|source|intra|volume/;

/** What the titles so far say of each aspect: why the prices are not wanted, or null. */
type Titled = Partial<Record<Aspect, string | null>>;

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

/** The clock that the headings or a title such as "All times are UTC" name, or else the answer given. It is never guessed. */
function clockOf(list: List<Key>, titles: Title[]): Clock | undefined {
  const {
    columns,
    cells: { reading },
  } = list;
  const lines = [
    ...[columns.start ?? columns.end ?? columns.number, columns.date].map((column) =>
      list.headingOf(column ?? -1),
    ),
    ...titles.map(({ text }) => /\b(?:times|time ?zone)\b.*/i.exec(text)?.[0] ?? ""),
  ];
  const [stated, answer] = [lines.map(clockNamed).find(Boolean), CLOCKS[reading.options.timeZone ?? ""]];
  if (stated && answer && (stated.ahead !== answer.ahead || stated.changes !== answer.changes))
    reading.notice("The headings name their time zone, so the answer about it was not used.");
  return stated ?? answer;
}

/** Titles hold until later ones say otherwise. Of those that stand together, any that rules the prices out does. */
function afterTitles(before: Titled, titles: Title[]): Titled {
  const entries = ASPECT_KEYS.map((aspect) => {
    const said = titles.map(
      ({ text }) => (aspect === "area" && otherZoneIn(text)) || otherInTitle(aspect, text),
    );
    return [aspect, said.find(Boolean) ?? (said.includes(null) ? null : before[aspect])];
  });
  return Object.fromEntries(entries) as Titled;
}

/** Why a table's rows are left out. A row's own cell outranks the heading, and the heading outranks a title. */
function otherFinder(
  list: List<Key>,
  reader: PriceRows,
): (row: ListRow<Key>, titled: Titled) => string | null {
  const { cells, columns, headingRow, footnotes } = list;
  const heading = list.headingOf(columns.price ?? -1);
  const ofTable =
    otherInHeading(heading) ??
    textsAt(cells.sheet, headingRow)
      .filter((text) => text.includes("|"))
      .map(otherZoneIn)
      .find(Boolean);
  if (ofTable) list.offerMapping();
  const noted = new Map(
    ASPECT_KEYS.map((aspect) => [
      aspect,
      footnotes.map(({ text }) => otherInFootnote(aspect, text)).find(Boolean),
    ]),
  );
  // A title that names another currency contradicts a heading in euro, unless it has a column of its own.
  const hasOtherColumn = list.headings().some((text) => ASPECTS.currency.other.test(text));
  const open = ASPECT_KEYS.filter(
    (aspect) => !ASPECTS[aspect].own.test(heading) || (aspect === "currency" && !hasOtherColumn),
  );
  const strays = filledColumns(cells.sheet, list.rows[0]?.index ?? -1).filter((column) => {
    const text = headingAt(cells, headingRow, column);
    return (
      !Object.values(columns).includes(column) && text !== IGNORE_COLUMN && !NOTES.test(headingKey(text))
    );
  });
  return (row, titled) => {
    if (ofTable) return ofTable;
    for (const key of [...ASPECT_KEYS, "sequence"] as const) {
      const other = columns[key] === undefined ? null : otherInCell(key, reader.written(row, key));
      if (other) return other;
    }
    for (const aspect of open.filter((key) => !ASPECTS[key].own.test(reader.written(row, key)))) {
      const other =
        titled[aspect] ??
        noted.get(aspect) ??
        strays
          .map((column) => otherInStrayCell(aspect, textAt(cells.sheet, row.index, column)))
          .find(Boolean);
      if (other) return other;
    }
    return null;
  };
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
  const lists = findLists([sheet], POOL_LAYOUT, reading);
  const [first] = lists;
  if (!first) return;
  const { cells } = first;
  let timed: TimedPrice[] = [];
  let titled: Titled = {};
  const notes = [...(first.sections[0]?.titles ?? []), ...(lists.at(-1)?.footnotes ?? [])];

  for (const list of lists) {
    const reader = new PriceRows(list, clockOf(list, [...(list.sections[0]?.titles ?? []), ...notes]));
    const [otherIn, own]: [ReturnType<typeof otherFinder>, TimedPrice[]] = [otherFinder(list, reader), []];
    for (const section of list.sections) {
      titled = afterTitles(titled, [
        ...(section === first.sections[0] ? sheetTitle(cells) : []),
        ...section.titles,
      ]);
      for (const row of section.rows) {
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
