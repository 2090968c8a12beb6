import { present } from "@/lib/exact/collections";
import { dec, fixed, sum, type DecimalText } from "@/lib/exact/decimal";
import { isInputError, throwIfAny, type Problem } from "@/lib/exact/input-error";
import { cellName, makeGrid, valueAt, type Cell, type Grid } from "./cells";
import { FUELS, type Formula, type FormulaTerm } from "./formula";
import { fuelPrice, type FuelPrice, type PriceRequest } from "./fuel-prices";

export interface WorkedTerm extends FormulaTerm {
  pricesEur: DecimalText[];
  unrounded: DecimalText;
  rounded: DecimalText;
}

/** A strike price in €/MWh, with its working. */
export interface Strike {
  strike: DecimalText;
  /** Each term, rounded, in the formula's order. */
  terms: DecimalText[];
  constant: DecimalText;
  fuels: FuelPrice[];
  workedTerms: WorkedTerm[];
  unrounded: DecimalText;
}

/** Section 5.1. Throws an InputError that names each quote that the formula needs and the market lacks. */
export function strikePrice(formula: Formula, request: PriceRequest): Strike {
  const needed = FUELS.filter((fuel) => formula.terms.some((term) => term.fuels.includes(fuel)));
  const results = needed.map((fuel) => fuelPrice(fuel, request));
  throwIfAny(results.flatMap((result) => (Array.isArray(result) ? result : [])));
  const fuels = results.flatMap((result) => (Array.isArray(result) ? [] : result));

  const workedTerms = formula.terms.map((term): WorkedTerm => {
    const pricesEur = term.fuels.map(
      (fuel) =>
        present(
          fuels.find((price) => price.fuel === fuel),
          fuel,
        ).priceEur,
    );
    const product = pricesEur.reduce((total, price) => total.times(price), dec(term.coefficient));
    return { ...term, pricesEur, unrounded: product.toFixed(), rounded: fixed(product, 2) };
  });
  const terms = workedTerms.map((term) => term.rounded);
  const total = sum([formula.constant, ...terms]);
  return {
    strike: fixed(total, 2),
    terms,
    constant: formula.constant,
    fuels,
    workedTerms,
    unrounded: total.toFixed(),
  };
}

export interface DayStrikes {
  /** The cells that could be priced. */
  strikes: Grid<Strike>;
  /** What keeps the others unpriced, each said once. */
  missing: string[];
}

/** Every cell on offer, traded or not (section 6.3). */
export function priceCells(
  cells: Cell[],
  formulae: Grid<Formula>,
  day: Omit<PriceRequest, "quarter">,
): DayStrikes {
  const problems: Problem[] = [];
  const strikes = makeGrid(cells, (cell) => {
    const formula = valueAt(formulae, cell);
    try {
      if (formula) return strikePrice(formula, { ...day, quarter: cell.quarter });
      problems.push({ field: "formula", message: `The formula for ${cellName(cell)} is missing` });
    } catch (error) {
      if (!isInputError(error)) throw error;
      problems.push(...error.problems);
    }
    return undefined;
  });
  return { strikes, missing: [...new Set(problems.map(({ message }) => message))] };
}
