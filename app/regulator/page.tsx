import type { ReactElement } from "react";
import { DutyRecord } from "@/components/duties/duty-record";
import { DayReports } from "@/components/reports/day-reports";
import { LatestReport } from "@/components/reports/latest-report";
import { OtherReports } from "@/components/reports/other-reports";
import { Outstanding } from "@/components/reports/outstanding";
import { Recompute } from "@/components/reports/recompute";
import { RoundPicker } from "@/components/shell/round-picker";
import { Columns, Empty, Page } from "@/components/ui/page";
import { listReports } from "@/lib/operations/reports/list-reports";
import { currentRound } from "@/lib/web/current-round";
import { pageContext, query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Regulator" };

export default async function RegulatorPage({ searchParams }: PageProps): Promise<ReactElement> {
  await pageContext(["regulator"]);
  const selection = await currentRound(searchParams);
  if (!selection.round) {
    return (
      <Page title="Regulator">
        <Empty>No round is open yet. You will be told in your inbox when one opens.</Empty>
      </Page>
    );
  }
  const { id: roundId, name } = selection.round;
  const { days, summary } = await query(listReports, { roundId });
  const begun = days.filter(({ status }) => status !== "ahead");
  const latest = days.findLast(({ issue }) => issue);
  return (
    <Page
      title={name}
      lead="You can read and download everything in this round, and change nothing."
      actions={<RoundPicker {...selection} />}
    >
      <Outstanding roundId={roundId} days={days} summary={summary} />
      {latest && <LatestReport roundId={roundId} date={latest.date} />}
      <Columns>
        <OtherReports roundId={roundId} summary={summary} />
        <Recompute key={roundId} roundId={roundId} />
      </Columns>
      {begun.length > 0 && <DayReports roundId={roundId} days={begun.toReversed()} />}
      <DutyRecord roundId={roundId} />
    </Page>
  );
}
