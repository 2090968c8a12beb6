import type { IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import { FUEL_NAMES, FUELS, type Fuel } from "@/lib/rules/formula";
import { mayBeSplit } from "../layout/alignment";
import { statedFact } from "../layout/context";
import { DistinctRows, sameFigure } from "../layout/distinct";
import { findLists, type ListLayout } from "../layout/list";
import type { List, ListRow } from "../layout/list-row";
import { openSheets } from "../open-file";
import { parseDate } from "../parse/date";
import { parseMonth, parseQuarter } from "../parse/labels";
import { quote } from "../parse/text";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { cellText, textAt, type Sheet } from "../sheet";
import { fuelMentionedIn, namesAnotherUnit, parseFuel, QUOTE_UNITS } from "./fuel-labels";

interface Prices {
  /** Gas and carbon. */
  settle?: DecimalText;
  /** Coal, which may be quoted on one side only. */
  bid?: DecimalText;
  ask?: DecimalText;
}

export interface FuelRow extends Prices {
  date: IsoDate;
  fuel: Fuel;
  /** 2011-Q4, or 2011-12 for carbon. */
  contract: string;
}

type Key = keyof FuelRow | "unit";

export const FUEL_LAYOUT: ListLayout<Key> = {
  fields: {
    date: {
      label: "Date",
      aliases: [
        "Trading date",
        "Trade date",
        "Quote date",
        "Price date",
        "Settlement date",
        "Business date",
        "As of",
        "Day",
      ],
      grouping: true,
    },
    fuel: {
      label: "Fuel",
      aliases: ["Fuel type", "Commodity", "Product", "Index", "Market"],
      grouping: true,
    },
    contract: {
      label: "Contract",
      aliases: [
        "Delivery period",
        "Delivery",
        "Contract month",
        "Period",
        "Strip",
        "Tenor",
        "Quarter",
        "Month",
      ],
      required: true,
    },
    settle: {
      label: "Settle",
      aliases: ["Settle price", "Settlement", "Settlement price", "Sett", "Price", "Close"],
    },
    bid: { label: "Bid", aliases: ["Bid price"] },
    ask: { label: "Ask", aliases: ["Ask price", "Offer", "Offer price"] },
    unit: { label: "Unit", aliases: ["Units", "Currency"] },
  },
  accepts: (has) => has("settle") || has("bid") || has("ask"),
  expected: "the columns Date, Fuel, Contract and Settle, or Bid and Ask",
};

const TITLE_ROWS = 6;

function titleRows({ headingRow }: List<Key>): number[] {
  return Array.from({ length: Math.min(headingRow, TITLE_ROWS) }, (_, i) => headingRow - 1 - i);
}

/** For a table with no Fuel column: the answer given, or the one fuel that its title or its sheet names. */
function fuelOfList(list: List<Key>): Fuel | null {
  const { sheet, reading } = list.cells;
  const lines = titleRows(list)
    .map((row) => sheet.rows[row] ?? [])
    .filter((cells) => cells.filter(Boolean).length <= 2);
  const title = [sheet.name, ...lines.flat().map(cellText)].join(" ");
  const choices = FUELS.map((value) => ({ value, label: FUEL_NAMES[value] }));
  return (
    fuelMentionedIn(title) ??
    parseFuel(reading.options.fuel ?? "") ??
    list.cells.problem(list.headingRow, undefined, "has no Fuel column", {
      id: "fuel",
      text: "Which fuel are these prices for?",
      choices,
    })
  );
}

/** For a table with no Date column: the answer given, or a line such as "Trading date: 27 June 2011". */
function dateOfList(list: List<Key>): IsoDate | null {
  const { sheet, reading } = list.cells;
  const [stated] = titleRows(list).flatMap(
    (row) => statedFact(sheet, row, /^(trading |trade |price )?date$/) ?? [],
  );
  const { "day-first": dayFirst, "month-first": monthFirst } = parseDate(
    reading.options.date ?? stated?.text ?? "",
  );
  if (dayFirst && (!monthFirst || monthFirst === dayFirst)) return dayFirst;
  return list.cells.problem(list.headingRow, undefined, "has no Date column", {
    id: "date",
    text: "Which trading day are these prices for?",
  });
}

function carbonContract(row: ListRow<Key>, sheet: Sheet): string | null {
  const text = row.text("contract");
  if (text === null) return null;
  // Excel turns Dec-11 into 1 December 2011, or in some countries into 11 December of this year.
  const cell = row.at("contract", (index, column) => sheet.rows[index]?.[column] ?? null);
  const isMonthCell = typeof cell === "object" && cell?.type === "month";
  const firstOfMonth = parseDate(text)["day-first"]?.match(/^(.{7})-01$/)?.[1];
  const month = isMonthCell
    ? text.slice(0, 7)
    : (parseMonth(/^\d{4}$/.test(text) ? `${text}-12` : text) ?? firstOfMonth);
  if (month?.endsWith("-12")) return month;
  return row.problem(
    "contract",
    `${quote(text)} is not a December contract, such as Dec 2011, which carbon needs (section 5.1.3)`,
  );
}

function pricesOf(row: ListRow<Key>, fuel: Fuel, list: List<Key>): Prices | null {
  const [own, other] =
    fuel === "coal" ? ([["bid", "ask"], ["settle"]] as const) : ([["settle"], ["bid", "ask"]] as const);
  const unit = QUOTE_UNITS[fuel];
  const prices: Prices = {};
  for (const key of own.filter((candidate) => row.has(candidate))) {
    const heading = row.at(key, (_, column) => textAt(list.cells.sheet, list.headingRow, column)) ?? "";
    const stated = row.text("unit") ?? heading;
    if (namesAnotherUnit(stated, fuel))
      row.problem(key, `${fuel} is quoted in ${unit.name}, but the file says ${quote(stated)}`);
    // A carbon contract that did not trade settles at zero (section 5.1.3).
    const value = row.number(key, { unit, sign: fuel === "carbon" ? "not-negative" : "positive" });
    if (value !== null) prices[key] = value;
  }
  if (prices.bid && prices.ask && dec(prices.bid).gt(prices.ask)) {
    return row.problem("bid", `the bid ${prices.bid} is above the ask ${prices.ask}`);
  }
  // A row typed without its last separators has room for the decimals under Bid.
  const hasOneSide = row.has("bid") !== row.has("ask");
  if (
    hasOneSide &&
    prices.settle &&
    row.at("settle", (index, column) => mayBeSplit(list.cells.sheet, index, column))
  ) {
    return row.problem(
      "settle",
      "may have its decimals in the next column: write the price with a decimal point",
    );
  }
  // With a settlement and one side, a coal row has more likely slipped a column than been quoted that way.
  const isSlipped = fuel === "coal" && row.has("settle") && !own.every((key) => row.has(key));
  if (own.some((key) => row.has(key)) && !isSlipped) return prices;
  if (other.some((key) => row.has(key))) {
    const needs =
      fuel === "coal"
        ? "a bid and an ask, not a settlement price"
        : "a settlement price, not a bid or an ask";
    return row.problem(undefined, `${fuel} needs ${needs}`);
  }
  list.cells.reading.notice(`${row.place()} was left out: it has no price.`);
  return null;
}

export function fuelRowsIn(sheets: Sheet[], options: ReadOptions): ReadResult<FuelRow> {
  const reading = new Reading(options);
  const distinct = new DistinctRows<FuelRow>(reading, (a, b) =>
    (["settle", "bid", "ask"] as const).every((key) => sameFigure(a[key], b[key])),
  );
  for (const list of findLists(sheets, FUEL_LAYOUT, reading)) {
    const { columns } = list;
    const listDate = columns.date === undefined ? dateOfList(list) : null;
    const listFuel = columns.fuel === undefined ? fuelOfList(list) : null;
    if ((columns.date === undefined && !listDate) || (columns.fuel === undefined && !listFuel))
      list.offerMapping();

    for (const row of list.rows) {
      for (const key of ["date", "fuel"] as const) {
        if (columns[key] !== undefined && !row.has(key)) row.problem(key, `the ${key} is missing`);
      }
      const date = listDate ?? row.date("date");
      const fuel = listFuel ?? row.label("fuel", parseFuel, "gas, coal or carbon");
      if (!fuel) continue;
      const contract =
        fuel === "carbon"
          ? carbonContract(row, list.cells.sheet)
          : row.label("contract", parseQuarter, `a quarter, such as Q4 2011, which ${fuel} needs`);
      const prices = pricesOf(row, fuel, list);
      if (!date || !contract || !prices) continue;
      distinct.add(
        `${FUEL_NAMES[fuel]} ${contract} on ${formatDate(date)}`,
        { date, fuel, contract, ...prices },
        row.place(),
      );
    }
  }
  return reading.finish(distinct.rows, "prices");
}

/** Gas, coal and carbon quotes, one to a row. */
export function readFuel(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<FuelRow> {
  return fuelRowsIn(openSheets(bytes, options), options);
}
