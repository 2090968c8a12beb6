"use client";

import type { ReactElement } from "react";
import { Bar, BarChart, CartesianGrid, Legend, Tooltip, XAxis, YAxis } from "recharts";
import { addQuarters } from "@/lib/rules/quarters";
import { productsOf } from "@/components/ui/cell-grid";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { formatMw } from "@/lib/exact/format";
import type { HeldCell } from "@/lib/reports/holdings";
import { PRODUCT_NAMES, PRODUCTS, quarterName } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";

/** MW over time. A quarter with nothing held keeps its place, so that a gap in the hedge shows. */
export function HoldingsChart({ items }: { items: HeldCell[] }): ReactElement {
  const held = quartersOf(items);
  const bars: Record<string, string | number>[] = [];
  for (let quarter = held[0]; quarter && quarter <= (held.at(-1) ?? ""); quarter = addQuarters(quarter, 1)) {
    const inQuarter = items.filter((item) => item.quarter === quarter);
    bars.push({
      quarter: quarterName(quarter),
      ...Object.fromEntries(inQuarter.map(({ product, mw }) => [product, Number(mw)])),
    });
  }
  return (
    <Chart
      caption="MW held in each delivery quarter. Each product delivers only in its own hours."
      height={240}
    >
      <BarChart data={bars} margin={{ top: 8, right: 8, bottom: 0, left: 0 }} title="MW held over time">
        <CartesianGrid {...GRID} />
        <XAxis {...AXIS} dataKey="quarter" />
        <YAxis {...AXIS} width={40} />
        <Tooltip isAnimationActive={false} formatter={(mw) => formatMw(String(mw))} />
        <Legend />
        {productsOf(items).map((product) => (
          <Bar
            key={product}
            dataKey={product}
            name={PRODUCT_NAMES[product]}
            stackId="mw"
            maxBarSize={72}
            fill={SERIES_COLOURS[PRODUCTS.indexOf(product)]}
            stroke="#fff"
            isAnimationActive={false}
          />
        ))}
      </BarChart>
    </Chart>
  );
}
