import type { ReactElement } from "react";
import { StrikeWorking } from "@/components/prices/strike-working";
import { Working } from "@/components/ui/working";
import { formatNumber } from "@/lib/exact/format";
import { cellName, type Cell } from "@/lib/rules/cells";
import type { Strike } from "@/lib/rules/strike";

interface StrikeFigureProps {
  cell: Cell;
  strike: Strike | undefined;
  /** The working covers the page's own sample banner, so it has to say so again. */
  invented: boolean;
}

export function StrikeFigure({ cell, strike, invented }: StrikeFigureProps): ReactElement | null {
  if (!strike) return null;
  return (
    <Working figure={formatNumber(strike.strike, 2)} title={`Working for the ${cellName(cell)} price`}>
      {invented && <p className="text-warn">The formula and the fuel prices are invented.</p>}
      <StrikeWorking strike={strike} />
    </Working>
  );
}
