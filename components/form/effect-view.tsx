"use client";

import { useEffect, useRef, type ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Facts } from "@/components/ui/facts";
import { Alert, Bullets } from "@/components/ui/status";
import { formatCount, formatEur, formatMw, formatNumber } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { Effect } from "@/lib/ledger/review/effect";
import { cellRow, DATE_COLUMN, numberColumn, SUPPLIER_COLUMN } from "@/lib/reports/columns";
import { cellName } from "@/lib/rules/cells";

const MAX_NAMED = 8;

function tradesTable({ trades }: Effect): Table {
  const hasStrikes = trades.some(({ before, after }) => before?.strikeEur ?? after?.strikeEur);
  return {
    title: "Trades that change",
    columns: [
      DATE_COLUMN,
      SUPPLIER_COLUMN,
      { key: "cell", label: "Product and quarter" },
      numberColumn("beforeMw", "MW before", 3),
      numberColumn("afterMw", "MW after", 3),
      ...(hasStrikes
        ? [
            numberColumn("beforeStrike", "Strike before (€)", 2),
            numberColumn("afterStrike", "Strike after (€)", 2),
          ]
        : []),
      { key: "status", label: "Then" },
    ],
    rows: trades.map(({ date, supplier, before, after, ...cell }) => ({
      ...{ date, supplier, ...cellRow(cell) },
      cell: cellName(cell),
      beforeMw: before?.mw ?? "0",
      afterMw: after?.mw ?? "0",
      beforeStrike: before?.strikeEur ?? null,
      afterStrike: after?.strikeEur ?? null,
      status: after?.status ?? "Gone",
    })),
  };
}

function describeTotal({ trades, mw, valueEur }: Effect["totals"]["before"]): string {
  return trades === 0 ? "None" : `${formatCount(trades, "trade")}, ${formatMw(mw)}, ${formatEur(valueEur)}`;
}

/** What a change will do, from the change itself. It takes focus, so that it is read before the button under it. */
export default function EffectView({ effect }: { effect: Effect }): ReactElement {
  const { trades, totals, letters, reports, told, warnings, tables } = effect;
  const box = useRef<HTMLElement>(null);
  useEffect(() => box.current?.focus(), [effect]);
  const others = told.length > MAX_NAMED ? ` and ${formatNumber(told.length - MAX_NAMED)} more` : "";
  const changed: [string, string][] = [
    ["Before", describeTotal(totals.before)],
    ["After", describeTotal(totals.after)],
  ];
  return (
    <section
      ref={box}
      tabIndex={-1}
      aria-label="What this will do"
      className="effect border-line flex flex-col gap-3 border-t pt-3 outline-none"
    >
      <h3 className="font-semibold">What this will do</h3>
      {warnings.length > 0 && (
        <Alert tone="warn" title="Before you go on">
          <Bullets items={warnings} />
        </Alert>
      )}
      <Facts
        facts={[
          ...(trades.length > 0 ? changed : [["Trades", "None changes"] as [string, string]]),
          ["Letters issued", letters > 0 ? formatNumber(letters) : "None"],
          ...(reports.length > 0 ? [["Reports issued", reports.join("; ")] as [string, string]] : []),
          ["Who is told", told.slice(0, MAX_NAMED).join(", ") + others || "Nobody"],
        ]}
      />
      {trades.some(({ before, after }) => [before, after].some((one) => one && !one.strikeEur)) && (
        <p className="text-muted text-xs">A trade with no strike yet is valued at its baseline price.</p>
      )}
      {tables.map((table) => (
        <div key={table.title} className="flex flex-col gap-1">
          <h4 className="font-medium">{table.title}</h4>
          <DataTable table={table} filterIn="memory" exportable={false} />
        </div>
      ))}
      {trades.length > 0 && (
        <DataTable table={tradesTable(effect)} filterIn="memory" exportable={false} pageSize={8} />
      )}
      {Math.max(totals.before.trades, totals.after.trades) > trades.length && (
        <p className="text-muted">
          The table has the first {formatNumber(trades.length)}. The totals are of them all.
        </p>
      )}
    </section>
  );
}
