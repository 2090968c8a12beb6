import Link from "next/link";
import type { ReactElement } from "react";
import { Alert } from "@/components/ui/status";
import { formatDay, formatInstant } from "@/lib/exact/format";
import type { DayReport, ReportStatus } from "@/lib/operations/reports/list-reports";
import type { Issue } from "@/lib/reports/report-view";
import { dailyAddress } from "./addresses";

const CONCERNS: Partial<Record<ReportStatus, (day: DayReport) => string>> = {
  overdue: ({ dueAt }) => `was due by ${formatInstant(dueAt)}, and has not been issued.`,
  unpriced: () => "was issued without prices. A new version follows once the desk confirms the day.",
  correcting: () => "is being corrected: the day was reopened, or a quote has changed.",
};

interface OutstandingProps {
  roundId: string;
  days: DayReport[];
  summary: Issue | null;
}

/** What a regulator should chase, or else what comes next. */
export function Outstanding({ roundId, days, summary }: OutstandingProps): ReactElement {
  const linkTo = ({ date }: DayReport): ReactElement => (
    <Link href={dailyAddress(roundId, date)} prefetch={false} className="link">
      {formatDay(date)}
    </Link>
  );
  const concerns = days.filter(({ status }) => CONCERNS[status]);
  if (concerns.length > 0) {
    return (
      <Alert tone="warn" title="To follow up with the desk">
        <ul className="space-y-1">
          {concerns.map((day) => (
            <li key={day.date}>
              The report for {linkTo(day)} {CONCERNS[day.status]?.(day)}
            </li>
          ))}
        </ul>
      </Alert>
    );
  }
  const next = days.find(({ issue }) => !issue);
  if (next) {
    return (
      <Alert title="No report is overdue">
        The next is for {linkTo(next)}, and is due by {formatInstant(next.dueAt)}.
      </Alert>
    );
  }
  return (
    <Alert tone="good" title="Every day is reported">
      Read the{" "}
      <Link href={`/reports/summary?round=${roundId}`} prefetch={false} className="link">
        end-of-round summary
      </Link>
      {summary && ` (${summary.reference})`}, then verify the round and keep its file.
    </Alert>
  );
}
