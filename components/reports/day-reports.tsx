import Link from "next/link";
import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { formatDay, formatInstant } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { DayReport } from "@/lib/operations/reports/list-reports";
import { DATE_COLUMN } from "@/lib/reports/columns";
import { dailyAddress } from "./addresses";
import { REPORT_STATUSES, ReportStatusBadge } from "./report-status";

/** Trading days, with where its report stands. */
export function DayReports({ roundId, days }: { roundId: string; days: DayReport[] }): ReactElement {
  const table: Table = {
    title: "Daily reports",
    columns: [
      DATE_COLUMN,
      { key: "status", label: "Status" },
      { key: "window", label: "Window" },
      { key: "report", label: "Report in force" },
      { key: "issuedAt", label: "Issued (Irish time)", type: "instant" },
      { key: "dueAt", label: "Due by (Irish time)", type: "instant" },
    ],
    rows: days.map(({ date, window, status, dueAt, issue }) => ({
      date,
      dueAt,
      window: window === "initial" ? "Initial" : "Supplemental",
      status: REPORT_STATUSES[status].name,
      report: issue && `${issue.reference}, version ${issue.version}`,
      issuedAt: issue?.issuedAt ?? null,
    })),
  };
  const cells = days.map(({ date, status, dueAt, issue }) => ({
    date: (
      <Link href={dailyAddress(roundId, date)} prefetch={false} className="link">
        {formatDay(date)}
      </Link>
    ),
    status: <ReportStatusBadge status={status} />,
    issuedAt: issue && formatInstant(issue.issuedAt),
    dueAt: formatInstant(dueAt),
  }));
  return (
    <Section
      title="Daily reports"
      lead="Cumulative totals, each supplier's volumes and the day's prices (section 6.3). Open a day to download its report."
    >
      <DataTable table={table} cells={cells} exportable={false} minor={["window", "dueAt"]} />
    </Section>
  );
}
