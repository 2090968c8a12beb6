import type { ReactElement } from "react";
import { DayReports } from "@/components/reports/day-reports";
import { OtherReports } from "@/components/reports/other-reports";
import { Recompute } from "@/components/reports/recompute";
import { RoundPicker } from "@/components/shell/round-picker";
import { Columns, Empty, Page } from "@/components/ui/page";
import { listReports } from "@/lib/operations/reports/list-reports";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Reports" };

export default async function ReportsPage({ searchParams }: PageProps): Promise<ReactElement> {
  await pageContext(listReports.roles);
  const selection = await currentRound(searchParams);
  if (!selection.round) {
    return (
      <Page title="Reports">
        <Empty>No round is open yet. Its reports will appear here.</Empty>
      </Page>
    );
  }
  const { id: roundId, name } = selection.round;
  const { days, summary } = await query(listReports, { roundId });
  return (
    <Page title="Reports" lead={name} actions={<RoundPicker {...selection} />}>
      <Columns>
        <OtherReports roundId={roundId} summary={summary} />
        <Recompute key={roundId} roundId={roundId} />
      </Columns>
      <DayReports roundId={roundId} days={days} />
    </Page>
  );
}
