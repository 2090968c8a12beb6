import type { ReactElement } from "react";
import { RegisterTable } from "@/components/corrections/register-table";
import { DutyRecord } from "@/components/duties/duty-record";
import { dailyAddress } from "@/components/reports/addresses";
import { FollowUp } from "@/components/reports/follow-up";
import { OtherReports } from "@/components/reports/other-reports";
import { Recompute } from "@/components/reports/recompute";
import { RoundResult } from "@/components/reports/round-result";
import { RoundPicker } from "@/components/shell/round-picker";
import { ButtonLink } from "@/components/ui/button";
import { Columns, Empty, Page } from "@/components/ui/page";
import { formatDay } from "@/lib/exact/format";
import { listDuties } from "@/lib/operations/duties/duties";
import { listReports } from "@/lib/operations/reports/list-reports";
import { getRoundResult } from "@/lib/operations/reports/round-results";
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
  const latest = days.findLast(({ issue }) => issue);
  return (
    <Page
      title={name}
      lead="You can read and download everything in this round, and change nothing."
      actions={
        <>
          <RoundPicker {...selection} />
          {latest && (
            <ButtonLink variant="primary" href={dailyAddress(roundId, latest.date)}>
              Open the report for {formatDay(latest.date)}
            </ButtonLink>
          )}
          <ButtonLink href={`/reports?round=${roundId}`}>Every daily report</ButtonLink>
        </>
      }
    >
      <RoundResult result={await query(getRoundResult, { roundId })} />
      <FollowUp roundId={roundId} />
      <RegisterTable roundId={roundId} latest={5} />
      <Columns>
        <OtherReports roundId={roundId} summary={summary} />
        <Recompute key={roundId} roundId={roundId} />
      </Columns>
      <DutyRecord duties={await query(listDuties, { roundId })} />
    </Page>
  );
}
