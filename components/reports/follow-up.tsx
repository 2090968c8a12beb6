import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { Alert } from "@/components/ui/status";
import { groupBy } from "@/lib/exact/collections";
import { daysBetween } from "@/lib/exact/dates";
import { formatCount, formatDay, formatDayAndMonth, formatInstant } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { listDuties } from "@/lib/operations/duties/duties";
import { listDisputes } from "@/lib/operations/reports/list-disputes";
import { listReports, type DayReport, type ReportStatus } from "@/lib/operations/reports/list-reports";
import { pageContext, query } from "@/lib/web/page";
import { dailyAddress } from "./addresses";

const CONCERNS: Partial<Record<ReportStatus, (day: DayReport) => string>> = {
  overdue: ({ dueAt }) => `was due by ${formatInstant(dueAt)}, and has not been issued.`,
  unpriced: () => "was issued without prices. A new version follows once the desk confirms the day.",
  correcting: () => "is being corrected: the day was reopened, or a quote has changed.",
};

function Mention({ href, children }: { href: string; children: ReactNode }): ReactElement {
  return (
    <Link href={href} prefetch={false} className="link">
      {children}
    </Link>
  );
}

/** What a regulator should chase, or else what comes next. */
export async function FollowUp({ roundId }: { roundId: string }): Promise<ReactElement> {
  const { days, summary } = await query(listReports, { roundId });
  const duties = await query(listDuties, { roundId });
  const disputes = await query(listDisputes, { roundId });
  const today = irishDate((await pageContext(listReports.roles)).arrivedAt);
  const linkTo = ({ date }: DayReport): ReactElement => (
    <Mention href={dailyAddress(roundId, date)}>{formatDay(date)}</Mention>
  );
  const late = groupBy(
    duties.filter(({ status }) => status === "Late" || status === "Done late"),
    ({ name, status }) => `${name}: ${status === "Late" ? "overdue" : "done late"}`,
  );
  const concerns = [
    ...days
      .filter(({ status }) => CONCERNS[status])
      .map((day) => (
        <li key={day.date}>
          The report for {linkTo(day)} {CONCERNS[day.status]?.(day)}
        </li>
      )),
    ...[...late].map(([name, group]) => (
      <li key={name}>
        {name} for{" "}
        {group
          .map(({ date }) => formatDayAndMonth(date))
          .reverse()
          .join(", ")}
        .
      </li>
    )),
    ...disputes.map(({ about, number, supplierName, askedAt }, index) => (
      <li key={index}>
        {supplierName} disputed {about} <Mention href={`/${about}s/${number}`}>{number}</Mention> on{" "}
        {formatInstant(askedAt)}, and has waited {formatCount(daysBetween(irishDate(askedAt), today), "day")}{" "}
        for an answer.
      </li>
    )),
  ];
  if (concerns.length > 0) {
    return (
      <Alert tone="warn" title="To follow up with the desk">
        <ul className="space-y-1">{concerns}</ul>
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
      No duty was late, and no dispute is open. Read the{" "}
      <Mention href={`/reports/summary?round=${roundId}`}>end-of-round summary</Mention>
      {summary && ` (${summary.reference})`}, then verify the round and keep its file.
    </Alert>
  );
}
