import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DeliveryTermsFold } from "@/components/delivery/delivery-terms";
import { MarginAlerts, MarginCalls } from "@/components/delivery/margin-calls";
import { MarginRunForm } from "@/components/delivery/margin-run-form";
import { describeBasis, MarginRuns } from "@/components/delivery/margin-runs";
import { IssueCalls, MarginStandings } from "@/components/delivery/margin-standings";
import { Stat, Stats } from "@/components/ui/facts";
import { Empty, Fold, Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { formatDay, formatEur, formatInstant } from "@/lib/exact/format";
import { getMarginDesk, listMarginRuns } from "@/lib/operations/margin/get-margin";
import { getRound } from "@/lib/operations/rounds/get-round";
import { marginTotals } from "@/lib/settlement/calls";
import { query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Margin" };

export default async function MarginPage({ params }: PageProps<{ roundId: string }>): Promise<ReactElement> {
  const { roundId } = await params;
  const { notYet, cells, latestQuotesDate, nextMarginDay, supplierNames, standings, expiring } = await query(
    getMarginDesk,
    { roundId },
  );
  const { runs, calls } = await query(listMarginRuns, { roundId });
  const [latest] = runs;
  const totals = marginTotals(standings.map(({ margin }) => margin));
  const shown = { roundId, standings, supplierNames };
  return (
    <>
      <MarginAlerts calls={calls} expiring={expiring} names={supplierNames} />
      {latest && (
        <>
          <Stats>
            <Stat label="Exposure">{formatEur(totals.exposure)}</Stat>
            <Stat label="Cover held">{formatEur(totals.coverHeld)}</Stat>
            <Stat label="Short, as calls">{formatEur(totals.call)}</Stat>
            <Stat label="Surplus">{formatEur(totals.surplus)}</Stat>
          </Stats>
          <Section
            title="Exposure against cover"
            lead={`Exposure as worked out on ${formatInstant(latest.runAt)} from ${describeBasis(latest)}, against the cover held now. Open a supplier for its working.`}
            actions={<IssueCalls {...shown} />}
          >
            {standings.some(({ outdated }) => outdated) && (
              <Alert>
                Where trades or payments have changed since, run margin again before you call for cover or
                return it.
              </Alert>
            )}
            <MarginStandings {...shown} />
          </Section>
        </>
      )}
      <MarginCalls calls={calls} isDesk named />
      <Section
        id="run"
        title="Run margin"
        lead={
          nextMarginDay &&
          `The next margin day is ${formatDay(nextMarginDay)}. You may run it on any other day too.`
        }
      >
        {notYet ? (
          <Empty>{notYet}</Empty>
        ) : (
          <MarginRunForm roundId={roundId} cells={cells} quotesDate={latestQuotesDate} />
        )}
      </Section>
      {latest && (
        <Fold title="Every run">
          <MarginRuns runs={runs.map((run) => ({ run, margin: run.totals }))} />
        </Fold>
      )}
      <DeliveryTermsFold round={await query(getRound, { roundId })} editable />
    </>
  );
}
