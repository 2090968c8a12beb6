import type { ReactElement } from "react";
import { Facts } from "@/components/ui/facts";
import { Working } from "@/components/ui/working";
import type { IsoDate } from "@/lib/exact/dates";
import { dec, isZero, sum, type DecimalText } from "@/lib/exact/decimal";
import { formatDay, formatMw, formatNumber } from "@/lib/exact/format";
import { cellName, valueAt, type Cell, type Grid } from "@/lib/rules/cells";

type Part = [label: string, mw: DecimalText];

/** What each day added to a cell, from the cumulative totals of days in order. */
export function partsByDay(cell: Cell, totals: { date: IsoDate; mw: Grid }[]): Part[] {
  const totalAt = (index: number): DecimalText => valueAt(totals[index]?.mw ?? {}, cell) ?? "0";
  return totals.map(({ date }, index) => [
    formatDay(date),
    dec(totalAt(index))
      .minus(totalAt(index - 1))
      .toFixed(),
  ]);
}

/** A cell's cumulative MW, which opens the parts that add up to it. */
export function CumulativeFigure({ cell, parts }: { cell: Cell; parts: Part[] }): ReactElement {
  const total = sum(parts.map(([, mw]) => mw));
  const shown = parts.filter(([, mw]) => !isZero(mw)).map(([label, mw]): Part => [label, formatMw(mw)]);
  return (
    <Working figure={formatNumber(total, 3)} title={`Working for the ${cellName(cell)} total`}>
      <p>The sum of all suppliers’ trades, each already rounded to three places (sections 6.2 and 6.3).</p>
      <Facts facts={[...shown, ["Total", <strong key="total">{formatMw(total)}</strong>]]} />
    </Working>
  );
}
