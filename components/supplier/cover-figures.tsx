import type { ReactElement } from "react";
import { Facts, Stat } from "@/components/ui/facts";
import { Term } from "@/components/ui/term";
import { Working } from "@/components/ui/working";
import type { DecimalText } from "@/lib/exact/decimal";
import { formatEur, formatPercent } from "@/lib/exact/format";
import { coverUsedByCell, type Standing } from "@/lib/ledger/positions/standing";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { cellName, gridEntries, type Grid } from "@/lib/rules/cells";

/** A supplier's cover used, which opens what each cell uses. */
export function CoverUsed({
  coverPercent,
  byCellEur,
  children,
}: {
  coverPercent: DecimalText;
  byCellEur: Grid;
  children: string;
}): ReactElement {
  return (
    <Working figure={children} title="Working for cover used">
      <p>
        Each trade uses MW × MWh per MW × baseline price × {formatPercent(coverPercent)}, to the nearest cent
        (section 8). An election on a day that is not yet final counts in full, before any pro-rating. Each
        receipt works through its own lines.
      </p>
      <Facts facts={gridEntries(byCellEur).map(([cell, eur]) => [cellName(cell), formatEur(eur)])} />
    </Working>
  );
}

/** Cover lodged, used and left, for a row of Stats. */
export function CoverFigures({ round, standing }: { round: RoundSummary; standing: Standing }): ReactElement {
  const lodged = formatEur(standing.coverLodgedEur);
  const used = formatEur(standing.coverUsedEur);
  const left = formatEur(standing.coverLeftEur);
  return (
    <>
      <Stat label={<Term name="Credit cover">Cover lodged</Term>}>{lodged}</Stat>
      <Stat label="Cover used">
        <CoverUsed coverPercent={round.terms.coverPercent} byCellEur={coverUsedByCell(standing)}>
          {used}
        </CoverUsed>
      </Stat>
      <Stat label="Cover left">
        <Working figure={left} title="Working for cover left">
          <p>
            {lodged} lodged − {used} used = {left}, and never below zero. An election that needs more than is
            left is scaled back (section 8).
          </p>
        </Working>
      </Stat>
    </>
  );
}
