"use client";

import type { ReactElement } from "react";
import { Bar, BarChart, CartesianGrid, LabelList, Legend, XAxis, YAxis } from "recharts";
import type { DecimalText } from "@/lib/exact/decimal";
import { formatEur, formatPercent } from "@/lib/exact/format";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "./chart";

interface BarsChartProps {
  caption: string;
  unit: "%" | "€";
  series: string[];
  /** Each has a value, or null, for each series. */
  bars: { name: string; values: (DecimalText | null)[] }[];
}

/** Named things side by side, each bar labelled with its figure. */
export function BarsChart({ caption, unit, series, bars }: BarsChartProps): ReactElement {
  const format = unit === "%" ? formatPercent : formatEur;
  const data = bars.map(({ name, values }) => ({
    name,
    ...Object.fromEntries(
      values.flatMap((value, index): [string | number, string | number][] =>
        value
          ? [
              [index, Number(value)],
              [`text${index}`, format(value)],
            ]
          : [],
      ),
    ),
  }));
  return (
    <Chart caption={caption} height={bars.length * (series.length * 18 + 14) + (series.length > 1 ? 64 : 36)}>
      <BarChart data={data} layout="vertical" title={caption} margin={{ right: 56 }}>
        <CartesianGrid {...GRID} vertical horizontal={false} />
        <XAxis
          {...AXIS}
          type="number"
          domain={unit === "%" ? [0, 100] : undefined}
          unit={unit === "%" ? unit : ""}
        />
        <YAxis {...AXIS} type="category" dataKey="name" width={130} interval={0} />
        {series.length > 1 && <Legend itemSorter="dataKey" />}
        {series.map((name, index) => (
          <Bar
            key={name}
            name={name}
            dataKey={String(index)}
            fill={SERIES_COLOURS[index]}
            barSize={14}
            minPointSize={1}
            isAnimationActive={false}
          >
            <LabelList dataKey={`text${index}`} position="right" {...AXIS.tick} />
          </Bar>
        ))}
      </BarChart>
    </Chart>
  );
}
