import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import type { Table } from "@/lib/files/table";
import { DESK_AND_REGULATORS } from "@/lib/ledger/base/actor";
import { toReceipt, type Receipt } from "@/lib/ledger/decisions/receipt";
import { CELL_COLUMNS, cellRow, DATE_COLUMN, numberColumn, SUPPLIER_COLUMN } from "@/lib/reports/columns";
import type { Cell } from "@/lib/rules/cells";
import type { Refusal } from "@/lib/rules/election";
import {
  ADJUSTMENT_NAMES,
  explainAdjustments,
  explainRefusal,
  lineOutcome,
  REFUSAL_NAMES,
  type LineOutcome,
} from "@/lib/rules/explain";
import type { Adjustment } from "@/lib/rules/line";
import { operation } from "../operation";
import { narrowing, narrowingInput, readRegister } from "./register";

/** An election that was refused as a whole, or one line that a rule lowered or rejected. */
interface AdjustmentRow {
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

function rowsOf({
  date,
  supplierId,
  reference,
  refusal,
  bar,
  lines,
  subjectToProRating,
}: Receipt): AdjustmentRow[] {
  const election = { date, supplierId, electionReference: reference, refusal };
  if (refusal)
    return [{ ...election, outcome: "Refused", line: null, explanation: explainRefusal(refusal, bar) }];
  return lines
    .filter(({ steps }) => steps.length > 0)
    .map((line) => {
      const { product, quarter, askedPercent, percent, mw, adjustments } = line;
      const outcome = lineOutcome(line);
      const proviso =
        subjectToProRating && outcome !== "Rejected" ? " It is still subject to pro-rating." : "";
      return {
        ...election,
        outcome,
        line: { product, quarter, askedPercent, percent, mw, adjustments },
        explanation: explainAdjustments(line) + proviso,
      };
    });
}

/** In order of receipt. */
export const getAdjustments = operation({
  roles: DESK_AND_REGULATORS,
  input: narrowingInput,
  run: (context, input) =>
    readRegister(context, input.roundId, async (tx, round) => {
      const elections = await tx.election.findMany({
        where: await narrowing(tx, input),
        orderBy: [{ receivedAt: "asc" }, { sequence: "asc" }],
      });
      return { adjustments: elections.flatMap((election) => rowsOf(toReceipt(round.terms, election))) };
    }),
});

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
      numberColumn("mw", "Quantity (MW)", 3),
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
