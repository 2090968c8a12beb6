import type { ReactElement } from "react";
import { CellGrid, CellNote } from "@/components/ui/cell-grid";
import { Bullets } from "@/components/ui/status";
import { Working } from "@/components/ui/working";
import { isZero, percentOf, roundNearest } from "@/lib/exact/decimal";
import { formatNumber, formatPercent } from "@/lib/exact/format";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { cellName, valueAt, type Cell } from "@/lib/rules/cells";
import type { Pool } from "@/lib/rules/pool";

interface PoolGridProps {
  round: RoundSummary;
  pool: Pool;
  /** Stands in a cell that the pool lacks. */
  absent?: string;
  note?: (cell: Cell) => ReactElement | null;
}

export function PoolGrid({ round, pool, absent, note }: PoolGridProps): ReactElement {
  return (
    <CellGrid label="Supplemental pool" unit="Pool" cells={round.cells} products={round.terms.products}>
      {(cell) => {
        const { mw, leftPercent } = valueAt(pool, cell) ?? {};
        if (!mw || !leftPercent) return <CellNote>{absent}</CellNote>;
        const leftMw = formatNumber(roundNearest(percentOf(leftPercent, mw), 3));
        const working = [
          `The volume offered less the volume subscribed in the initial window, to one place, is ${formatNumber(mw, 1)} MW (section 7).`,
          `Earlier supplemental days have left ${formatPercent(leftPercent)} of it, or ${leftMw} MW. A cell that is met exactly, or pro-rated, is sold out.`,
        ];
        return (
          <>
            <Working
              figure={
                <strong className="font-semibold">
                  {isZero(leftPercent) ? "Sold out" : `${leftMw} MW left`}
                </strong>
              }
              title={`Working for the ${cellName(cell)} pool`}
            >
              <Bullets items={working} />
            </Working>
            <CellNote>
              {formatPercent(leftPercent)} of {formatNumber(mw, 1)} MW
            </CellNote>
            {note?.(cell)}
          </>
        );
      }}
    </CellGrid>
  );
}
