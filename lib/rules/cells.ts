import { dateParts, makeDate, type IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";

export const PRODUCTS = ["baseload", "mid-merit", "peak"] as const;
export type Product = (typeof PRODUCTS)[number];

export const PRODUCT_NAMES: Record<Product, string> = {
  baseload: "Baseload",
  "mid-merit": "Mid-Merit",
  peak: "Peak",
};

/** A delivery quarter, such as 2011-Q4. Two of them compare as text. */
export type Quarter = string;

/** One product in one quarter. */
export interface Cell {
  product: Product;
  quarter: Quarter;
}

export type Grid<Value = DecimalText> = Partial<Record<Product, Record<Quarter, Value>>>;

export function isQuarter(text: string): boolean {
  return /^(19[7-9]|2\d\d)\d-Q[1-4]$/.test(text);
}

export function quarterOf(date: IsoDate): Quarter {
  const { year, month } = dateParts(date);
  return `${year}-Q${Math.ceil(month / 3)}`;
}

export function quarterYear(quarter: Quarter): number {
  return Number(quarter.slice(0, 4));
}

export function quarterDates(quarter: Quarter): { first: IsoDate; last: IsoDate } {
  const firstMonth = Number(quarter.slice(6)) * 3 - 2;
  const year = quarterYear(quarter);
  return { first: makeDate(year, firstMonth, 1), last: makeDate(year, firstMonth + 3, 0) };
}

/** Q4 2011 */
export function quarterName(quarter: Quarter): string {
  return `${quarter.slice(5)} ${quarter.slice(0, 4)}`;
}

/** Baseload Q4 2011 */
export function cellName({ product, quarter }: Cell): string {
  return `${PRODUCT_NAMES[product]} ${quarterName(quarter)}`;
}

/** The cell's path within a grid, which is also its key in a map and its field in a form. */
export function cellKey({ product, quarter }: Cell): string {
  return `${product}.${quarter}`;
}

export function hasCell(cells: readonly Cell[], { product, quarter }: Cell): boolean {
  return cells.some((cell) => cell.product === product && cell.quarter === quarter);
}

export function valueAt<Value>(grid: Grid<Value>, { product, quarter }: Cell): Value | undefined {
  return grid[product]?.[quarter];
}

/** In the order of the subscription form: by product, then by quarter. */
export function gridEntries<Value>(grid: Grid<Value>): [Cell, Value][] {
  return PRODUCTS.flatMap((product) =>
    Object.entries(grid[product] ?? {})
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([quarter, value]): [Cell, Value] => [{ product, quarter }, value]),
  );
}

export function gridCells(grid: Grid<unknown>): Cell[] {
  return gridEntries(grid).map(([cell]) => cell);
}

/** A grid with a value for each item, which may be a cell or anything that has one. Undefined leaves it out. */
export function makeGrid<Item extends Cell, Value>(
  items: readonly Item[],
  valueOf: (item: Item) => Value | undefined,
): Grid<Value> {
  const grid: Grid<Value> = {};
  for (const item of items) {
    const value = valueOf(item);
    if (value !== undefined) (grid[item.product] ??= {})[item.quarter] = value;
  }
  return grid;
}
