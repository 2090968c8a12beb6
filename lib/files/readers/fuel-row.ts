import type { IsoDate } from "@/lib/exact/dates";
import { dec } from "@/lib/exact/decimal";
import { formatDate } from "@/lib/exact/format";
import type { Fuel } from "@/lib/rules/formula";
import { instrumentName, type Instrument } from "@/lib/rules/quotes";
import { mayBeSplit } from "../tables/alignment";
import { parseDate } from "../parse/date";
import { parseMonth, parseQuarter } from "../parse/labels";
import { quote } from "../parse/text";
import type { List, ListRow } from "../rows/list-row";
import { POINT_AT_IT, type Question } from "../read-options";
import { seenAt, textAt, type Sheet } from "../sheet";
import {
  ANOTHER_MARKET,
  currenciesIn,
  namesAnotherMarket,
  namesAnotherUnit,
  parseFuel,
  QUOTE_UNITS,
} from "./fuel-labels";
import type { FuelRow, Key, Prices } from "./fuel-layout";

export const AS_MEAN = "mean";
const COAL_QUESTION: Question = {
  id: "coalSettlement",
  text: "Should coal's settlement price stand for the mean of bid and ask?",
  choices: [
    { value: AS_MEAN, label: "Use it as the mean" },
    { value: "leave-out", label: "Leave coal's settlement prices out" },
  ],
};
export const SETTLEMENT_AS_MEAN = "Coal's settlement price was used as the mean of bid and ask, as chosen.";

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

export function quoteName(instrument: Instrument, date: IsoDate): string {
  return `${instrumentName(instrument)} on ${formatDate(date)}`;
}

/** The name as the user sees it may state a unit or a market, whatever it was said to stand for. */
function checkFuelName(row: ListRow<Key>, { cells }: List<Key>, fuel: Fuel): void {
  const [sheet, down = -1, across = -1] =
    row.at("fuel", (index, column) => seenAt(cells.sheet, index, column)) ?? [];
  const name = sheet ? textAt(sheet, down, across) : "";
  if (namesAnotherMarket(name, fuel)) row.problem("fuel", `${quote(name)} ${ANOTHER_MARKET}`);
  if (namesAnotherUnit(name, fuel))
    row.problem("fuel", `${fuel} is quoted in ${QUOTE_UNITS[fuel].name}, but the file says ${quote(name)}`);
}

function pricesUnder(
  own: (keyof Prices)[],
  row: ListRow<Key>,
  list: List<Key>,
  fuel: Fuel,
  name: string,
): Prices {
  const unit = QUOTE_UNITS[fuel];
  const prices: Prices = {};
  for (const key of own.filter((candidate) => row.has(candidate))) {
    const heading = row.at(key, (_, column) => list.headingOf(column)) ?? "";
    const ofRow = row.text("unit") ?? "";
    // A heading is for every fuel under it, so a row's own currency outranks it.
    const stated = currenciesIn(ofRow).length > 0 ? ofRow : `${heading} ${ofRow}`.trim();
    if (namesAnotherMarket(`${heading} ${ofRow}`, fuel))
      row.problem(key, `its heading or unit ${ANOTHER_MARKET}`);
    if (namesAnotherUnit(stated, fuel))
      row.problem(key, `${fuel} is quoted in ${unit.name}, but the file says ${quote(stated)}`);
    // A carbon contract that did not trade settles at zero (section 5.1.3).
    const value = row.number(key, { name, unit, sign: fuel === "carbon" ? "not-negative" : "positive" });
    if (value !== null) prices[key] = value;
  }
  return prices;
}

/** Section 5.1.2 wants a bid and an ask, so one price stands for both only if the user says so. */
function coalSettlement(row: ListRow<Key>, list: List<Key>, name: string): Prices | null {
  const { reading } = list.cells;
  const choice = reading.options.coalSettlement;
  if (choice === "leave-out") {
    reading.noteChoice("Coal that has only a settlement price was left out, as chosen.");
    return null;
  }
  if (choice !== AS_MEAN) {
    const cause =
      "coal needs a bid and an ask, not a settlement price: the rulebook takes the mean of both (section 5.1.2)";
    return row.problem("settle", cause, COAL_QUESTION);
  }
  const { settle } = pricesUnder(["settle"], row, list, "coal", name);
  reading.noteChoice(SETTLEMENT_AS_MEAN);
  return settle ? { bid: settle, ask: settle } : null;
}

function pricesOf(row: ListRow<Key>, fuel: Fuel, list: List<Key>, name: string): Prices | null {
  if (fuel === "coal" && row.has("settle") && !row.has("bid") && !row.has("ask"))
    return coalSettlement(row, list, name);
  const [own, other]: [(keyof Prices)[], (keyof Prices)[]] =
    fuel === "coal" ? [["bid", "ask"], ["settle"]] : [["settle"], ["bid", "ask"]];
  const prices = pricesUnder(own, row, list, fuel, name);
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

/** What the titles give a table that lacks the column. Null once they have been found at fault. */
export interface Titled {
  date?: IsoDate | null;
  fuel?: Fuel | null;
}

export function quoteIn(row: ListRow<Key>, list: List<Key>, titled: Titled): FuelRow | null {
  for (const key of ["date", "fuel"] as const) {
    if (list.columns[key] !== undefined && !row.has(key)) row.problem(key, `the ${key} is missing`);
  }
  const date = titled.date ?? row.date("date");
  const fuel = titled.fuel ?? row.label("fuel", parseFuel, `gas, coal or carbon: ${POINT_AT_IT}`);
  if (!fuel) return null;
  checkFuelName(row, list, fuel);
  // Read only so that it is drawn as a label.
  row.text("hub");
  const contract =
    fuel === "carbon"
      ? carbonContract(row, list.cells.sheet)
      : row.label("contract", parseQuarter, `a quarter, such as Q4 2011, which ${fuel} needs`);
  const prices = pricesOf(
    row,
    fuel,
    list,
    date && contract ? quoteName({ series: fuel, contract }, date) : "",
  );
  return date && contract && prices ? { date, fuel, contract, ...prices } : null;
}
