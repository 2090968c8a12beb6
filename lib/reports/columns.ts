import type { Column, Row, Table } from "@/lib/files/table";
import { gridCells, PRODUCT_NAMES, quarterName, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";

export const SUPPLIER_COLUMN: Column = { key: "supplier", label: "Supplier" };
export const DATE_COLUMN: Column = { key: "date", label: "Trading day", type: "date" };
export const CELL_COLUMNS: Column[] = [
  { key: "product", label: "Product" },
  { key: "quarter", label: "Quarter" },
];

export function numberColumn(key: string, label: string, places?: number, working?: string): Column {
  return { key, label, type: "number", places, working };
}

export const MW_COLUMN: Column = numberColumn("mw", "Quantity (MW)", 3);
export const MWH_COLUMN: Column = numberColumn("mwh", "Energy (MWh)", 3);
export const STRIKE_COLUMN: Column = numberColumn("strikeEur", "Strike (€/MWh)", 2);

/** For rows with `mwh` and `strikeEur`. */
export const NOTIONAL_COLUMN: Column = numberColumn(
  "notionalEur",
  "Notional (€)",
  2,
  "{mwh} MWh × €{strikeEur} strike price = €{notionalEur}, to the nearest cent.",
);

export function cellRow({ product, quarter }: Cell): Row {
  return { product: PRODUCT_NAMES[product], quarter: quarterName(quarter) };
}

/** Products down and quarters across, as on the subscription form. */
export function gridTable(title: string, grid: Grid, places: number, note?: string): Table {
  const cells = gridCells(grid);
  const quarters = quartersOf(cells);
  return {
    title,
    note,
    columns: [
      { key: "product", label: "Product" },
      ...quarters.map((quarter) => numberColumn(quarter, quarterName(quarter), places)),
    ],
    rows: [...new Set(cells.map(({ product }) => product))].map((product) => ({
      product: PRODUCT_NAMES[product],
      ...Object.fromEntries(
        quarters.map((quarter) => [quarter, valueAt(grid, { product, quarter }) ?? "n/a"]),
      ),
    })),
  };
}
