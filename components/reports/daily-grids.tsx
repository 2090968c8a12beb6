import type { ReactElement } from "react";
import { CumulativeFigure } from "@/components/elections/cumulative-figure";
import { CellGrid, CellNote } from "@/components/ui/cell-grid";
import { Columns, Empty, Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { dec } from "@/lib/exact/decimal";
import { formatNumber } from "@/lib/exact/format";
import type { DailyReport } from "@/lib/operations/reports/get-daily-report";
import { pricingNote } from "@/lib/reports/daily-tables";
import { cellKey, gridCells, valueAt } from "@/lib/rules/cells";
import { StrikeFigure } from "./strike-figure";

/** A day's cumulative totals and prices, side by side. */
export function DailyGrids({ report }: { report: DailyReport }): ReactElement {
  const { cumulativeMw, dayMw, volumes, pricing } = report.figures;
  const cells = gridCells(cumulativeMw);
  return (
    <Columns>
      <Section
        title="Cumulative totals"
        lead="All suppliers, up to and including the day, with what the day added."
      >
        <CellGrid cells={cells} label="Cumulative totals" unit="MW">
          {(cell) => {
            const added = dec(valueAt(dayMw, cell) ?? 0);
            const earlier = dec(valueAt(cumulativeMw, cell) ?? 0).minus(added);
            const trades = volumes
              .filter((volume) => cellKey(volume) === cellKey(cell))
              .map(({ supplierId, mw }): [string, string] => [
                report.supplierNames[supplierId] ?? supplierId,
                mw,
              ]);
            return (
              <>
                <CumulativeFigure cell={cell} parts={[["Earlier days", earlier.toFixed()], ...trades]} />
                <CellNote>{added.isZero() ? "none added" : `+${formatNumber(added, 3)}`}</CellNote>
              </>
            );
          }}
        </CellGrid>
      </Section>
      <Section
        title="ESTSEM prices"
        lead={
          <>
            The day&apos;s <Term name="ESTSEM" /> is the strike price of its trades.
          </>
        }
      >
        {pricing ? (
          <>
            <CellGrid cells={cells} label="ESTSEM prices" unit="€/MWh">
              {(cell) => (
                <StrikeFigure
                  cell={cell}
                  strike={valueAt(report.strikes, cell)}
                  invented={Boolean(report.letterhead.banner)}
                />
              )}
            </CellGrid>
            <p className="text-muted text-xs">{pricingNote(report)}</p>
          </>
        ) : (
          <Empty>{pricingNote(report)}</Empty>
        )}
      </Section>
    </Columns>
  );
}
