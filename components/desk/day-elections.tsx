import type { ReactElement } from "react";
import { ElectionTable } from "@/components/elections/election-table";
import { PoolGrid } from "@/components/elections/pool-grid";
import { DataTable } from "@/components/ui/data-table";
import { Fold, Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { sum, type DecimalText } from "@/lib/exact/decimal";
import { formatPercent } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { DayView } from "@/lib/operations/days/get-day";
import { cellRow } from "@/lib/reports/columns";
import { cellKey, cellName, valueAt, type Cell } from "@/lib/rules/cells";
import { explainAdjustments } from "@/lib/rules/explain";
import type { Line } from "@/lib/rules/line";

function validPercent(line: Line): DecimalText {
  return line.steps.find(({ rule }) => rule === "pro-rata")?.before ?? line.percent;
}

function linesTable({ elections, supplierNames, pool, status }: DayView): Table {
  const shareLabel = status === "open" ? "Provisional share (%)" : "Share (%)";
  return {
    title: "Lines",
    columns: [
      { key: "supplier", label: "Supplier" },
      { key: "cell", label: "Product and quarter" },
      { key: "asked", label: "Asked (%)", type: "number" },
      { key: "valid", label: "Valid (%)", type: "number", places: 0 },
      ...(pool ? [{ key: "share", label: shareLabel, type: "number", places: 2 } as const] : []),
      { key: "mw", label: "MW", type: "number", places: 3 },
      { key: "cover", label: "Cover (€)", type: "number", places: 2 },
      { key: "causes", label: "Adjustments" },
    ],
    rows: elections.flatMap(({ supplierId, reference, lines }) =>
      lines.map((line) => ({
        supplier: supplierNames[supplierId] ?? supplierId,
        cell: cellName(line),
        ...cellRow(line),
        asked: line.askedPercent,
        valid: validPercent(line),
        share: line.percent,
        mw: line.mw,
        cover: line.cover,
        causes: explainAdjustments(line),
        href: `/elections/${reference}`,
      })),
    ),
  };
}

function Absentees({ day: { absentees, hours } }: { day: DayView }): ReactElement {
  const able = absentees.filter(({ barredBy }) => !barredBy).map(({ name }) => name);
  const barred = absentees.flatMap(({ name, barredBy }) => (barredBy ? `${name} (${barredBy})` : []));
  return (
    <div>
      <p>
        <strong className="font-medium">{hours === "over" ? "Did not elect" : "Not elected yet"}:</strong>{" "}
        {able.join(", ") || "nobody"}.
      </p>
      {barred.length > 0 && <p className="text-muted">May not elect on this day: {barred.join(", ")}.</p>}
    </div>
  );
}

export function DayElections({ day }: { day: DayView }): ReactElement {
  const { pool, round, elections, status } = day;
  const lines = elections.flatMap((election) => election.lines);

  function demand(cell: Cell): ReactElement | null {
    const asked = sum(lines.filter((line) => cellKey(line) === cellKey(cell)).map(validPercent));
    if (!pool || asked.isZero()) return null;
    const over = asked.gt(valueAt(pool, cell)?.leftPercent ?? 0);
    return (
      <span
        className={`block text-xs font-medium ${over ? "text-warn" : ""}`}
      >{`${formatPercent(asked)} elected${over ? ": pro-rated" : ""}`}</span>
    );
  }

  return (
    <>
      <Absentees day={day} />
      <ElectionTable receipts={elections} supplierNames={day.supplierNames} />
      {pool && (
        <Section
          title={status === "open" ? "Provisional shares" : "Shares"}
          lead={
            <>
              The pool as the day began. Suppliers see nothing of <Term name="Pro-rating">pro-rating</Term>{" "}
              until the day is final.
            </>
          }
        >
          <PoolGrid round={round} pool={pool} note={demand} />
        </Section>
      )}
      {lines.length > 0 && (
        <Fold title="Every line, with its adjustments">
          <DataTable
            table={linesTable(day)}
            links={{ valid: "href", share: "href", mw: "href", cover: "href" }}
            pageSize={15}
          />
        </Fold>
      )}
    </>
  );
}
