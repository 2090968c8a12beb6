import type { ReactElement } from "react";
import { RegisterTable } from "@/components/corrections/register-table";
import { withTradeLinks } from "@/components/reports/addresses";
import { Downloads } from "@/components/reports/downloads";
import { FollowUp } from "@/components/reports/follow-up";
import { IssueDetails } from "@/components/reports/issue-details";
import { backToReports, reportRound } from "@/components/reports/report-round";
import { RoundResult } from "@/components/reports/round-result";
import { RoundPicker } from "@/components/shell/round-picker";
import { DataTable } from "@/components/ui/data-table";
import { Page, Section } from "@/components/ui/page";
import { getSummaryReport } from "@/lib/operations/reports/get-summary-report";
import { getRoundResult } from "@/lib/operations/reports/round-results";
import { summaryTables } from "@/lib/reports/summary-tables";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "End-of-round summary" };

export default async function SummaryPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { roundId, selection } = await reportRound(searchParams);
  const report = await query(getSummaryReport, { roundId, version: (await searchParams).version });
  const result = await query(getRoundResult, { roundId, version: report.issue?.version });
  return (
    <Page
      title="End-of-round summary"
      lead={`${report.roundName}.${report.letterhead.banner ? " Notional values come from invented formulae and fuel prices." : ""}`}
      back={backToReports(roundId)}
      actions={
        <>
          <RoundPicker {...selection} />
          <Downloads
            roundId={roundId}
            name="summary"
            label="This summary"
            query={{ version: report.issue?.version }}
          />
        </>
      }
    >
      <RoundResult result={result} />
      <FollowUp roundId={roundId} />
      <RegisterTable roundId={roundId} latest={5} />
      <IssueDetails report={report} path="/reports/summary" />
      {summaryTables(report).map((table) => (
        <Section key={table.title} title={table.title}>
          <DataTable
            table={withTradeLinks(table, roundId)}
            links={{ mwh: "href", notionalEur: "href", initialMw: "href", supplementalMw: "href" }}
            exportable={false}
          />
        </Section>
      ))}
    </Page>
  );
}
