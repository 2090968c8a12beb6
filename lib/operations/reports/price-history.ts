import type { IsoDate } from "@/lib/exact/dates";
import type { Table } from "@/lib/files/table";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { roundInput } from "@/lib/ledger/rounds/load-round";
import { fromJson } from "@/lib/platform/db";
import { CELL_COLUMNS, cellRow, DATE_COLUMN, numberColumn } from "@/lib/reports/columns";
import { gridEntries, type Cell, type Grid } from "@/lib/rules/cells";
import { FUEL_NAMES, FUEL_UNITS, FUELS } from "@/lib/rules/formula";
import type { Strike } from "@/lib/rules/strike";
import { operation } from "../operation";
import { readRegister } from "./register";

/** One cell's confirmed price on one day. */
interface PricePoint extends Cell {
  date: IsoDate;
  /** Of the day's prices: above 1 after a correction, which has a reason. */
  version: number;
  reason: string | null;
  superseded: boolean;
  formulaVersion: number;
  strike: Strike;
}

/** Every confirmed price, superseded ones too, by date, version and cell. */
export const getPriceHistory = operation({
  roles: DESK_AND_REGULATORS,
  input: roundInput,
  run: (context, { roundId }) =>
    readRegister(context, roundId, async (tx) => {
      const pricings = await tx.pricing.findMany({
        where: { roundId },
        orderBy: [{ date: "asc" }, { version: "asc" }],
      });
      const prices = pricings.flatMap(({ date, version, reason, formulaVersion, strikes }, index) =>
        gridEntries(fromJson<Grid<Strike>>(strikes)).map(([cell, strike]): PricePoint => ({
          ...{ date, version, reason, formulaVersion, strike },
          ...cell,
          superseded: pricings[index + 1]?.date === date,
        })),
      );
      return { prices };
    }),
});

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
