import type { IsoDate } from "@/lib/exact/dates";
import { dec, type DecimalText } from "@/lib/exact/decimal";
import type { Fuel } from "@/lib/rules/formula";
import { mayBeSplit } from "../layout/alignment";
import type { ListLayout } from "../layouts";
import { parseDate } from "../parse/date";
import { parseMonth, parseQuarter } from "../parse/labels";
import { quote } from "../parse/text";
import type { List, ListRow } from "../rows/list-row";
import type { Sheet } from "../sheet";
import { ANOTHER_MARKET, currenciesIn, namesAnotherMarket, namesAnotherUnit, parseFuel, QUOTE_UNITS } from "./fuel-labels";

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

export type Key = keyof FuelRow | "unit";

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
    const heading = row.at(key, (_, column) => list.headingOf(column)) ?? "";
    const ofRow = row.text("unit") ?? "";
    // A heading is for every fuel under it, so a row's own currency outranks it.
    const stated = currenciesIn(ofRow).length > 0 ? ofRow : `${heading} ${ofRow}`.trim();
    if (namesAnotherMarket(`${heading} ${ofRow}`, fuel))
      row.problem(key, `its heading or unit ${ANOTHER_MARKET}`);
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
  const fuel = titled.fuel ?? row.label("fuel", parseFuel, "gas, coal or carbon");
  if (!fuel) return null;
  const contract =
    fuel === "carbon"
      ? carbonContract(row, list.cells.sheet)
      : row.label("contract", parseQuarter, `a quarter, such as Q4 2011, which ${fuel} needs`);
  const prices = pricesOf(row, fuel, list);
  return date && contract && prices ? { date, fuel, contract, ...prices } : null;
}
