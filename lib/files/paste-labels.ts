// Gives a pasted block the products or quarters that it lacks, from the grid on screen.
import { InputError } from "@/lib/exact/input-error";
import { PRODUCT_NAMES, PRODUCTS, quarterName, type Cell } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";
import type { GridLayout } from "./layouts";
import { isCellLabel, parseCellLabel } from "./parse/labels";
import { looksLikeNumber } from "./parse/number";
import { foldText, headingKey, isBlank, quote } from "./parse/text";
import { rowsOf, withHeadings, type PastedSheet } from "./paste-sheet";
import type { Reading } from "./reading";
import { placeName, recast, type Position, type RecastRow, type Sheet } from "./sheet";

/** A product and quarter grid on screen. */
export interface PasteGrid {
  cells: Cell[];
  /** The cell in focus. */
  at: Cell;
  /** As the grid shows it: "% of eligibility", "MW", "MWh" or "€/MWh". */
  unit: string;
}

type Axis = keyof Cell;

/** Where a block's figures start, and what its own headings and row names give. */
interface Shape {
  top: number;
  left: number;
  width: number;
  across: Axis[];
  down: Axis[];
}

/** What the screen supplies. Null where the block has its own. */
interface Supplied {
  rowNames: string[] | null;
  headings: string[] | null;
}

const YEAR = /^20(0[1-9]|[1-9]\d)$/;

function axesIn(texts: string[]): Axis[] {
  // "Q4" may have its year in another cell.
  const named = texts.map((text) => (/^q[1-4]$/i.test(text) ? { quarter: text } : parseCellLabel(text)));
  return (["product", "quarter"] as const).filter((axis) => named.some((label) => axis in label));
}

function shapeOf({ rows }: PastedSheet): Shape {
  const left = rows
    .filter((row) => row.some(looksLikeNumber))
    .reduce((most, row) => Math.max(most, row.findLastIndex((text) => axesIn([text]).length > 0) + 1), 0);
  const isNamedRow = (row: string[]): boolean =>
    row.length > left && axesIn(row.slice(0, left)).length > 0 && axesIn(row.slice(left)).length === 0;
  const top =
    left > 0
      ? Math.max(0, rows.findIndex(isNamedRow))
      : rows.findLastIndex((row) => axesIn(row).length > 0) + 1;
  const width = rows.slice(top).reduce((most, row) => Math.max(most, row.length), 0) - left;
  return {
    top,
    left,
    width,
    across: axesIn(rows.slice(0, top).flat()),
    down: axesIn(rows.slice(top).flat()),
  };
}

/** In the grid's order: from the cell in focus, or from the grid's edge if a block with some labels fills it. */
function namesFor(axis: Axis, count: number, { cells, at }: PasteGrid, mayFill: boolean): string[] {
  const products = PRODUCTS.filter((product) => cells.some((cell) => cell.product === product));
  const [all, own] =
    axis === "product"
      ? [products.map((product) => PRODUCT_NAMES[product]), PRODUCT_NAMES[at.product]]
      : [quartersOf(cells).map(quarterName), quarterName(at.quarter)];
  const start = mayFill && count === all.length ? 0 : all.indexOf(own);
  return all.slice(start, start + count);
}

/** With supplied labels any number would pass for a figure, so the block may hold nothing else. */
function checkFit(
  sheet: PastedSheet,
  { top, left, across, down }: Shape,
  { rowNames, headings }: Supplied,
  layout: GridLayout,
  reading: Reading,
): void {
  const figures = sheet.rows.slice(top).map((row) => row.slice(left));
  const edges = [figures[0] ?? [], figures.map(([first = ""]) => first)].map((edge) => edge.filter(Boolean));
  const [year] = edges.find((edge) => edge.length > 1 && edge.every((text) => YEAR.test(text))) ?? [];
  if (year && ![...across, ...down].includes("quarter"))
    reading.problem("", `${year} looks like a year. Head the figures with quarters, such as Q4 ${year}.`);

  function faultOf(text: string, row: number, column: number): string | false {
    const isCaption = layout.valueHeading.test(headingKey(text)) && !layout.wrongUnit.test(foldText(text));
    if (row < 0)
      return headings !== null && !isCaption && `is not a product, a quarter or ${layout.unit.name}`;
    if (rowNames && !looksLikeNumber(text)) return "is not a figure, a product or a quarter";
    const isOutside = row >= (rowNames?.length ?? Infinity) || column >= (headings?.length ?? Infinity);
    return isOutside && /[1-9]/.test(text) && "falls outside the grid";
  }
  sheet.rows.forEach((texts, row) =>
    texts.forEach((text, column) => {
      const fault = column >= left && !isBlank(text) && faultOf(text, row - top, column - left);
      if (fault) reading.problem(placeName(sheet, row, column), `${quote(text)} ${fault}`);
    }),
  );
  if (reading.hasProblems) throw reading.refusal();
}

function movedRight({ row, cells }: RecastRow, name: string): RecastRow {
  const sources = cells.map((_, column): Position => [row, column]);
  return { row, cells: [name, ...cells], sources: [undefined, ...sources] };
}

/** A block that names every figure may still lack the corner of its headings, or the headings of its list. */
function withOwnLabels(sheet: PastedSheet, { top, left, width }: Shape, layout: GridLayout): Sheet {
  const [first = [], lines] = [sheet.rows[0], rowsOf(sheet)];
  if (top === 0) {
    const kinds = first.map((text) => (axesIn([text])[0] === "product" ? "Product" : "Quarter"));
    return recast(sheet, withHeadings(lines, 0, [...kinds.slice(0, left), layout.valueLabel]));
  }
  const lacksCorner = top === 1 && left === 1 && first.length === width && isCellLabel(first[0] ?? "");
  return lacksCorner ? recast(sheet, lines.with(0, movedRight({ row: 0, cells: first }, ""))) : sheet;
}

/** The block as a file would have it. */
export function labelled(sheet: PastedSheet, grid: PasteGrid, layout: GridLayout, reading: Reading): Sheet {
  const shape = shapeOf(sheet);
  const { top, left, width, across, down } = shape;
  // A file may number its rows or have a number in its title, but in a block such a number is more likely a figure.
  const stray = sheet.rows
    .flatMap((texts, row) => (row < top ? texts : texts.slice(0, left)))
    .find((text) => looksLikeNumber(text) && !YEAR.test(text));
  if (stray)
    throw InputError.at(
      "",
      `${quote(stray)} has no label before it. Products and quarters must stand above the figures or to their left.`,
    );
  if (down.length === 2 || (across.length > 0 && down.length > 0)) return withOwnLabels(sheet, shape, layout);

  const [height, isLabelled] = [sheet.rows.length - top, across.length + down.length > 0];
  const rowNames =
    down.length > 0 || across.length === 2
      ? null
      : namesFor(across.includes("product") ? "quarter" : "product", height, grid, isLabelled);
  const headings =
    across.length > 0
      ? null
      : namesFor(down.includes("quarter") ? "product" : "quarter", width, grid, isLabelled);
  checkFit(sheet, shape, { rowNames, headings }, layout, reading);
  const taken = rowNames ?? headings;
  if (isLabelled && taken)
    reading.notice(
      `The block does not name its ${rowNames ? "rows" : "columns"}, so they were taken as ${taken.join(", ")}.`,
    );

  const fitted = rowsOf(sheet)
    .slice(0, top + (rowNames?.length ?? height))
    .map(({ row, cells }) => ({ row, cells: cells.slice(0, left + (headings?.length ?? cells.length)) }));
  const named = rowNames ? fitted.map((line) => movedRight(line, rowNames[line.row - top] ?? "")) : fitted;
  const corner = Array<string>(rowNames ? 1 : left).fill("");
  return recast(sheet, headings ? withHeadings(named, top, [...corner, ...headings]) : named);
}
