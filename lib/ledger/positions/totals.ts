import type { IsoDate } from "@/lib/exact/dates";
import { sum, type DecimalText } from "@/lib/exact/decimal";
import type { Db } from "@/lib/platform/db";
import { cellKey, makeGrid, type Cell, type Grid } from "@/lib/rules/cells";
import type { WindowName } from "@/lib/rules/terms";

export interface DayTotal extends Cell {
  date: IsoDate;
  window: WindowName;
  mw: DecimalText;
}

/** The market's MW in each cell on each closed day. It names no supplier. */
export function loadDayTotals(tx: Db, roundId: string): Promise<DayTotal[]> {
  return tx.$queryRaw`
    SELECT "date", "window"::text, "product", "quarter", sum("mw")::text AS "mw"
    FROM "Trade" WHERE "roundId" = ${roundId} GROUP BY 1, 2, 3, 4 ORDER BY 1`;
}

/** Section 6.3: up to and including a date, over both windows. */
export function cumulativeMw(cells: Cell[], totals: DayTotal[], date: IsoDate): Grid {
  return makeGrid(cells, (cell) =>
    sum(
      totals.filter((total) => total.date <= date && cellKey(total) === cellKey(cell)).map(({ mw }) => mw),
    ).toFixed(3),
  );
}
