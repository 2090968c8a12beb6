import { InputError } from "@/lib/exact/input-error";
import { refuseTitle, sheetTitle } from "../tables/titles";
import { listVocabulary, type ListLayout } from "../layouts";
import { openFile, type OpenedFile } from "../open-file";
import type { Unit } from "../parse/number";
import { quote } from "../parse/text";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { findLists } from "../rows/list";
import type { List, ListRow } from "../rows/list-row";
import type { Sheet } from "../sheet";
import { hasList } from "../tables/find-lists";
import { sheetsToRead } from "../tables/sheets";
import { deniesPerEuro } from "./fx-direction";
import { FxRates, referenceCurrency, type Currency, type FxRow, type SeriesKey } from "./fx-rates";
import { quoteName } from "./fuel-row";
import { asWarehouseList } from "./fx-warehouse";
import { addXmlRates } from "./fx-xml";

const DIMENSIONS = ["FREQ", "CURRENCY", "CURRENCY_DENOM", "EXR_TYPE", "EXR_SUFFIX"] as const;
type Key = "date" | Currency | "rate" | "series" | (typeof DIMENSIONS)[number];

/** A column for each currency, as the ECB's own CSV has, or a row for each, as SDMX CSV has. */
export const FX_LAYOUT: ListLayout<Key> = {
  fields: {
    date: {
      label: "Date",
      aliases: ["TIME_PERIOD", "Trading date", "Rate date", "Period", "Day"],
      required: true,
    },
    GBP: {
      label: "GBP",
      aliases: [
        "GBP per EUR",
        "GBP per euro",
        "EUR/GBP",
        "Pound sterling",
        "Pound sterling/Euro",
        "UK pound sterling/Euro",
        "Sterling",
        "EXR.D.GBP.EUR.SP00.A",
      ],
    },
    USD: {
      label: "USD",
      aliases: [
        "USD per EUR",
        "USD per euro",
        "EUR/USD",
        "US dollar",
        "US dollar/Euro",
        "EXR.D.USD.EUR.SP00.A",
      ],
    },
    CURRENCY: { label: "Currency", aliases: ["Currency code", "CURRENCY: Currency"] },
    rate: { label: "Rate", aliases: ["OBS_VALUE", "Spot", "Exchange rate", "Value"] },
    series: { label: "Series key", aliases: ["KEY"], internal: true },
    FREQ: { label: "FREQ", aliases: ["FREQ: Frequency"], internal: true },
    CURRENCY_DENOM: {
      label: "CURRENCY_DENOM",
      aliases: ["Base", "Base currency", "CURRENCY_DENOM: Currency denominator"],
      internal: true,
    },
    EXR_TYPE: { label: "EXR_TYPE", internal: true },
    EXR_SUFFIX: { label: "EXR_SUFFIX", internal: true },
  },
  accepts: (has) => has("GBP") || has("USD") || (has("rate") && (has("CURRENCY") || has("series"))),
  expected: "the columns Date, GBP and USD, or Date, Currency and Rate",
};

const UNITS: Record<Currency, Unit> = {
  GBP: { name: "pounds per euro", pattern: /^(£|gbp)$/ },
  USD: { name: "dollars per euro", pattern: /^(\$|us\$|usd)$/ },
};

export const RATES = "daily GBP or USD rates against the euro";
const NOT_PER_EURO = "shows that the rates are not units per euro";

function seriesOf(row: ListRow<Key>): SeriesKey {
  const parts =
    row
      .text("series")
      ?.replace(/^EXR\./i, "")
      .split(".") ?? [];
  return Object.fromEntries(DIMENSIONS.map((name, i) => [name, row.text(name) ?? parts[i]]));
}

function checkHeadings(list: List<Key>): void {
  for (const heading of list.headings()) {
    const refuse = (cause: string): null =>
      list.cells.problem(list.headingRow, undefined, `${quote(heading)} ${cause}`);
    if (/^euro?$/i.test(heading) || deniesPerEuro(heading)) refuse(NOT_PER_EURO);
    if (/EXR\.(?!D\.\w+\.EUR\.SP00\.A)/i.test(heading)) refuse("is not the daily reference rate");
    const currency = /gbp|sterling|pound/i.test(heading)
      ? "GBP"
      : /usd|us dollar/i.test(heading)
        ? "USD"
        : null;
    if (currency && list.columns[currency] === undefined) {
      list.offerMapping();
      refuse(`does not say that it is ${UNITS[currency].name}: if it is, name the column ${currency}`);
    }
  }
}

function checkTitles(list: List<Key>): void {
  const { cells, columns, sections, footnotes, headingRow } = list;
  for (const column of [columns.GBP, columns.USD, columns.rate].filter((at) => at !== undefined)) {
    const heading = list.headingOf(column);
    const isInEuro = /[([](€|eur|euros?)[)\]]$|^\w+ €$/i.test(heading);
    if (isInEuro || (list.unitRow !== undefined && deniesPerEuro(heading)))
      cells.problem(headingRow, column, `${quote(heading)} ${NOT_PER_EURO}`);
  }
  for (const title of [...sheetTitle(cells), ...sections.flatMap(({ titles }) => titles), ...footnotes])
    if (deniesPerEuro(title.text)) refuseTitle(title, NOT_PER_EURO);
}

export function hasRatesTable(sheet: Sheet, options: ReadOptions): boolean {
  return hasList(asWarehouseList(sheet), FX_LAYOUT, options);
}

function listsIn(all: Sheet[], reading: Reading): List<Key>[] {
  return findLists(
    sheetsToRead(all, listVocabulary(FX_LAYOUT), reading).map(asWarehouseList),
    FX_LAYOUT,
    reading,
  );
}

export function fxRowsIn(file: OpenedFile, reading: Reading): FxRow[] {
  const rates = new FxRates(reading);
  if (file.format === "json")
    throw InputError.at("", "The file is JSON. Download the ECB's rates as CSV, XML or zip.");
  if (file.format === "xml") addXmlRates(file.text, rates);

  for (const list of file.format === "sheets" ? listsIn(file.sheets, reading) : []) {
    const wide = (["GBP", "USD"] as const).filter((currency) => list.columns[currency] !== undefined);
    checkHeadings(list);
    checkTitles(list);

    for (const row of list.rows) {
      const single = wide.length > 0 ? null : referenceCurrency(seriesOf(row));
      if (wide.length === 0 && !row.has("CURRENCY") && !row.has("series"))
        row.problem("CURRENCY", "the currency is missing");
      const currencies = single ? [single] : wide;
      const date = currencies.length > 0 ? row.date("date") : null;
      for (const currency of currencies) {
        const key = single ? "rate" : currency;
        // SDMX marks a day without a rate as NaN.
        if (single && row.written(key) === "NaN") continue;
        const name = date
          ? quoteName({ series: currency === "GBP" ? "gbp" : "usd", contract: "" }, date)
          : "";
        const rate = row.number(key, { name, unit: UNITS[currency], sign: "positive" });
        if (date && rate) rates.add(date, currency, rate, row.place(key));
      }
    }
  }
  return rates.rows();
}

/** The ECB's euro reference rates for sterling and the US dollar, oldest first, in any form that it publishes. */
export function readFx(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<FxRow> {
  const reading = new Reading(options);
  return reading.finish(fxRowsIn(openFile(bytes, options), reading), RATES);
}
