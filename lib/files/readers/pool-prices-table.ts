import type { Unit } from "../parse/number";
import { foldText, quote } from "../parse/text";
import { SheetReader } from "../sheet-reader";
import { filledColumns, placeName, textAt, type Sheet } from "../sheet";
import {
  isNoPrice,
  meaningOf,
  MEANINGS,
  otherIn,
  otherPrice,
  otherZoneIn,
  type Meaning,
} from "./pool-prices-columns";
import type { PriceSeries } from "./pool-prices-series";
import { clockNamed, parseStamps, type Stamp } from "./pool-prices-stamps";
import { addTimedPrices, type TimedPrice } from "./pool-prices-times";

const EURO_PER_MWH: Unit = { name: "€/MWh", pattern: /^(€|eur)?(\/?mwh)?$/ };
const MAX_TITLE_ROWS = 30;

interface Layout {
  firstRow: number;
  headings: Map<number, string>;
  columns: Partial<Record<Meaning, number>>;
}

/** A workbook's date and time as the text that it shows. */
function timeText(sheet: Sheet, row: number, column: number): string {
  const cell = sheet.rows[row]?.[column];
  if (typeof cell !== "object") return foldText(textAt(sheet, row, column));
  if (cell.type === "date") return `${cell.text < "1905" ? "" : cell.text} ${cell.time ?? "00:00"}`.trim();
  // A time alone is stored as a fraction of a day.
  const isTime = cell.type === "number" && /^0(\.|$)/.test(cell.text);
  return isTime
    ? new Date(Math.round(Number(cell.text) * 86_400) * 1000).toISOString().slice(11, 19)
    : cell.text;
}

/** The first row with a time in it, or -1. */
export function firstTimedRow(sheet: Sheet): number {
  return sheet.rows.slice(0, MAX_TITLE_ROWS).findIndex((_, row) => {
    const columns = filledColumns(sheet, row);
    const times = columns.filter((column) => parseStamps(timeText(sheet, row, column)));
    // A title may have a time too, after its label.
    return times.length > 0 && times[0] !== columns.at(-1);
  });
}

function findLayout(sheet: Sheet, series: PriceSeries): Layout | null {
  const { reading } = series;
  const meaningsAt = (row: number): (Meaning | null)[] =>
    filledColumns(sheet, row).map((column) => meaningOf(textAt(sheet, row, column), reading.options.columns));
  const timed = firstTimedRow(sheet);
  const top = sheet.rows.slice(0, MAX_TITLE_ROWS).map((_, row) => row);
  const named = top.find(
    (row) =>
      meaningsAt(row).includes("Price") &&
      meaningsAt(row).some((one) => one === "Start" || one === "End" || one === "Date"),
  );
  const headingRow = named ?? top.findLast((row) => row < timed && filledColumns(sheet, row).length > 0);
  if (headingRow === undefined) {
    const [time, price, ...more] = timed < 0 ? [] : filledColumns(sheet, timed);
    if (price !== undefined && more.length === 0)
      return { firstRow: timed, headings: new Map(), columns: { Start: time, Price: price } };
    return reading.problem(
      placeName(sheet),
      "No table of times and prices was found. Give it the headings Start and Price.",
    );
  }

  const headings = new Map(
    filledColumns(sheet, headingRow).map((column) => [column, textAt(sheet, headingRow, column)]),
  );
  const read = [...headings].map(([column, text]) => ({
    column,
    text,
    readAs: meaningOf(text, reading.options.columns),
  }));
  const others = [
    ...top
      .slice(0, headingRow + 1)
      .flatMap((row) => filledColumns(sheet, row).map((column) => otherZoneIn(textAt(sheet, row, column)))),
  ].filter((what) => what !== null);
  const prices = read.filter(({ readAs }) => readAs === "Price");
  const wanted = prices.filter(({ text }) => !otherPrice(text));
  if (wanted.length === 0) others.push(...prices.flatMap(({ text }) => otherPrice(text) ?? []));
  for (const what of others) series.leaveOut(what);
  if (others.length > 0) return null;

  const having = (meaning: Meaning): typeof read =>
    meaning === "Price" ? wanted : read.filter(({ readAs }) => readAs === meaning);
  // One time in two clocks is the same time, and UTC is never in doubt.
  const inUtc = (meaning: Meaning): number | undefined =>
    having(meaning).find(({ text }) => /utc/i.test(text))?.column;
  const columns = Object.fromEntries(
    MEANINGS.map((meaning) => [meaning, inUtc(meaning) ?? having(meaning)[0]?.column]),
  );
  // A nameless first column is how pandas writes its index.
  if (!headings.has(0) && timed >= 0 && parseStamps(timeText(sheet, timed, 0))) columns.Start ??= 0;
  const twice = (["Price", "Start", "End", "Date"] as const).find(
    (meaning) => having(meaning).length > 1 && inUtc(meaning) === undefined,
  );
  const hasTime = (columns.Start ?? columns.End ?? columns.Date) !== undefined;
  if (!twice && hasTime && columns.Price !== undefined)
    return { firstRow: headingRow + 1, headings, columns };
  reading.unmapped = {
    headings: read.map(({ column, text, readAs }) => ({
      text,
      readAs,
      example: textAt(sheet, headingRow + 1, column),
    })),
    choices: [...MEANINGS],
  };
  const fault = twice
    ? `more than one column could be the ${twice.toLowerCase()}`
    : `no column is known as the ${hasTime ? "price" : "time"}`;
  return reading.problem(placeName(sheet, headingRow), fault);
}

function readRow(
  reader: SheetReader,
  { columns }: Layout,
  row: number,
  series: PriceSeries,
): TimedPrice | null {
  const { sheet } = reader;
  const text = (meaning: Meaning): string => textAt(sheet, row, columns[meaning] ?? -1);
  const other = MEANINGS.map((meaning) => text(meaning) && otherIn(meaning, text(meaning))).find(Boolean);
  if (other) return series.leaveOut(other) ?? null;
  const timeColumn = columns.Start ?? columns.End ?? columns.Date ?? 0;
  const written = timeText(sheet, row, timeColumn);
  const isPriced = !isNoPrice(text("Price"));
  const [stamp, rangeEnd] = parseStamps(written) ?? [];
  if (!stamp) {
    if (!isPriced || /^(average|mean|total|min|max)/.test(written)) return null;
    return reader.problem(row, timeColumn, `${quote(written)} is not a time, such as 2011-10-01 07:30`);
  }
  const dateText = stamp.dateText || foldText(text("Date"));
  if (!dateText) return reader.problem(row, timeColumn, `${quote(written)} has no date`);
  reader.mark(
    "label",
    row,
    ...[timeColumn, columns.Date, columns.End, columns.Minutes].filter((at) => at !== undefined),
  );
  let end: Stamp | undefined = rangeEnd;
  if (columns.End !== undefined && columns.End !== timeColumn) {
    end = parseStamps(timeText(sheet, row, columns.End))?.[0];
    if (!end) return reader.problem(row, columns.End, `${quote(text("End"))} is not a time`);
  }
  const length = /^(?:pt)?(\d+) ?(?:m|mins?|minutes)?$/i.exec(
    text("Minutes").replace(/^(pt)?1 ?h(our)?$/i, "60"),
  )?.[1];
  if (text("Minutes") && !length)
    return reader.problem(row, columns.Minutes, `${quote(text("Minutes"))} is not a number of minutes`);
  return {
    at: row,
    stamp: { dateText, ms: stamp.ms, clock: stamp.clock ?? clockNamed(text("Time zone")) },
    end,
    minutes: length ? Number(length) : undefined,
    price: isPriced ? reader.number(row, columns.Price ?? -1, { unit: EURO_PER_MWH }) : null,
  };
}

/** Any table with a time and a price in each row, as ENTSO-E's CSV is. */
export function addTablePrices(sheet: Sheet, series: PriceSeries): void {
  const layout = findLayout(sheet, series);
  if (!layout) return;
  const { firstRow, headings, columns } = layout;
  const reader = new SheetReader(sheet, series.reading);
  const heading = (meaning: Meaning): string => headings.get(columns[meaning] ?? -1) ?? "";
  const rows: TimedPrice[] = [];
  if (headings.size > 0)
    reader.mark("heading", firstRow - 1, ...Object.values(columns).filter((at) => at !== undefined));
  for (let row = firstRow; row < sheet.rows.length; row += 1) {
    // Exports that were joined end to end repeat their headings.
    if (heading("Price") && textAt(sheet, row, columns.Price ?? -1) === heading("Price")) {
      const differing = [...headings].find(([column, text]) => textAt(sheet, row, column) !== text);
      if (differing)
        reader.problem(row, differing[0], "the headings change here: upload each table as a file of its own");
      continue;
    }
    const read = readRow(reader, layout, row, series);
    if (!read) continue;
    // A day's rows share one copy of its date.
    const before = rows.at(-1)?.stamp.dateText;
    if (before === read.stamp.dateText) read.stamp.dateText = before;
    rows.push(read);
  }
  const timeHeading = heading("Start") || heading("End");
  addTimedPrices(
    rows,
    {
      placeOf: (row) => placeName(sheet, row),
      clock: clockNamed(timeHeading) ?? clockNamed(heading("Date")),
      dateOrder: /^mtu\b/i.test(timeHeading) ? "day-first" : undefined,
      stampsAreEnds: columns.Start === undefined && columns.End !== undefined,
    },
    series,
  );
}
