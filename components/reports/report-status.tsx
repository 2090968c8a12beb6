import type { ReactElement } from "react";
import { Badge, type Tone } from "@/components/ui/status";
import type { ReportStatus } from "@/lib/operations/reports/list-reports";

export const REPORT_STATUSES: Record<ReportStatus, { name: string; tone: Tone }> = {
  ahead: { name: "Still to trade", tone: "neutral" },
  trading: { name: "Trading now", tone: "info" },
  awaited: { name: "Awaited", tone: "info" },
  overdue: { name: "Overdue", tone: "bad" },
  unpriced: { name: "Issued without prices", tone: "warn" },
  correcting: { name: "Being corrected", tone: "warn" },
  issued: { name: "Issued", tone: "good" },
};

export function ReportStatusBadge({ status }: { status: ReportStatus }): ReactElement {
  const { name, tone } = REPORT_STATUSES[status];
  return <Badge tone={tone}>{name}</Badge>;
}
