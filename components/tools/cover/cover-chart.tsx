import type { ReactElement } from "react";
import { Bar, BarChart, CartesianGrid, Legend, Tooltip, XAxis, YAxis } from "recharts";
import { productsOf } from "@/components/ui/cell-grid";
import { AXIS, Chart, euroTick, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { formatEur } from "@/lib/exact/format";
import type { CoverLine } from "@/lib/rules/calc";
import { PRODUCT_NAMES, PRODUCTS, quarterName } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";

export function CoverChart({ lines }: { lines: CoverLine[] }): ReactElement {
  const bars = quartersOf(lines).map((quarter) => ({
    quarter: quarterName(quarter),
    ...Object.fromEntries(
      lines.filter((line) => line.quarter === quarter).map(({ product, cover }) => [product, Number(cover)]),
    ),
  }));
  return (
    <Chart caption="Where the cover goes, by quarter and product." height={220}>
      <BarChart data={bars} title="Cover by quarter">
        <CartesianGrid {...GRID} />
        <XAxis dataKey="quarter" {...AXIS} />
        <YAxis tickFormatter={euroTick} {...AXIS} />
        <Tooltip formatter={(value) => formatEur(Number(value))} />
        <Legend />
        {productsOf(lines).map((product) => (
          <Bar
            key={product}
            dataKey={product}
            name={PRODUCT_NAMES[product]}
            stackId="cover"
            maxBarSize={64}
            fill={SERIES_COLOURS[PRODUCTS.indexOf(product)]}
            isAnimationActive={false}
          />
        ))}
      </BarChart>
    </Chart>
  );
}
