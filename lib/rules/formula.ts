import type { DecimalText } from "@/lib/exact/decimal";

export const FUELS = ["gas", "coal", "carbon"] as const;
export type Fuel = (typeof FUELS)[number];

export const FUEL_NAMES: Record<Fuel, string> = { gas: "Gas", coal: "Coal", carbon: "Carbon" };

/** The units in which a formula takes each fuel. */
export const FUEL_UNITS: Record<Fuel, string> = { gas: "€/therm", coal: "€/t", carbon: "€/t" };

export interface FormulaTerm {
  coefficient: DecimalText;
  /** One fuel, or two that are multiplied. */
  fuels: Fuel[];
}

/** Section 5.1: a constant plus terms. */
export interface Formula {
  constant: DecimalText;
  terms: FormulaTerm[];
}

/** Section 5.2: the prices, in FUEL_UNITS, for which a set of formulae was made. */
export type FuelRanges = Partial<Record<Fuel, { low: DecimalText; high: DecimalText }>>;

/** 8.125 + 85.31 × gas − 9.40 × gas × gas */
export function describeFormula({ constant, terms }: Formula): string {
  const parts = terms.map(({ coefficient, fuels }) => {
    const sign = coefficient.startsWith("-") ? "−" : "+";
    return `${sign} ${[coefficient.replace(/^[+-]/, ""), ...fuels].join(" × ")}`;
  });
  return [constant, ...parts].join(" ");
}
