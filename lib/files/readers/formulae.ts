import { dec } from "@/lib/exact/decimal";
import { cellName, type Cell } from "@/lib/rules/cells";
import { FUEL_NAMES, FUEL_UNITS, FUELS, type Formula, type Fuel } from "@/lib/rules/formula";
import { notInUnit } from "../labels/units";
import type { Field, ListLayout } from "../layouts";
import { openSheets } from "../open-file";
import { parseProduct, parseQuarter } from "../parse/labels";
import { namesNonEuroPrice } from "../parse/units";
import type { ReadOptions, ReadResult } from "../read-options";
import { Reading } from "../reading";
import { DistinctRows } from "../rows/distinct";
import { findLists } from "../rows/list";

export interface FormulaRow extends Cell {
  formula: Formula;
}

const OTHER_NAMES: Record<Fuel, string[]> = {
  gas: ["NG", "Natural gas"],
  coal: ["CL"],
  carbon: ["CO2", "EUA"],
};

function namesOf(fuel: Fuel): string[] {
  return [FUEL_NAMES[fuel], ...OTHER_NAMES[fuel]];
}

function productNames(a: Fuel, b: Fuel): string[] {
  const pairs = namesOf(a).flatMap((x) =>
    namesOf(b).flatMap((y) => [`${x} ${y}`, `${y} ${x}`, `${x} x ${y}`, `${y} x ${x}`]),
  );
  return a === b
    ? [...pairs, ...namesOf(a).flatMap((name) => [`${name}²`, `${name}^2`, `${name} squared`, `${name} sq`])]
    : pairs;
}

/** Each fuel alone, then each product of two. */
export const FORMULA_TERMS: { label: string; fuels: Fuel[]; names: string[] }[] = [
  ...FUELS.map((fuel) => ({ fuels: [fuel], names: namesOf(fuel) })),
  ...FUELS.flatMap((a, i) => FUELS.slice(i).map((b) => ({ fuels: [a, b], names: productNames(a, b) }))),
].map((term) => ({ ...term, label: term.fuels.map((fuel) => FUEL_NAMES[fuel]).join(" × ") }));

const LAYOUT: ListLayout<string> = {
  fields: {
    product: { label: "Product", aliases: ["Load type"], required: true, grouping: true },
    quarter: { label: "Quarter", aliases: ["Delivery quarter", "Period"], required: true, grouping: true },
    constant: {
      label: "Constant",
      aliases: ["Intercept", "Const", "Constant term"],
      unit: { name: "€/MWh", wrong: /([£$]|gbp|usd) ?(\/|per) ?mwh|(\/|per) ?kwh/ },
    },
    ...Object.fromEntries(
      FORMULA_TERMS.map(({ label, names }): [string, Field] => [
        label,
        { label, aliases: names.flatMap((name) => [name, `${name} coefficient`]) },
      ]),
    ),
  },
  accepts: (has) => has("constant") && FORMULA_TERMS.some(({ label }) => has(label)),
  expected:
    "the columns Product, Quarter, Constant and a coefficient for each term, such as Gas or Gas × Gas",
};

function canonical({ constant, terms }: Formula): string {
  return [
    dec(constant).toFixed(),
    ...terms.map(({ coefficient, fuels }) => `${dec(coefficient).toFixed()} ${fuels.join()}`),
  ].join(";");
}

/** A formula to a row, and a term to a column. A blank coefficient is a term that the formula lacks. */
export function readFormulae(bytes: Uint8Array, options: ReadOptions = {}): ReadResult<FormulaRow> {
  const reading = new Reading(options);
  const distinct = new DistinctRows<FormulaRow>(
    reading,
    (a, b) => canonical(a.formula) === canonical(b.formula),
  );
  for (const list of findLists(openSheets(bytes, options), LAYOUT, reading)) {
    // A term left out in silence would change every strike.
    list.refuseUnreadFigures("a term, such as Gas or Gas × Gas");
    const columnOf = ({ label }: { label: string }): number => list.columns[label] ?? 0;
    // A coefficient for pence a therm is a hundredth of the one for euros, or thereabouts.
    for (const { label, fuels } of FORMULA_TERMS) {
      const column = list.columns[label];
      const heading = column === undefined ? "" : list.headingOf(column);
      const units = [...new Set(fuels.map((fuel) => FUEL_UNITS[fuel]))].join(" and ");
      if (namesNonEuroPrice(heading)) list.cells.problem(list.headingRow, column, notInUnit(heading, units));
    }
    const inFileOrder = FORMULA_TERMS.toSorted((a, b) => columnOf(a) - columnOf(b));
    for (const row of list.rows) {
      const product = row.label("product", parseProduct, "a product (Baseload, Mid-Merit or Peak)");
      const quarter = row.label("quarter", parseQuarter, "a quarter, such as Q4 2011");
      const name = product && quarter ? cellName({ product, quarter }) : "";
      const constant = row.number("constant", { name, unit: { name: "€/MWh", pattern: /^€?(\/mwh)?$/ } });
      const terms = inFileOrder.flatMap(({ label, fuels }) => {
        const coefficient = row.number(label, { name });
        return coefficient === null ? [] : [{ coefficient, fuels }];
      });
      if (!row.has("constant") && FORMULA_TERMS.some(({ label }) => row.has(label)))
        row.problem("constant", "Constant is missing: write 0 for none");
      else if (!row.has("constant")) reading.notice(`${row.place()} was left out: it has no formula.`);
      if (!product || !quarter || constant === null) continue;
      distinct.add(name, { product, quarter, formula: { constant, terms } }, row.place());
    }
  }
  return reading.finish(distinct.rows, "formulae");
}
