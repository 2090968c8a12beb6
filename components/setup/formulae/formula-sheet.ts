import { canonicalJson } from "@/lib/exact/canonical";
import type { Problem } from "@/lib/exact/input-error";
import { cellKey, gridEntries, makeGrid, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import { FUEL_NAMES, FUELS, type Formula, type Fuel } from "@/lib/rules/formula";

/**
 * Formulae as the regulators print them: a row for each cell, and a column for the constant and each term.
 * A term's column is named by its fuels, as "gas-coal". Two like terms are rounded apart (section 5.1), so a
 * second one has a column of its own, "gas-coal_2".
 */
export type FormulaSheet = Grid<Record<string, string | undefined>>;

export const CONSTANT = "constant";

/** Every fuel, then every product of two. */
export const TERM_KINDS: string[] = [
  ...FUELS,
  ...FUELS.flatMap((first, index) => FUELS.slice(index).map((second) => `${first}-${second}`)),
];

const USUAL_COLUMNS = ["gas", "gas-gas", "coal", "carbon"];

function fuelsOf(column: string): Fuel[] {
  return column.replace(/_\d+$/, "").split("-") as Fuel[];
}

/** Gas × Coal */
export function columnName(column: string): string {
  if (column === CONSTANT) return "Constant";
  const name = fuelsOf(column)
    .map((fuel) => FUEL_NAMES[fuel])
    .join(" × ");
  return name + column.replace(/^[^_]+/, "").replace(/_(\d+)/, " ($1)");
}

/** The column for one more term of a kind, beside those taken. */
export function freeColumn(kind: string, taken: string[]): string {
  const like = taken.filter((column) => fuelsOf(column).join("-") === kind).length;
  return like === 0 ? kind : `${kind}_${like + 1}`;
}

export function toRow({ constant, terms }: Formula): Record<string, string> {
  const row: Record<string, string> = { [CONSTANT]: constant };
  for (const { coefficient, fuels } of terms) {
    const kind = fuels.toSorted((a, b) => FUELS.indexOf(a) - FUELS.indexOf(b)).join("-");
    row[freeColumn(kind, Object.keys(row))] = coefficient;
  }
  return row;
}

/** The term columns that these formulae use, in their own order. */
export function columnsOf(formulae: Grid<Formula>): string[] {
  const used = new Set(gridEntries(formulae).flatMap(([, formula]) => Object.keys(toRow(formula))));
  used.delete(CONSTANT);
  return used.size > 0 ? [...used] : USUAL_COLUMNS;
}

export function toSheet(cells: Cell[], formulae: Grid<Formula>): FormulaSheet {
  const blank = Object.fromEntries([CONSTANT, ...columnsOf(formulae)].map((column) => [column, ""]));
  return makeGrid(cells, (cell) => {
    const formula = valueAt(formulae, cell);
    return { ...blank, ...(formula && toRow(formula)) };
  });
}

export interface ReadSheet {
  formulae: Grid<Formula>;
  /** Moves a problem from a formula's term to the column where that was typed. */
  place: (problem: Problem) => Problem;
}

/** A blank coefficient is no term, and a blank row no formula. A row that is unchanged gives its formula back as it was. */
export function readSheet(
  cells: Cell[],
  columns: string[],
  sheet: FormulaSheet,
  before: Grid<Formula>,
): ReadSheet {
  const places = new Map<string, string>();
  const formulae = makeGrid(cells, (cell): Formula | undefined => {
    const typed = (column: string): string => valueAt(sheet, cell)?.[column]?.trim() ?? "";
    const terms = columns.filter(typed).map((column, index) => {
      places.set(
        `formulae.${cellKey(cell)}.terms.${index}.coefficient`,
        `formulae.${cellKey(cell)}.${column}`,
      );
      return { coefficient: typed(column), fuels: fuelsOf(column) };
    });
    if (terms.length === 0 && !typed(CONSTANT)) return undefined;
    const formula = { constant: typed(CONSTANT), terms };
    const old = valueAt(before, cell);
    return old && canonicalJson(toRow(old)) === canonicalJson(toRow(formula)) ? old : formula;
  });
  return {
    formulae,
    place: (problem) => ({ ...problem, field: places.get(problem.field) ?? problem.field }),
  };
}
