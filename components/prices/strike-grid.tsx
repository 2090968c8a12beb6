import type { ReactElement } from "react";
import { CellGrid, CellNote } from "@/components/ui/cell-grid";
import { Badge } from "@/components/ui/status";
import { Working } from "@/components/ui/working";
import { formatDayAndMonth, formatNumber } from "@/lib/exact/format";
import type { DayPrices } from "@/lib/ledger/prices/price-day";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { cellName, valueAt, type Grid } from "@/lib/rules/cells";
import type { Strike } from "@/lib/rules/strike";
import { describeMove } from "@/lib/rules/strike-warnings";
import { baselinePricesOn } from "@/lib/rules/terms";
import { StrikeWorking } from "./strike-working";

/** A day's strike prices, and for a `date` beside the last confirmed day's and the baseline. With `before`, those that a correction has moved say what they were. */
export function StrikeGrid({
  round,
  strikes,
  date,
  last,
  before = {},
}: {
  round: RoundSummary;
  date?: string;
  last?: DayPrices["last"];
  strikes: Grid<Strike>;
  before?: Grid<Strike>;
}): ReactElement {
  const beside: [string, Grid][] = date ? [["Baseline", baselinePricesOn(round.terms, date)]] : [];
  if (last) beside.unshift([formatDayAndMonth(last.date), last.strikesEur]);
  return (
    <CellGrid label="Strike prices" unit="€/MWh" cells={round.cells} products={round.terms.products}>
      {(cell) => {
        const strike = valueAt(strikes, cell);
        if (!strike) return <span className="text-muted">Unpriced</span>;
        const was = valueAt(before, cell)?.strike ?? strike.strike;
        return (
          <>
            {strike.fuels.some(({ fallback }) => fallback) && <Badge tone="warn">Fallback</Badge>}{" "}
            <Working
              figure={formatNumber(strike.strike, 2)}
              title={`Working for the ${cellName(cell)} strike price`}
            >
              <StrikeWorking strike={strike} />
            </Working>
            {was !== strike.strike && <CellNote>was {formatNumber(was, 2)}</CellNote>}
            {beside.map(([name, grid]) => {
              const other = valueAt(grid, cell);
              return (
                other && (
                  <CellNote key={name}>
                    {name} {formatNumber(other, 2)}, {describeMove(other, strike.strike)}
                  </CellNote>
                )
              );
            })}
          </>
        );
      }}
    </CellGrid>
  );
}
