import { sum } from "@/lib/exact/decimal";
import type { Table } from "@/lib/files/table";
import { gridCells, makeGrid, valueAt } from "@/lib/rules/cells";
import {
  CELL_COLUMNS,
  cellRow,
  gridTable,
  MW_COLUMN,
  MWH_COLUMN,
  numberColumn,
  STRIKE_COLUMN,
  SUPPLIER_COLUMN,
} from "./columns";
import type { DailyFigures } from "./daily-figures";
import type { ReportView } from "./report-view";

type DailyView = ReportView<DailyFigures>;

export function pricingNote({ figures: { pricing }, letterhead }: DailyView): string {
  if (!pricing) return "The day is not priced yet. Its ESTSEM prices follow once the desk confirms it.";
  return [
    `By version ${pricing.formulaVersion} of the formulae, for every product and quarter on offer, traded or not.`,
    ...(pricing.reason
      ? [`Corrected. Reason: ${pricing.reason}${/[.!?]$/.test(pricing.reason) ? "" : "."}`]
      : []),
    ...pricing.fallbacks,
    ...(letterhead.banner ? ["The formulae and the fuel prices are invented."] : []),
  ].join(" ");
}

export function volumesTable({ figures: { volumes, pricing, window }, supplierNames }: DailyView): Table {
  return {
    title: "Volumes by supplier",
    columns: [
      SUPPLIER_COLUMN,
      { key: "supplierId", label: "Code" },
      ...CELL_COLUMNS,
      numberColumn("percent", window === "initial" ? "Of eligibility (%)" : "Of the pool (%)", 2),
      MW_COLUMN,
      MWH_COLUMN,
      STRIKE_COLUMN,
    ],
    rows: volumes.map((volume) => ({
      ...volume,
      ...cellRow(volume),
      supplier: supplierNames[volume.supplierId] ?? volume.supplierId,
      strikeEur: valueAt(pricing?.strikesEur ?? {}, volume) ?? null,
    })),
    total:
      volumes.length > 0
        ? { supplier: "Total", mwh: sum(volumes.map(({ mwh }) => mwh)).toFixed() }
        : undefined,
  };
}

export function dailyTables(view: DailyView): Table[] {
  const { cumulativeMw, dayMw, pricing } = view.figures;
  const prices = pricing?.strikesEur ?? makeGrid(gridCells(dayMw), () => "Not priced");
  return [
    gridTable(
      "Cumulative totals (MW)",
      cumulativeMw,
      3,
      "All suppliers, in both windows, up to and including this day.",
    ),
    gridTable("Traded on the day (MW)", dayMw, 3),
    gridTable("ESTSEM prices (€ per MWh)", prices, 2, pricingNote(view)),
    volumesTable(view),
  ];
}
