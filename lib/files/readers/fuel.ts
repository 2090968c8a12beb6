import { formatDate } from "@/lib/exact/format";
import { FUEL_NAMES, type Fuel } from "@/lib/rules/formula";
import { chosenSheets } from "../layout/headings";
import { sheetTitle, type Title } from "../layout/titles";
import { openSheets } from "../open-file";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { DistinctRows, sameFigure } from "../rows/distinct";
import { findLists } from "../rows/list";
import type { List } from "../rows/list-row";
import type { Sheet } from "../sheet";
import { checkFootnoteDay, dayOfSection } from "./fuel-day";
import { FUEL_LAYOUT, quoteIn, type FuelRow, type Key, type Titled } from "./fuel-row";
import { checkTitleMarket, checkTitleUnit, fuelOfSection } from "./fuel-titles";
import { asFuelList } from "./fuel-wide";

export { FUEL_LAYOUT, type FuelRow };

/** The tables of one sheet, in order, since a title holds until another takes its place. */
function readSheet(lists: List<Key>[], distinct: DistinctRows<FuelRow>): void {
  let titled: Titled = {};
  const read: { titles: Title[]; fuels: Set<Fuel> }[] = [];
  for (const list of lists) {
    for (const { titles, rows } of list.sections) {
      titled = {
        date: list.columns.date === undefined ? dayOfSection(list, titles, titled.date) : undefined,
        fuel: list.columns.fuel === undefined ? fuelOfSection(list, titles, titled.fuel) : undefined,
      };
      if (titled.date === null || titled.fuel === null) list.offerMapping();
      const fuels = new Set<Fuel>();
      for (const row of rows) {
        const found = quoteIn(row, list, titled);
        if (!found) continue;
        fuels.add(found.fuel);
        distinct.add(
          `${FUEL_NAMES[found.fuel]} ${found.contract} on ${formatDate(found.date)}`,
          found,
          row.place(),
        );
      }
      read.push({ titles: read.length === 0 ? [...sheetTitle(list.cells), ...titles] : titles, fuels });
    }
  }

  const onSheet = new Set(read.flatMap(({ fuels }) => [...fuels]));
  for (const { titles, fuels } of read) {
    for (const title of titles) {
      checkTitleUnit(title, fuels, onSheet);
      checkTitleMarket(title, fuels, onSheet);
    }
  }
  for (const note of lists.at(-1)?.footnotes ?? []) {
    checkTitleUnit(note, read.at(-1)?.fuels ?? onSheet, onSheet);
    if (titled.date) checkFootnoteDay(note, titled.date);
  }
}

export function fuelRowsIn(sheets: Sheet[], options: ReadOptions): ReadResult<FuelRow> {
  const reading = new Reading(options);
  const distinct = new DistinctRows<FuelRow>(reading, (a, b) =>
    (["settle", "bid", "ask"] as const).every((key) => sameFigure(a[key], b[key])),
  );
  const lists = findLists(
    chosenSheets(sheets, reading).map((sheet) => asFuelList(sheet, reading)),
    FUEL_LAYOUT,
    reading,
  );
  for (const sheet of new Set(lists.map(({ cells }) => cells)))
    readSheet(
      lists.filter(({ cells }) => cells === sheet),
      distinct,
    );
  return reading.finish(distinct.rows, "prices");
}

/** Gas, coal and carbon quotes, one to a row. */
export function readFuel(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<FuelRow> {
  return fuelRowsIn(openSheets(bytes, options), options);
}
