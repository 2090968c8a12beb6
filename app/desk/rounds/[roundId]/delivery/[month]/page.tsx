import type { Metadata } from "next";
import Link from "next/link";
import type { ReactElement } from "react";
import { IssueProgress } from "@/components/delivery/issue-progress";
import { MonthReview } from "@/components/delivery/month-review";
import { StatementTable } from "@/components/delivery/statement-table";
import { Section } from "@/components/ui/page";
import { irishDate } from "@/lib/exact/irish-time";
import { getDeliveryMonth } from "@/lib/operations/statements/get-month";
import { OUR_READING } from "@/lib/rules/delivery-terms";
import { monthName } from "@/lib/settlement/months";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "A month’s statements" };

export default async function MonthPage({
  params,
}: PageProps<{ roundId: string; month: string }>): Promise<ReactElement> {
  const today = irishDate((await pageContext(getDeliveryMonth.roles)).arrivedAt);
  const view = await query(getDeliveryMonth, await params);
  const { roundId, month, progress, statements } = view;
  return (
    <>
      <div className="flex flex-wrap items-baseline gap-x-4">
        <h2 className="text-lg font-semibold">Statements for {monthName(month)}</h2>
        <Link className="link py-0.5" href={`/desk/rounds/${roundId}/delivery`}>
          All months
        </Link>
        <Link className="link py-0.5" href={`/desk/pool-prices?month=${month}`}>
          The month’s prices
        </Link>
      </div>
      {progress.drawn < progress.statements && (
        <IssueProgress roundId={roundId} month={month} start={progress} />
      )}
      <MonthReview view={view} />
      {view.issued && (
        <Section title="Issued statements">
          <StatementTable
            title={`Statements for ${monthName(month)}`}
            statements={statements}
            by={["supplier"]}
            today={today}
            filterIn="main"
            empty="No supplier has a trade in this month."
          />
        </Section>
      )}
      <p className="text-muted text-xs">{OUR_READING}</p>
    </>
  );
}
