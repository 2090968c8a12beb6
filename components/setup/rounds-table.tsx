import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import type { Table } from "@/lib/files/table";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { ROUND_STATUSES, RoundBadge } from "./round-badge";
import { describeSpan } from "./terms/labels";
import { describeDelivery } from "@/lib/rules/quarters";

export function RoundsTable({
  rounds,
}: {
  rounds: (RoundSummary & { supplierCount: number })[];
}): ReactElement {
  const table: Table = {
    title: "Rounds",
    columns: [
      { key: "name", label: "Round" },
      { key: "status", label: "Status" },
      { key: "id", label: "Code" },
      { key: "first", label: "First day", type: "date" },
      { key: "last", label: "Last day", type: "date" },
      { key: "supplemental", label: "Supplemental Window" },
      { key: "delivery", label: "Delivery" },
      { key: "suppliers", label: "Suppliers", type: "number" },
    ],
    rows: rounds.map(({ id, name, status, terms, cells, supplierCount }) => ({
      href: `/desk/rounds/${id}`,
      id,
      name,
      status: ROUND_STATUSES[status].label,
      first: terms.window.first,
      last: terms.supplementalWindow.last,
      supplemental: describeSpan(terms.supplementalWindow),
      delivery: describeDelivery(cells),
      suppliers: String(supplierCount),
    })),
  };
  return (
    <DataTable
      table={table}
      links={{ name: "href" }}
      cells={rounds.map(({ status }) => ({
        status: <RoundBadge status={status} />,
      }))}
      empty="There is no round yet. Create one, and a checklist will take you to its opening."
    />
  );
}
