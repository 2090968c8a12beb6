import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { formatDate } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { RunSummary } from "@/lib/ledger/delivery/margin-runs";
import { gridCells } from "@/lib/rules/cells";
import type { Margin } from "@/lib/settlement/margin";
import { MARGIN_COLUMNS, MARGIN_PARTS, marginRow } from "./margin-tables";

/** the quotes of 22 Jul 2011 and typed prices */
export function describeBasis({ quotesDate, typed }: RunSummary): string {
  const sources = [
    quotesDate && `the quotes of ${formatDate(quotesDate)}`,
    gridCells(typed).length > 0 && "typed prices",
  ];
  return sources.filter(Boolean).join(" and ") || "no prices";
}

export function MarginRuns({
  runs,
  addressOf,
}: {
  runs: { run: RunSummary; margin: Margin }[];
  addressOf?: (run: number) => string;
}): ReactElement {
  const table: Table = {
    title: "Margin runs",
    columns: [
      { key: "runAt", label: "Run", type: "instant" },
      { key: "basis", label: "From" },
      ...MARGIN_COLUMNS,
    ],
    rows: runs.map(({ run, margin }) => ({
      runAt: run.runAt,
      basis: describeBasis(run),
      href: addressOf?.(run.number) ?? null,
      ...marginRow(margin),
    })),
  };
  return (
    <DataTable
      table={table}
      links={{ runAt: "href" }}
      pageSize={15}
      minor={["basis", ...MARGIN_PARTS]}
      empty="Margin has not been worked out yet."
    />
  );
}
