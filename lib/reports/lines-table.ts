import type { Table } from "@/lib/files/table";
import { cellName } from "@/lib/rules/cells";
import { explainAdjustments } from "@/lib/rules/explain";
import type { Line } from "@/lib/rules/line";
import { numberColumn } from "./columns";

export function linesTable(title: string, lines: Line[]): Table {
  return {
    title,
    columns: [
      { key: "cell", label: "Product and quarter" },
      numberColumn("askedPercent", "Asked (%)"),
      numberColumn("percent", "Given (%)"),
      numberColumn("mw", "MW"),
      numberColumn("mwh", "MWh", 3),
      numberColumn("cover", "Cover (€)"),
      { key: "causes", label: "Adjustments" },
    ],
    rows: lines.map((line) => {
      const { askedPercent, percent, mw, mwh, cover } = line;
      return {
        cell: cellName(line),
        askedPercent,
        percent,
        mw,
        mwh,
        cover,
        causes: explainAdjustments(line),
      };
    }),
  };
}
