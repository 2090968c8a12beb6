import { formatPercent } from "@/lib/exact/format";
import type { Column, Row, Table } from "@/lib/files/table";
import { CELL_COLUMNS, cellRow, numberColumn } from "@/lib/reports/columns";
import type { Margin } from "@/lib/settlement/margin";
import { monthName } from "@/lib/settlement/months";
import type { MarginPosition } from "@/lib/settlement/positions";

export const MARGIN_COLUMNS: Column[] = [
  numberColumn("forwardExposure", "Forward (€)", 2),
  numberColumn("receivables", "Receivables (€)", 2),
  numberColumn("exposure", "Exposure (€)", 2),
  numberColumn("coverHeld", "Cover held (€)", 2),
  numberColumn("call", "Call (€)", 2),
  numberColumn("surplus", "Surplus (€)", 2),
];

/** The columns that a phone does without. */
export const MARGIN_PARTS = ["forwardExposure", "receivables"];

export function marginRow({ forwardExposure, receivables, exposure, coverHeld, call, surplus }: Margin): Row {
  return { forwardExposure, receivables, exposure, coverHeld, call, surplus };
}

export function forwardTable({ trades, estsemPercent, forwardExposure }: MarginPosition): Table {
  const working = `(€{strike} − ${formatPercent(estsemPercent)} × €{estsem}) × {mwhLeft} MWh = €{forwardExposure}, to the nearest cent.`;
  return {
    title: "Forward exposure",
    columns: [
      { key: "id", label: "Trade" },
      ...CELL_COLUMNS,
      numberColumn("mw", "MW", 3),
      numberColumn("mwhLeft", "MWh left", 3),
      numberColumn("strike", "Strike (€/MWh)", 2),
      numberColumn("estsem", "ESTSEM (€/MWh)", 2),
      numberColumn("forwardExposure", "Forward exposure (€)", 2, working),
    ],
    rows: trades.filter(({ estsem }) => estsem !== null).map((trade) => ({ ...trade, ...cellRow(trade) })),
    total: { id: "Total", forwardExposure },
  };
}

export function receivablesTable({ months, receivables }: MarginPosition): Table {
  return {
    title: "Receivables",
    note: "Net and paid are positive from the seller to the buyer. The buyer owes what was paid less the net.",
    columns: [
      { key: "month", label: "Month" },
      { key: "through", label: "Up to", type: "date" },
      numberColumn("net", "Net (€)", 2),
      numberColumn("paid", "Paid (€)", 2),
      numberColumn("owed", "Buyer owes (€)", 2),
    ],
    rows: months.map((one) => ({ ...one, month: monthName(one.month) })),
    total: { month: "Total", owed: receivables },
  };
}
