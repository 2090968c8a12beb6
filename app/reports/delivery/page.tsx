import type { Metadata } from "next";
import type { ReactElement } from "react";
import { DeliveryTermsFold } from "@/components/delivery/delivery-terms";
import { MarginAlerts, MarginCalls } from "@/components/delivery/margin-calls";
import { MarginRuns } from "@/components/delivery/margin-runs";
import { DeliveryStats, MonthsTable } from "@/components/delivery/months-table";
import { StatementTable } from "@/components/delivery/statement-table";
import { backToReports, reportRound } from "@/components/reports/report-round";
import { RoundPicker } from "@/components/shell/round-picker";
import { Page, Section } from "@/components/ui/page";
import { listMarginRuns } from "@/lib/operations/margin/get-margin";
import { getRound } from "@/lib/operations/rounds/get-round";
import { listDeliveryMonths, listStatements } from "@/lib/operations/statements/list-statements";
import { monthName } from "@/lib/settlement/months";
import { query, type PageProps } from "@/lib/web/page";

export const metadata: Metadata = { title: "Delivery and margin" };

export default async function DeliveryReportPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { roundId, selection } = await reportRound(searchParams);
  const { month } = await searchParams;
  const round = await query(getRound, { roundId });
  const months = await query(listDeliveryMonths, { roundId });
  const { runs, calls } = await query(listMarginRuns, { roundId });
  const names = Object.fromEntries(calls.map(({ supplierId, supplierName }) => [supplierId, supplierName]));
  return (
    <Page
      title="Delivery and margin"
      lead={round.name}
      back={backToReports(roundId)}
      actions={<RoundPicker {...selection} />}
    >
      <MarginAlerts calls={calls} expiring={[]} names={names} />
      <DeliveryStats months={months} />
      <Section title="Totals by month" lead="Open a month for each supplier’s statement.">
        <MonthsTable
          months={months}
          addressOf={(one) => `/reports/delivery?round=${roundId}&month=${one}#statements`}
        />
      </Section>
      {month && (
        <Section id="statements" title={`Statements for ${monthName(month)}`}>
          <StatementTable
            title={`Statements for ${monthName(month)}`}
            statements={await query(listStatements, { roundId, month })}
            by={["supplier"]}
            empty="None has been issued."
          />
        </Section>
      )}
      <Section title="Margin runs" lead="Totals over all suppliers, as each run found them.">
        <MarginRuns runs={runs.map((run) => ({ run, margin: run.totals }))} />
      </Section>
      <MarginCalls calls={calls} named />
      <DeliveryTermsFold round={round} />
    </Page>
  );
}
