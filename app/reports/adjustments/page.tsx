import type { ReactElement } from "react";
import { withElectionLinks } from "@/components/reports/addresses";
import { MAX_SCREEN_ROWS, NarrowForm } from "@/components/reports/narrow-form";
import { RegisterPage } from "@/components/reports/register-page";
import { reportRound } from "@/components/reports/report-round";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { adjustmentsTable, getAdjustments } from "@/lib/operations/reports/adjustments";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Rejections and adjustments" };

export default async function AdjustmentsPage({ searchParams }: PageProps): Promise<ReactElement> {
  const { roundId, selection } = await reportRound(searchParams);
  const { date, supplierId } = await searchParams;
  const { adjustments, ...heading } = await query(getAdjustments, { roundId, date, supplierId });
  const table = adjustmentsTable(adjustments.slice(-MAX_SCREEN_ROWS), heading.supplierNames);
  const rows = adjustments.length;
  return (
    <RegisterPage
      name="adjustments"
      title={table.title}
      heading={heading}
      selection={selection}
      query={{ date, supplierId }}
      rows={rows}
    >
      <NarrowForm
        path="/reports/adjustments"
        heading={heading}
        date={date}
        supplierId={supplierId}
        rows={rows}
      />
      <Section
        title="Causes"
        lead="An election is refused as a whole. A line, which is one product in one quarter, is reduced or rejected."
      >
        <div className="text-xs">
          <DataTable
            table={withElectionLinks(table)}
            links={{ electionReference: "href", percent: "href", mw: "href" }}
            exportable={false}
            empty="No election here was refused, and no line lowered."
          />
        </div>
      </Section>
    </RegisterPage>
  );
}
