import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import type { Table } from "@/lib/files/table";
import type { Cell } from "@/lib/rules/cells";
import type { Refusal } from "@/lib/rules/election";
import { ADJUSTMENT_NAMES, REFUSAL_NAMES, type LineOutcome } from "@/lib/rules/explain";
import type { Adjustment } from "@/lib/rules/line";
import { CELL_COLUMNS, cellRow, DATE_COLUMN, MW_COLUMN, numberColumn, SUPPLIER_COLUMN } from "./columns";

/** An election that was refused as a whole, or one line that a rule lowered or rejected. */
export interface AdjustmentRow {
  date: IsoDate;
  supplierId: string;
  electionReference: string;
  outcome: LineOutcome | "Refused";
  refusal: Refusal | null;
  line:
    | (Cell & { askedPercent: DecimalText; percent: DecimalText; mw: DecimalText; adjustments: Adjustment[] })
    | null;
  explanation: string;
}

export function adjustmentsTable(rows: AdjustmentRow[], supplierNames: Record<string, string>): Table {
  return {
    title: "Rejections and adjustments",
    columns: [
      DATE_COLUMN,
      SUPPLIER_COLUMN,
      { key: "electionReference", label: "Election" },
      ...CELL_COLUMNS,
      { key: "outcome", label: "Outcome" },
      numberColumn("askedPercent", "Asked (%)"),
      numberColumn("percent", "Given (%)", 2),
      MW_COLUMN,
      { key: "cause", label: "Cause" },
      { key: "explanation", label: "Explanation" },
    ],
    rows: rows.map(({ refusal, line, ...row }) => ({
      ...row,
      status: row.outcome,
      supplier: supplierNames[row.supplierId] ?? row.supplierId,
      ...(line && { ...cellRow(line), askedPercent: line.askedPercent, percent: line.percent, mw: line.mw }),
      cause: refusal
        ? REFUSAL_NAMES[refusal]
        : (line?.adjustments ?? []).map((rule) => ADJUSTMENT_NAMES[rule]).join(", "),
    })),
  };
}
