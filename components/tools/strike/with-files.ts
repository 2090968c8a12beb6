import { groupBy } from "@/lib/exact/collections";
import { isIsoDate } from "@/lib/exact/dates";
import { formatDate } from "@/lib/exact/format";
import { InputError } from "@/lib/exact/input-error";
import { parseCellLabel, parseQuarter } from "@/lib/files/parse/labels";
import type { FormulaRow } from "@/lib/files/readers/formulae";
import { cellName, quarterName, type Cell } from "@/lib/rules/cells";
import { toMarket, type Quote, type Series } from "@/lib/rules/quotes";
import { edited, fromFile, fromFileOfMany, originOf, without, type Fields, type Traced } from "../origins";
import { carbonRows, coalRows, formulaValues, gasKey, INPUTS, type StrikeValues } from "./values";

type Work = Traced<StrikeValues>;

export function withCell(work: Work, { product, quarter }: Cell): Work {
  return edited(INPUTS, work, { product, quarter: quarterName(quarter) });
}

/** Shows the formula for the product and quarter on screen if the file has it, or else the nearest thing. */
export function withFormulae(work: Work, file: string, rows: FormulaRow[]): Work {
  const inQuarter = rows.filter(({ quarter }) => quarter === parseQuarter(work.quarter));
  const shown = inQuarter.find(({ product }) => product === work.product) ?? inQuarter[0] ?? rows[0];
  const formula = Object.fromEntries(rows.map((row) => [cellName(row), formulaValues(row.formula)]));
  return fromFileOfMany(INPUTS, shown ? withCell(work, shown) : work, file, { formula });
}

/** The products and quarters of the formulae that were opened. */
export function formulaCells(work: Work): Cell[] {
  return Object.keys(originOf(work, "formula").others).flatMap((key) => {
    const { product, quarter } = parseCellLabel(key);
    return product && quarter ? { product, quarter } : [];
  });
}

/** Takes every day's quotes, so that the figures follow the trading date and the quarter. */
export function withQuotes(work: Work, file: string, quotes: Quote[]): Work {
  const date = work.tradingDate;
  if (!isIsoDate(date)) throw InputError.at("", "Enter the trading date first.");
  if (!quotes.some((quote) => quote.date === date))
    throw InputError.at("", `There is no quote for ${formatDate(date)}. Set the trading date first.`);

  const of = (series: Series): Quote[] => quotes.filter((quote) => quote.series === series);
  const rate = (series: Series, field: string): Record<string, Record<string, Fields>> =>
    of(series).length > 0
      ? { [series]: Object.fromEntries(of(series).map((one) => [one.date, { [field]: one.settle ?? "" }])) }
      : {};
  const own = without(INPUTS, work, "example", ["gas", "coal", "carbon", "gbp", "usd"]);
  const rated = fromFileOfMany(INPUTS, own, file, {
    ...rate("gbp", "gbpPerEur"),
    ...rate("usd", "usdPerEur"),
  });
  if (quotes.every(({ series }) => series === "gbp" || series === "usd")) return rated;

  // Fuel quotes are replaced together, so that no earlier file's stands in for one that this file lacks.
  const gas = of("gas").map((one): [string, Fields] => [
    gasKey(one.date, one.contract),
    { gas: one.settle ?? "" },
  ]);
  const coal = [...groupBy(of("coal"), (one) => one.date)].map(([day, all]): [string, Fields] => [
    day,
    { coal: coalRows(toMarket(day, all)) },
  ]);
  const priced = fromFileOfMany(INPUTS, rated, file, {
    gas: Object.fromEntries(gas),
    coal: Object.fromEntries(coal),
  });
  return fromFile(INPUTS, priced, file, { carbon: carbonRows(toMarket(date, quotes)) });
}
