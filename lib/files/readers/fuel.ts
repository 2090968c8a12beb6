import { groupBy } from "@/lib/exact/collections";
import { formatDate } from "@/lib/exact/format";
import { FUEL_NAMES, type Fuel } from "@/lib/rules/formula";
import { listVocabulary } from "../layouts";
import { openSheets } from "../open-file";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { DistinctRows, sameFigure } from "../rows/distinct";
import { findLists } from "../rows/list";
import type { List } from "../rows/list-row";
import { placeName, type Sheet } from "../sheet";
import { SheetReader } from "../sheet-reader";
import { hasList } from "../tables/find-lists";
import { sheetsToRead } from "../tables/sheets";
import { sheetTitle, type Title } from "../tables/titles";
import { checkFootnoteDay, dayOfSection } from "./fuel-day";
import { asIceList } from "./fuel-ice";
import { FUEL_LAYOUT, type FuelRow, type Key } from "./fuel-layout";
import { otherIn, OtherRows } from "./fuel-others";
import { quoteIn, type Titled } from "./fuel-row";
import { checkTitleMarket, checkTitleUnit, fuelOfSection } from "./fuel-titles";
import { asFuelList } from "./fuel-wide";
import { wideTables } from "./fuel-wide-headings";

export type { FuelRow };

/** The tables of one sheet, in order, since a title holds until another takes its place. */
function readSheet(lists: List<Key>[], distinct: DistinctRows<FuelRow>, others: OtherRows): void {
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
        const other = otherIn(row, list, titled.fuel);
        if (other) others.add(placeName(list.cells.sheet, row.index, other.column), other.cause);
        const found = other ? null : quoteIn(row, list, titled);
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

export function hasFuelTable(sheet: Sheet, options: ReadOptions): boolean {
  return (
    hasList(sheet, FUEL_LAYOUT, options) ||
    wideTables(new SheetReader(sheet, new Reading(options))).length > 0
  );
}

export function fuelRowsIn(all: Sheet[], reading: Reading): FuelRow[] {
  const distinct = new DistinctRows<FuelRow>(reading, (a, b) =>
    (["settle", "bid", "ask"] as const).every((key) => sameFigure(a[key], b[key])),
  );
  const others = new OtherRows();
  const sheets = sheetsToRead(all, listVocabulary(FUEL_LAYOUT), reading);
  const lists = findLists(
    sheets.map((sheet) => asFuelList(asIceList(sheet), reading)),
    FUEL_LAYOUT,
    reading,
  );
  for (const own of groupBy(lists, ({ cells }) => cells).values()) readSheet(own, distinct, others);
  others.report(reading, distinct.rows.length > 0);
  return distinct.rows;
}

/** Gas, coal and carbon quotes, one to a row. */
export function readFuel(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<FuelRow> {
  const reading = new Reading(options);
  return reading.finish(fuelRowsIn(openSheets(bytes, options), reading), "prices");
}
