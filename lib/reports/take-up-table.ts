import type { DecimalText } from "@/lib/exact/decimal";
import type { Table } from "@/lib/files/table";
import { gridEntries, type Grid } from "@/lib/rules/cells";
import { CELL_COLUMNS, cellRow, numberColumn } from "./columns";

export interface CellStanding {
  /** For a new entrant, its entitlement. */
  eligibilityMw: DecimalText;
  /** In the initial window. */
  takenPercent: DecimalText;
  takenMw: DecimalText;
  leftPercent: DecimalText;
  leftMw: DecimalText;
  supplementalMw: DecimalText;
  coverEur: DecimalText;
}

export function ownTakeUpTable(cells: Grid<CellStanding>, newEntrant: boolean): Table {
  return {
    title: "Take-up",
    columns: [
      ...CELL_COLUMNS,
      numberColumn("eligibilityMw", newEntrant ? "Entitlement (MW)" : "Eligibility (MW)", 3),
      numberColumn("takenPercent", "Taken (%)"),
      numberColumn("takenMw", "Taken (MW)", 3),
      numberColumn("supplementalMw", "From the pool (MW)", 3),
      numberColumn("coverEur", "Cover used (€)", 2),
    ],
    rows: gridEntries(cells).map(([cell, held]) => ({ ...held, ...cellRow(cell) })),
  };
}
