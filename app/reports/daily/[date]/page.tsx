import type { ReactElement } from "react";
import { dailyAddress, withElectionLinks } from "@/components/reports/addresses";
import { DailyGrids } from "@/components/reports/daily-grids";
import { Downloads } from "@/components/reports/downloads";
import { IssueDetails } from "@/components/reports/issue-details";
import { backToReports, reportRound } from "@/components/reports/report-round";
import { StrikeFigure } from "@/components/reports/strike-figure";
import { ButtonLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Page, Section } from "@/components/ui/page";
import { formatDay } from "@/lib/exact/format";
import { getDailyReport } from "@/lib/operations/reports/get-daily-report";
import { listReports } from "@/lib/operations/reports/list-reports";
import { volumesTable } from "@/lib/reports/daily-tables";
import { valueAt } from "@/lib/rules/cells";
import { WINDOW_NAMES } from "@/lib/rules/terms";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Daily report" };

export default async function DailyReportPage({
  params,
  searchParams,
}: PageProps<{ date: string }>): Promise<ReactElement> {
  const [{ roundId }, { date }, { version }] = await Promise.all([
    reportRound(searchParams),
    params,
    searchParams,
  ]);
  const report = await query(getDailyReport, { roundId, date, version });
  const { days } = await query(listReports, { roundId });
  const before = days.findLast((day) => day.date < date);
  const after = days.find((day) => day.date > date);
  return (
    <Page
      title={`Daily report for ${formatDay(date)}`}
      lead={`${report.roundName}, ${WINDOW_NAMES[report.figures.window]}.`}
      back={backToReports(roundId)}
      actions={
        <>
          {before && <ButtonLink href={dailyAddress(roundId, before.date)}>Previous day</ButtonLink>}
          {after && <ButtonLink href={dailyAddress(roundId, after.date)}>Next day</ButtonLink>}
          <Downloads
            roundId={roundId}
            name="daily"
            label="This report"
            query={{ date, version: report.issue?.version }}
          />
        </>
      }
    >
      <IssueDetails report={report} path={`/reports/daily/${date}`} />
      <DailyGrids report={report} />
      <Section title="Volumes by supplier" lead="A quantity opens its election, with the working.">
        <DataTable
          table={withElectionLinks(volumesTable(report))}
          links={{ percent: "href", mw: "href", mwh: "href" }}
          cells={report.figures.volumes.map((volume) => ({
            strike: (
              <StrikeFigure
                cell={volume}
                strike={valueAt(report.strikes, volume)}
                invented={Boolean(report.letterhead.banner)}
              />
            ),
          }))}
          exportable={false}
          empty={report.issue ? "Nothing was traded on this day." : "Nothing has been elected for this day."}
        />
      </Section>
    </Page>
  );
}
