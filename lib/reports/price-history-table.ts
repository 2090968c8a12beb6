import type { IsoDate } from "@/lib/exact/dates";
import type { Table } from "@/lib/files/table";
import type { Cell } from "@/lib/rules/cells";
import { FUEL_NAMES, FUEL_UNITS, FUELS } from "@/lib/rules/formula";
import type { Strike } from "@/lib/rules/strike";
import { CELL_COLUMNS, cellRow, DATE_COLUMN, numberColumn } from "./columns";

/** One cell's confirmed price on one day. */
export interface PricePoint extends Cell {
  date: IsoDate;
  /** Of the day's prices: above 1 after a correction, which has a reason. */
  version: number;
  reason: string | null;
  superseded: boolean;
  formulaVersion: number;
  strike: Strike;
}

export function priceHistoryTable(prices: PricePoint[]): Table {
  return {
    title: "Price history",
    columns: [
      DATE_COLUMN,
      ...CELL_COLUMNS,
      numberColumn("strike", "ESTSEM (€/MWh)", 2),
      ...FUELS.map((fuel) => numberColumn(fuel, `${FUEL_NAMES[fuel]} (${FUEL_UNITS[fuel]})`)),
      numberColumn("formulaVersion", "Formulae version", 0),
      { key: "status", label: "Status" },
      { key: "remarks", label: "Remarks" },
    ],
    rows: prices.map(({ date, strike, reason, superseded, formulaVersion, ...cell }) => ({
      date,
      ...cellRow(cell),
      strike: strike.strike,
      ...Object.fromEntries(strike.fuels.map(({ fuel, priceEur }) => [fuel, priceEur])),
      formulaVersion: String(formulaVersion),
      status: superseded ? "Superseded" : "Current",
      remarks: [
        ...strike.fuels.flatMap(({ fallback }) => fallback ?? []),
        ...(reason ? [`Repriced: ${reason}`] : []),
      ].join(" "),
    })),
  };
}
