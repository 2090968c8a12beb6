import type { ReactElement } from "react";
import { DataTable, type DataTableProps } from "@/components/ui/data-table";
import { Badge, type Tone } from "@/components/ui/status";
import { fixed, isZero, sum } from "@/lib/exact/decimal";
import type { Column, Table } from "@/lib/files/table";
import {
  STATEMENT_STATUS_NAMES,
  type StatementStatus,
  type StatementSummary,
} from "@/lib/ledger/delivery/statements";
import { numberColumn, SUPPLIER_COLUMN } from "@/lib/reports/columns";
import { NET_NOTE } from "@/lib/reports/statement-tables";
import { monthName } from "@/lib/settlement/months";
import { RecordPayment } from "./payments";

const TONES: Record<StatementStatus, Tone> = {
  due: "warn",
  overdue: "bad",
  paid: "good",
  superseded: "neutral",
};

export function StatementBadges({
  status,
  queried,
}: Pick<StatementSummary, "status" | "queried">): ReactElement {
  return (
    <>
      <Badge tone={TONES[status]}>{STATEMENT_STATUS_NAMES[status]}</Badge>{" "}
      {queried && <Badge tone="info">Queried</Badge>}
    </>
  );
}

const KEYS = {
  supplier: SUPPLIER_COLUMN,
  month: { key: "month", label: "Month" },
  round: { key: "roundId", label: "Round" },
};

interface StatementTableProps extends Pick<DataTableProps, "empty" | "filterIn" | "exportable"> {
  title: string;
  statements: StatementSummary[];
  /** What tells the rows apart. */
  by: (keyof typeof KEYS)[];
  /** For the desk: the day on which a payment is recorded. */
  today?: string;
}

export function StatementTable({
  title,
  statements,
  by,
  today,
  ...props
}: StatementTableProps): ReactElement {
  const total = (key: "net" | "paid" | "outstanding"): string =>
    fixed(sum(statements.map((one) => one[key])), 2);
  const table: Table = {
    title,
    note: NET_NOTE,
    columns: [
      { key: "number", label: "Statement" },
      ...by.map((key): Column => KEYS[key]),
      numberColumn("mwh", "MWh", 3),
      numberColumn("net", "Net (€)", 2),
      numberColumn("paid", "Paid (€)", 2),
      numberColumn("outstanding", "Left to pay (€)", 2),
      { key: "dueOn", label: "Due", type: "date" },
      { key: "status", label: "Status" },
    ],
    rows: statements.map(
      ({ number, roundId, supplierName, month, mwh, net, paid, outstanding, dueOn, status }) => ({
        ...{ number, roundId, mwh, net, paid, outstanding, dueOn },
        supplier: supplierName,
        month: monthName(month),
        status: STATEMENT_STATUS_NAMES[status],
        href: `/statements/${number}`,
      }),
    ),
    total: { number: "Total", net: total("net"), paid: total("paid"), outstanding: total("outstanding") },
  };
  const cells = statements.map((statement) => ({
    status: <StatementBadges {...statement} />,
    actions: today && !isZero(statement.outstanding) && (
      <RecordPayment statement={statement} today={today} small />
    ),
  }));
  return (
    <DataTable table={table} cells={cells} links={{ number: "href" }} minor={["mwh", "paid"]} {...props} />
  );
}
