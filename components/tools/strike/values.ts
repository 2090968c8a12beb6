import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { InputError, isInputError, throwIfAny } from "@/lib/exact/input-error";
import { parseQuarter } from "@/lib/files/parse/labels";
import { calcStrike } from "@/lib/rules/calc";
import { quarterName } from "@/lib/rules/cells";
import type { Formula } from "@/lib/rules/formula";
import type { Market } from "@/lib/rules/fuel-prices";
import { toMarket } from "@/lib/rules/quotes";
import type { Strike } from "@/lib/rules/strike";
import { SAMPLE_FORMULAE } from "@/lib/sample-data/formulae";
import { sampleQuotes } from "@/lib/sample-data/market";
import { plainNumber } from "../typed-grid";

const rows = z.array(z.record(z.string(), z.string()));
const text = z.string();

export const valuesSchema = z.object({
  tradingDate: text,
  quarter: text,
  constant: text,
  terms: rows,
  gas: text,
  gbpPerEur: text,
  usdPerEur: text,
  coal: rows,
  carbon: rows,
});
export type StrikeValues = z.output<typeof valuesSchema>;

export function formulaValues({ constant, terms }: Formula): Pick<StrikeValues, "constant" | "terms"> {
  return {
    constant,
    terms: terms.map(({ coefficient, fuels: [fuel = "", times = ""] }) => ({ coefficient, fuel, times })),
  };
}

/** Only what the market has, so that a file of exchange rates leaves the fuel quotes alone. */
export function marketValues(market: Market, quarter: string): Partial<StrikeValues> {
  const { gbpPerEur, usdPerEur } = market;
  const coal = Object.entries(market.coalUsdPerTonne).map(([name, { bid = "", ask = "" } = {}]) => ({
    quarter: quarterName(name),
    bid,
    ask,
  }));
  const carbon = market.carbonEurPerTonne.map(({ date, year, settle = "" }) => ({
    date,
    year: String(year),
    settle,
  }));
  const values = { gbpPerEur, usdPerEur, gas: market.gasPencePerTherm[quarter], coal, carbon };
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== undefined && value.length > 0),
  );
}

const EXAMPLE_DATE = "2011-06-28";

export const EXAMPLE = valuesSchema.parse({
  tradingDate: EXAMPLE_DATE,
  quarter: "Q3 2012",
  ...formulaValues(present(SAMPLE_FORMULAE.baseload?.["2012-Q3"], "a sample formula")),
  ...marketValues(toMarket(EXAMPLE_DATE, sampleQuotes(EXAMPLE_DATE)), "2012-Q3"),
});

function toInput(values: StrikeValues, quarter: string, coalQuarters: string[]): object {
  return {
    tradingDate: values.tradingDate,
    quarter,
    formula: {
      constant: plainNumber(values.constant),
      terms: values.terms.map(({ coefficient = "", fuel, times }) => ({
        coefficient: plainNumber(coefficient),
        fuels: times ? [fuel, times] : [fuel],
      })),
    },
    market: {
      gbpPerEur: plainNumber(values.gbpPerEur),
      usdPerEur: plainNumber(values.usdPerEur),
      gasPencePerTherm: { [quarter]: plainNumber(values.gas) },
      coalUsdPerTonne: Object.fromEntries(
        values.coal.map(({ bid = "", ask = "" }, row) => [
          coalQuarters[row] ?? "",
          { bid: plainNumber(bid), ask: plainNumber(ask) },
        ]),
      ),
      carbonEurPerTonne: values.carbon.map(({ date, year, settle = "" }) => ({
        date,
        year: Number(year),
        settle: plainNumber(settle),
      })),
    },
  };
}

/** From a path in the calculation's input to the field on screen. */
function fieldOf(path: string, coalQuarters: string[]): string {
  return path
    .replace(/^(formula|market)\./, "")
    .replace(/\.fuels\.0$/, ".fuel")
    .replace(/\.fuels\.1$/, ".times")
    .replace(/^gasPencePerTherm.*/, "gas")
    .replace(/^carbonEurPerTonne/, "carbon")
    .replace(
      /^coalUsdPerTonne\.([^.]+)(?=\.)/,
      (_, quarter: string) => `coal.${coalQuarters.indexOf(quarter)}`,
    );
}

export function calculate(values: StrikeValues): Strike {
  const quarter = parseQuarter(values.quarter) ?? "";
  const coalQuarters = values.coal.map((row) => parseQuarter(row.quarter ?? "") ?? "");
  const message = "must be a quarter, such as Q4 2011";
  throwIfAny([
    ...(quarter ? [] : [{ field: "quarter", message }]),
    ...coalQuarters.flatMap((each, row) => {
      const field = `coal.${row}.quarter`;
      return !each
        ? { field, message }
        : coalQuarters.indexOf(each) < row
          ? { field, message: "is listed twice" }
          : [];
    }),
    ...values.carbon.flatMap(({ year = "" }, row) =>
      /^\s*\d{4}\s*$/.test(year)
        ? []
        : { field: `carbon.${row}.year`, message: "must be a year, such as 2012" },
    ),
  ]);
  try {
    return calcStrike(toInput(values, quarter, coalQuarters));
  } catch (error) {
    if (!isInputError(error)) throw error;
    throw new InputError(
      error.problems.map((problem) => ({ ...problem, field: fieldOf(problem.field, coalQuarters) })),
    );
  }
}
