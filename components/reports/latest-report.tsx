import type { ReactElement } from "react";
import { ButtonLink } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import { formatCount, formatDay, formatInstant } from "@/lib/exact/format";
import { getDailyReport } from "@/lib/operations/reports/get-daily-report";
import { query } from "@/lib/web/page";
import { dailyAddress } from "./addresses";
import { DailyGrids } from "./daily-grids";
import { Downloads } from "./downloads";

export async function LatestReport({
  roundId,
  date,
}: {
  roundId: string;
  date: string;
}): Promise<ReactElement> {
  const report = await query(getDailyReport, { roundId, date });
  const { issue, asAt, figures } = report;
  const suppliers = new Set(figures.volumes.map(({ supplierId }) => supplierId)).size;
  const traded =
    suppliers > 0
      ? `${formatCount(figures.volumes.length, "trade")} with ${formatCount(suppliers, "supplier")}`
      : "Nothing was traded";
  return (
    <>
      <Section
        title={`Latest report: ${formatDay(date)}`}
        lead={`${issue?.reference}, version ${issue?.version}, issued on ${formatInstant(asAt)}. ${traded}.`}
        actions={
          <>
            <ButtonLink variant="primary" href={dailyAddress(roundId, date)}>
              Open the report
            </ButtonLink>
            <Downloads roundId={roundId} name="daily" label="Latest report" query={{ date }} />
          </>
        }
      />
      <DailyGrids report={report} />
    </>
  );
}
