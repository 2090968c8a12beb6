import type { ReactElement } from "react";
import { withElectionLinks } from "@/components/reports/addresses";
import { LongRegister, MAX_SCREEN_ROWS } from "@/components/reports/long-register";
import { RegisterPage } from "@/components/reports/register-page";
import { redirectToNamed, reportRound } from "@/components/reports/report-round";
import { Section } from "@/components/ui/page";
import { getAdjustments } from "@/lib/operations/reports/adjustments";
import { adjustmentsTable } from "@/lib/reports/adjustments-table";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Rejections and adjustments" };

export default async function AdjustmentsPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { roundId, selection } = await reportRound(searchParams);
  const { date, supplier } = await searchParams;
  const { adjustments, ...heading } = await query(getAdjustments, { roundId, date, supplier });
  redirectToNamed("/reports/adjustments", heading, await searchParams);
  const table = adjustmentsTable(adjustments.slice(-MAX_SCREEN_ROWS), heading.supplierNames);
  return (
    <RegisterPage title={table.title} heading={heading} selection={selection}>
      <Section
        title="Causes"
        lead="An election is refused as a whole. A line, which is one product in one quarter, is reduced or rejected."
      >
        <div className="text-xs">
          <LongRegister
            name="adjustments"
            heading={heading}
            count={adjustments.length}
            minor={["cause"]}
            table={withElectionLinks(table)}
            links={{ electionReference: "href", percent: "href", mw: "href" }}
            empty="No election here was refused, and no line lowered."
          />
        </div>
      </Section>
    </RegisterPage>
  );
}
