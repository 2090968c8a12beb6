import type { ReactElement } from "react";
import { RegisterPage } from "@/components/reports/register-page";
import { reportRound } from "@/components/reports/report-round";
import { CoverUsed } from "@/components/supplier/cover-figures";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { formatNumber } from "@/lib/exact/format";
import { getCoverUse } from "@/lib/operations/reports/cover-use";
import { coverTables } from "@/lib/reports/cover-tables";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Cover use" };

export default async function CoverUsePage({ searchParams }: PageProps): Promise<ReactElement> {
  const { roundId, selection } = await reportRound(searchParams);
  const register = await query(getCoverUse, { roundId });
  const [use, ledger] = coverTables(register);
  return (
    <RegisterPage name="cover" title="Cover use" heading={register} selection={selection}>
      <Section
        title="By supplier"
        lead={
          <>
            <Term name="Credit cover" /> is worked out at each{" "}
            <Term name="Baseline price">baseline price</Term>, not at the strike.
          </>
        }
      >
        <DataTable
          table={use}
          exportable={false}
          cells={register.suppliers.map(({ usedEur, usedByCellEur }) => ({
            usedEur: (
              <CoverUsed coverPercent={register.coverPercent} byCellEur={usedByCellEur}>
                {formatNumber(usedEur, 2)}
              </CoverUsed>
            ),
          }))}
        />
      </Section>
      <Section title={ledger.title}>
        <DataTable table={ledger} exportable={false} empty="No cover has been lodged." />
      </Section>
    </RegisterPage>
  );
}
