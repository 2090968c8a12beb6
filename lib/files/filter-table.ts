import { dec, sum } from "@/lib/exact/decimal";
import { cellType, formatCell } from "./format-cell";
import type { Column, Row, Table } from "./table";

/** Any table whose rows have one of these keys can be narrowed by it, whether or not a column shows it. */
export const FACETS = [
  { key: "date", label: "Day", type: "date" },
  { key: "supplier", label: "Supplier" },
  { key: "product", label: "Product" },
  { key: "quarter", label: "Quarter" },
  { key: "status", label: "Status" },
] as const satisfies Column[];
export type Facet = (typeof FACETS)[number]["key"];

export const FILTER_KEYS = [...FACETS.map(({ key }) => key), "search"] as const;
export type TableFilter = Partial<Record<Facet | "search", string>>;

export function compareCells(column: Column, a: string, b: string): number {
  const [aIsNumber, bIsNumber] = [a, b].map((value) => cellType(column, value) === "number");
  if (aIsNumber && bIsNumber) return dec(a).comparedTo(b);
  if (aIsNumber !== bIsNumber) return aIsNumber ? 1 : -1;
  // "Q4 2011" comes before "Q1 2012".
  const [left = "", right = ""] = [a, b].map((value) =>
    value.replace(/Q([1-4]) (\d{4})/, "$2$1").toLowerCase(),
  );
  return left < right ? -1 : Number(left > right);
}

// A quarter or a day is one term, or "Q1 2011" would find Q1 2012 as traded in 2011.
const TERM = /q[1-4] \d+|\d\d? (?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\b(?: \d{4})?|\S+/g;

function shows(column: Column, row: Row, term: string): boolean {
  const text = formatCell(column, row[column.key]).toLowerCase();
  // "1 Jul" is not "11 Jul".
  if (/^\d\d? /.test(term)) return ` ${text}`.includes(` ${term}`);
  return text.includes(term) || (column.type === "number" && text.replaceAll(",", "").includes(term));
}

/** The rows that have each chosen value, and show every term of the search in some column. */
export function matchingRows({ columns, rows }: Table, filter: TableFilter): Row[] {
  const terms = filter.search?.toLowerCase().replace(/\s+/g, " ").match(TERM) ?? [];
  const chosen = FACETS.filter(({ key }) => filter[key]);
  if (terms.length === 0 && chosen.length === 0) return rows;
  return rows.filter(
    (row) =>
      chosen.every(({ key }) => row[key] === filter[key]) &&
      terms.every((term) => columns.some((column) => shows(column, row, term))),
  );
}

/** "Baseload, Q1 2012, containing “late”". Empty if nothing is chosen. */
export function describeFilter(filter: TableFilter): string {
  const search = filter.search?.trim();
  return [...FACETS.map((facet) => formatCell(facet, filter[facet.key])), search && `containing “${search}”`]
    .filter(Boolean)
    .join(", ");
}

function figuresIn(column: Column, rows: Row[]): string[] {
  return rows.map((row) => row[column.key] ?? "").filter((value) => cellType(column, value) === "number");
}

/** A total that is not its column's sum, such as a mean or a share, cannot be had for some rows and is left out. */
function totalFor(column: Column, { rows: all, total = {} }: Table, rows: Row[]): string | null {
  const stated = total[column.key];
  if (stated === undefined) return null;
  if (column.type !== "number") return stated;
  const figures = figuresIn(column, rows);
  // A total is null while some row lacks its figure. These rows may all have theirs.
  const isSum =
    stated === null
      ? figures.length === rows.length
      : cellType(column, stated) === "number" && sum(figuresIn(column, all)).eq(stated);
  return isSum ? sum(figures).toFixed() : null;
}

/** Some of a table's rows, with their own totals, and a note that says which they are. */
export function withRows(table: Table, rows: Row[], which: string): Table {
  if (rows.length === table.rows.length) return table;
  return {
    ...table,
    note: [table.note, `Only some rows: ${which}.`].filter(Boolean).join(" "),
    rows,
    total:
      table.total &&
      Object.fromEntries(table.columns.map((column) => [column.key, totalFor(column, table, rows)])),
  };
}
