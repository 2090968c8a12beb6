import { productsOf } from "@/components/ui/cell-grid";
import { isInputError } from "@/lib/exact/input-error";
import { conventionOf, looksLikeNumber, parseNumber, type DecimalMark } from "@/lib/files/parse/number";
import { isBlank, quote } from "@/lib/files/parse/text";
import { cellKey, cellName, hasCell, PRODUCT_NAMES, quarterName, type Cell } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";
import { axesOf, layoutOf, refuse, type BlockLayout, type Label } from "./block-layout";

interface Placed {
  values: [Cell, string][];
  /** If there are any, nothing is placed. */
  problems: string[];
  /** What had to be assumed. */
  notice?: string;
}

const UNITS = /€ ?\/ ?MWh|\bMWh?\b|%/gi;

function checkUnit(captions: string[], unit: string): void {
  const unitsIn = (text: string): string[] =>
    text
      .toLowerCase()
      .match(UNITS)
      ?.map((one) => one.replaceAll(" ", "")) ?? [];
  const [own] = unitsIn(unit);
  const other = captions.find((text) => own && unitsIn(text).length > 0 && !unitsIn(text).includes(own));
  if (other) refuse(`The block says ${quote(other)}, and this grid is in ${unit}.`);
}

/** A number with its unit stays as it was copied, so that the field's own check can judge it. */
function cleaned(text: string, decimalMark: DecimalMark | undefined): string {
  if (isBlank(text)) return "";
  if (!looksLikeNumber(text))
    refuse(`${quote(text)} is not a figure, nor a product or a quarter in a heading’s place.`);
  const number = parseNumber(text, { decimalMark });
  return "value" in number ? number.value : text;
}

/** Beside 12,5 the figure 1.250 is not one and a quarter. */
function decimalMarkOf(figures: string[][]): DecimalMark | undefined {
  const marks = new Set(
    figures
      .flat()
      .map(conventionOf)
      .map((one) => (one && one !== "either" ? one.mark : null)),
  );
  return marks.has("comma") && !marks.has("point") ? "comma" : undefined;
}

/** What some labels name between them, which must be the same for all. */
function axesNamed(labels: Label[] | null, what: string): string {
  const [axes = "", other] = new Set(labels?.map(axesOf).filter(Boolean));
  if (other) refuse(`The ${what} mix products and quarters. Give each figure one of each.`);
  return axes;
}

/** Labels for lines that have none: in the grid's order from the cell in focus, or from its edge if they fill it. */
function runOf(axis: keyof Cell, count: number, at: Cell, cells: Cell[], fromEdge: boolean): Label[] {
  const all: string[] = axis === "product" ? productsOf(cells) : quartersOf(cells);
  const start = fromEdge && count === all.length ? 0 : all.indexOf(at[axis]);
  return all.slice(start, start + count).map((value) => ({ [axis]: value }));
}

function describeRun(lines: string, run: Label[]): string {
  const names = run.map(({ product, quarter = "" }) =>
    product ? PRODUCT_NAMES[product] : quarterName(quarter),
  );
  return `The block does not name its ${lines}, so they were taken as ${names.join(", ")}.`;
}

/** A label for each row and column, such that a figure's two give its cell. */
function labelled(
  { figures, headings, names }: BlockLayout,
  at: Cell,
  cells: Cell[],
): { down: Label[]; across: Label[]; notice?: string } {
  const [rows, columns] = [figures.length, figures.reduce((most, row) => Math.max(most, row.length), 0)];
  const [headed, named] = [axesNamed(headings, "headings"), axesNamed(names, "row names")];
  if (headed && named && (headed.includes(named) || named.includes(headed)))
    refuse("The headings and the row names must give a product and a quarter between them.");
  const rest = (axes: string, count: number): Label[] =>
    axes.includes(",")
      ? Array<Label>(count).fill({})
      : runOf(axes === "product" ? "quarter" : "product", count, at, cells, true);
  if (headings && names) return { down: names, across: headings };
  if (headings) {
    const down = rest(headed, rows);
    return { down, across: headings, notice: headed.includes(",") ? undefined : describeRun("rows", down) };
  }
  if (names) {
    const across = rest(named, columns);
    return { down: names, across, notice: named.includes(",") ? undefined : describeRun("columns", across) };
  }
  return {
    down: runOf("product", rows, at, cells, false),
    across: runOf("quarter", columns, at, cells, false),
  };
}

function place(layout: BlockLayout, at: Cell, cells: Cell[]): Placed {
  const { down, across, notice } = labelled(layout, at, cells);
  const decimalMark = decimalMarkOf(layout.figures);
  const values = new Map<string, [Cell, string]>();
  const problems: string[] = [];
  layout.figures.forEach((row, rowAt) => {
    row.forEach((copied, columnAt) => {
      const value = cleaned(copied, decimalMark);
      const { product, quarter } = { ...down[rowAt], ...across[columnAt] };
      const cell = product && quarter ? { product, quarter } : null;
      if (cell && hasCell(cells, cell)) {
        const [, earlier] = values.get(cellKey(cell)) ?? [];
        if (earlier && value && earlier !== value)
          problems.push(`${cellName(cell)} has two figures, ${quote(earlier)} and ${quote(value)}.`);
        else if (!earlier) values.set(cellKey(cell), [cell, value]);
      } else if (!/^[^1-9]*$/.test(value)) {
        const unnamed = down[rowAt] && across[columnAt];
        problems.push(
          cell
            ? `${cellName(cell)} is not on offer, and the block has ${quote(copied)} there.`
            : `${quote(copied)} ${unnamed ? "has no product or no quarter to go by" : "falls outside the grid"}.`,
        );
      }
    });
  });
  return problems.length > 0 ? { values: [], problems } : { values: [...values.values()], problems, notice };
}

/**
 * Lays text copied from a spreadsheet over a grid in `unit`: by its headings and row names if it has them, and
 * otherwise from a cell. Every figure but zero gets a cell of its own, or nothing is placed.
 */
export function placeBlock(text: string, at: Cell, cells: Cell[], unit: string): Placed {
  try {
    const layout = layoutOf(text);
    checkUnit(layout.captions, unit);
    return place(layout, at, cells);
  } catch (error) {
    if (!isInputError(error)) throw error;
    return { values: [], problems: error.problems.map(({ message }) => message) };
  }
}
