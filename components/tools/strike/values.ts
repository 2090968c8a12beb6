import { z } from "zod";
import { present } from "@/lib/exact/collections";
import { isIsoDate } from "@/lib/exact/dates";
import { throwIfAny } from "@/lib/exact/input-error";
import { parseQuarter } from "@/lib/files/parse/labels";
import { calcStrike } from "@/lib/rules/calc";
import { cellName, PRODUCTS, quarterName } from "@/lib/rules/cells";
import type { Formula } from "@/lib/rules/formula";
import type { Market } from "@/lib/rules/fuel-prices";
import { toMarket } from "@/lib/rules/quotes";
import type { Strike } from "@/lib/rules/strike";
import { SAMPLE_FORMULAE } from "@/lib/sample-data/formulae";
import { sampleQuotes } from "@/lib/sample-data/market";
import type { TypedRow } from "../blank-rows";
import { originsSchema, type Inputs, type Origin, type Saved } from "../origins";
import { plainNumber, withFields } from "../typed-grid";

const rows = z.array(z.record(z.string(), z.string()));
const text = z.string();

const valuesSchema = z.object({
  tradingDate: text,
  /** Blank unless the formula was chosen from a file. */
  product: z.enum(["", ...PRODUCTS]).default(""),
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

export function gasKey(date: string, quarter: string): string {
  return `${date}, ${quarterName(quarter)}`;
}

/** Earlier saves say which quarter the gas price is for, and keep other quarters' prices beside it. */
const savedSchema = valuesSchema
  .extend({ origins: originsSchema, gasQuarter: text.optional(), otherGas: z.record(text, text).default({}) })
  .transform(({ gasQuarter, otherGas, ...saved }): Saved<StrikeValues> => {
    if (!gasQuarter || (gasQuarter === parseQuarter(saved.quarter) && Object.keys(otherGas).length === 0))
      return saved;
    const others = Object.entries(otherGas).map(
      ([quarter, gas]) => [gasKey(saved.tradingDate, quarter), { from: "typed", fields: { gas } }] as const,
    );
    const heldFor = gasKey(saved.tradingDate, gasQuarter);
    const gas: Origin = { from: "typed", heldFor, others: Object.fromEntries(others) };
    return { ...saved, origins: { gas } };
  });

export const SAVE_FORMAT = { id: "strike", version: 1, schema: savedSchema };

function dayOf({ tradingDate }: StrikeValues): string | null {
  return isIsoDate(tradingDate) ? tradingDate : null;
}

export const INPUTS: Inputs<StrikeValues> = {
  formula: {
    label: "the formula",
    fields: ["constant", "terms"],
    heldFor({ product, quarter: typed }) {
      const quarter = parseQuarter(typed);
      return quarter && (product ? cellName({ product, quarter }) : quarterName(quarter));
    },
  },
  gas: {
    label: "the gas price",
    fields: ["gas"],
    heldFor(values) {
      const [date, quarter] = [dayOf(values), parseQuarter(values.quarter)];
      return date && quarter && gasKey(date, quarter);
    },
  },
  gbp: { label: "the sterling rate", fields: ["gbpPerEur"], heldFor: dayOf },
  usd: { label: "the dollar rate", fields: ["usdPerEur"], heldFor: dayOf },
  coal: { label: "the coal quotes", fields: ["coal"], heldFor: dayOf },
  // Each has its own date, and the result says when an earlier one stands in.
  carbon: { label: "the carbon settlements", fields: ["carbon"] },
};

export function formulaValues({ constant, terms }: Formula): Pick<StrikeValues, "constant" | "terms"> {
  return {
    constant,
    terms: terms.map(({ coefficient, fuels: [fuel = "", times = ""] }) => ({ coefficient, fuel, times })),
  };
}

export function coalRows({ coalUsdPerTonne }: Market): TypedRow[] {
  return Object.entries(coalUsdPerTonne).map(([quarter, { bid = "", ask = "" } = {}]) => ({
    quarter: quarterName(quarter),
    bid,
    ask,
  }));
}

export function carbonRows({ carbonEurPerTonne }: Market): TypedRow[] {
  return carbonEurPerTonne.map(({ date, year, settle = "" }) => ({ date, year: String(year), settle }));
}

const EXAMPLE_DATE = "2011-06-28";
const EXAMPLE_MARKET = toMarket(EXAMPLE_DATE, sampleQuotes(EXAMPLE_DATE));

export const EXAMPLE = valuesSchema.parse({
  tradingDate: EXAMPLE_DATE,
  quarter: "Q3 2012",
  ...formulaValues(present(SAMPLE_FORMULAE.baseload?.["2012-Q3"], "a sample formula")),
  gas: EXAMPLE_MARKET.gasPencePerTherm["2012-Q3"],
  gbpPerEur: EXAMPLE_MARKET.gbpPerEur,
  usdPerEur: EXAMPLE_MARKET.usdPerEur,
  coal: coalRows(EXAMPLE_MARKET),
  carbon: carbonRows(EXAMPLE_MARKET),
});

function coalQuartersOf({ coal }: StrikeValues): string[] {
  return coal.map((row) => parseQuarter(row.quarter ?? "") ?? "");
}

export function toInput(values: StrikeValues): Record<string, unknown> {
  const [quarter, coalQuarters] = [parseQuarter(values.quarter) ?? "", coalQuartersOf(values)];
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
  const coalQuarters = coalQuartersOf(values);
  const message = "must be a quarter, such as Q4 2011";
  throwIfAny([
    ...(parseQuarter(values.quarter) ? [] : [{ field: "quarter", message }]),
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
    () => calcStrike(toInput(values)),
  );
}
