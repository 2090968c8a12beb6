import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { isZero } from "@/lib/exact/decimal";
import { throwIfAny } from "@/lib/exact/input-error";
import { parseQuarter } from "@/lib/files/parse/labels";
import { calcStrike } from "@/lib/rules/calc";
import { quarterName } from "@/lib/rules/cells";
import type { Formula } from "@/lib/rules/formula";
import type { Market } from "@/lib/rules/fuel-prices";
import { quotesOf } from "@/lib/rules/market-quotes";
import { quoteWarnings } from "@/lib/rules/quote-warnings";
import { toMarket, type Quote } from "@/lib/rules/quotes";
import { marketSchema } from "@/lib/rules/schemas";
import type { Strike } from "@/lib/rules/strike";
import { DEFAULT_TERMS } from "@/lib/rules/terms";
import { SAMPLE_FORMULAE } from "@/lib/sample-data/formulae";
import { sampleQuotes } from "@/lib/sample-data/market";
import { plainNumber, withFields } from "../typed-grid";

const rows = z.array(z.record(z.string(), z.string()));
const text = z.string();

export const valuesSchema = z
  .object({
    tradingDate: text,
    quarter: text,
    constant: text,
    terms: rows,
    gas: text,
    /** The quarter that `gas` was given for. Earlier saves have none, and mean the delivery quarter. */
    gasQuarter: text.optional(),
    /** What was typed or opened for other quarters. */
    otherGas: z.record(text, text).default({}),
    gbpPerEur: text,
    usdPerEur: text,
    coal: rows,
    carbon: rows,
  })
  .transform((saved) => ({ ...saved, gasQuarter: saved.gasQuarter ?? parseQuarter(saved.quarter) ?? "" }));
export type StrikeValues = z.output<typeof valuesSchema>;

type GasValues = Pick<StrikeValues, "gas" | "gasQuarter" | "otherGas">;

/** The gas price that was given for the delivery quarter, if there is one. The one in the field is put by. */
export function gasFor({ quarter: typed, gas, gasQuarter, otherGas }: StrikeValues): GasValues {
  const quarter = parseQuarter(typed) ?? gasQuarter;
  const known = quarter === gasQuarter ? undefined : otherGas[quarter];
  return known
    ? { gas: known, gasQuarter: quarter, otherGas: { ...otherGas, [gasQuarter]: gas } }
    : { gas, gasQuarter, otherGas };
}

export function isGasMisplaced({ quarter, gas, gasQuarter, terms }: StrikeValues): boolean {
  const needed = terms.some(({ fuel, times }) => fuel === "gas" || times === "gas");
  return (
    needed && gas.trim() !== "" && gasQuarter !== "" && (parseQuarter(quarter) ?? gasQuarter) !== gasQuarter
  );
}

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
  const values = { gbpPerEur, usdPerEur, coal, carbon };
  const otherGas = Object.fromEntries(
    Object.entries(market.gasPencePerTherm).map(([name, price = ""]) => [name, price]),
  );
  return {
    ...Object.fromEntries(
      Object.entries(values).filter(([, value]) => value !== undefined && value.length > 0),
    ),
    ...(Object.keys(otherGas).length > 0 && { gas: otherGas[quarter] ?? "", gasQuarter: quarter, otherGas }),
  };
}

const EXAMPLE_DATE = "2011-06-28";

export const EXAMPLE = valuesSchema.parse({
  tradingDate: EXAMPLE_DATE,
  quarter: "Q3 2012",
  ...formulaValues(present(SAMPLE_FORMULAE.baseload?.["2012-Q3"], "a sample formula")),
  ...marketValues(toMarket(EXAMPLE_DATE, sampleQuotes(EXAMPLE_DATE)), "2012-Q3"),
  // An invented price must not turn up among the user's own.
  otherGas: {},
});

function toInput(values: StrikeValues, quarter: string, coalQuarters: string[]): Record<string, unknown> {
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
    ...(isGasMisplaced(values)
      ? [
          {
            field: "gas",
            message: `is for ${quarterName(values.gasQuarter)}: enter the price for ${quarterName(quarter)}, and check that the formula is that quarter’s`,
          },
        ]
      : []),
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
  return withFields(
    (path) => fieldOf(path, coalQuarters),
    () => calcStrike(toInput(values, quarter, coalQuarters)),
  );
}

/** The desk's checks on quotes that look mistyped. `history` holds any other days' quotes, in order. */
export function warningsFor(values: StrikeValues, history: Quote[]): string[] {
  const coalQuarters = values.coal.map((row) => parseQuarter(row.quarter ?? "") ?? "");
  const market = marketSchema.safeParse(
    toInput(values, parseQuarter(values.quarter) ?? "", coalQuarters).market,
  ).data;
  if (!market) return [];
  const earlier = history.filter(({ date, settle }) => date < values.tradingDate && !isZero(settle ?? "1"));
  return quoteWarnings(quotesOf(values.tradingDate, market), earlier, DEFAULT_TERMS.quotePlaces);
}
