import type { Grid } from "@/lib/rules/cells";
import type { Formula, FuelRanges } from "@/lib/rules/formula";

function formula(constant: string, gas: string, gasSquared: string, coal: string, carbon: string): Formula {
  return {
    constant,
    terms: [
      { coefficient: gas, fuels: ["gas"] },
      { coefficient: gasSquared, fuels: ["gas", "gas"] },
      { coefficient: coal, fuels: ["coal"] },
      { coefficient: carbon, fuels: ["carbon"] },
    ],
  };
}

/** Invented: the rulebook has no coefficients. With the sample's quotes for 15 June 2011 they give its baseline matrix. */
export const SAMPLE_FORMULAE: Grid<Formula> = {
  baseload: {
    "2011-Q4": formula("12.93", "77.34", "-8.38", "0.0302", "0.3623"),
    "2012-Q1": formula("9.03", "79.40", "-8.60", "0.0310", "0.3720"),
    "2012-Q2": formula("6.60", "81.46", "-8.82", "0.0318", "0.3817"),
    "2012-Q3": formula("8.97", "78.37", "-8.49", "0.0306", "0.3672"),
  },
  "mid-merit": {
    "2011-Q4": formula("13.59", "88.03", "-9.42", "0.0274", "0.3961"),
    "2012-Q1": formula("12.73", "84.64", "-9.06", "0.0263", "0.3808"),
    "2012-Q2": formula("9.46", "86.90", "-9.30", "0.0270", "0.3910"),
    "2012-Q3": formula("8.28", "89.16", "-9.54", "0.0277", "0.4012"),
  },
  peak: {
    "2011-Q4": formula("31.34", "102.85", "-11.65", "0.0188", "0.4224"),
    "2012-Q1": formula("16.73", "105.55", "-11.95", "0.0192", "0.4336"),
  },
};

export const SAMPLE_RANGES: FuelRanges = {
  gas: { low: "0.50", high: "1.05" },
  coal: { low: "60", high: "120" },
  carbon: { low: "8", high: "25" },
};
