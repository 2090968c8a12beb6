import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { gridCells, gridEntries, makeGrid, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import type { Strike } from "@/lib/rules/strike";
import type { WindowName } from "@/lib/rules/terms";
import { sumByCell, type Volume } from "./volumes";

interface DayPricing {
  /** Above 1 after a correction, which has a reason. */
  version: number;
  reason: string | null;
  formulaVersion: number;
  /** ESTSEM, in €/MWh, for every cell on offer. */
  strikesEur: Grid;
  fallbacks: string[];
}

/** Section 6.3's figures for one trading day. */
export interface DailyFigures {
  kind: "daily";
  date: IsoDate;
  window: WindowName;
  dayMw: Grid;
  cumulativeMw: Grid;
  volumes: Volume[];
  /** Null while the day is not priced. */
  pricing: DayPricing | null;
}

type Priced = Pick<DayPricing, "version" | "reason" | "formulaVersion"> & { strikes: Grid<Strike> };

export function strikesEur(strikes: Grid<Strike>): Grid {
  return makeGrid(gridCells(strikes), (cell) => valueAt(strikes, cell)?.strike);
}

function fallbacksOf(strikes: Grid<Strike>): string[] {
  const fuels = gridEntries(strikes).flatMap(([, strike]) => strike.fuels);
  return [...new Set(fuels.flatMap(({ fallback }) => fallback ?? []))];
}

interface DayFacts {
  date: IsoDate;
  window: WindowName;
  cells: Cell[];
  /** The trades of earlier days, or their sums. */
  earlier: (Cell & { mw: DecimalText })[];
  trades: Volume[];
  pricing: Priced | null;
}

function orderOf({ supplierId, product, quarter }: Volume): string {
  return `${supplierId} ${product} ${quarter}`;
}

export function dailyFigures({ date, window, cells, earlier, trades, pricing }: DayFacts): DailyFigures {
  return {
    kind: "daily",
    date,
    window,
    dayMw: sumByCell(cells, trades),
    cumulativeMw: sumByCell(cells, [...earlier, ...trades]),
    volumes: trades
      .map(({ supplierId, electionReference, product, quarter, percent, mw, mwh }) => ({
        supplierId,
        electionReference,
        product,
        quarter,
        percent,
        mw,
        mwh,
      }))
      .sort((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1)),
    pricing: pricing && {
      version: pricing.version,
      reason: pricing.reason,
      formulaVersion: pricing.formulaVersion,
      strikesEur: strikesEur(pricing.strikes),
      fallbacks: fallbacksOf(pricing.strikes),
    },
  };
}
