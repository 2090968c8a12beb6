"use client";

import type { ReactElement } from "react";
import { CartesianGrid, Legend, Line, LineChart, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";

interface ProgressChartProps {
  /** A percentage under each product's name. Days that are not final have none. */
  points: Record<string, string | number>[];
  products: string[];
  supplementalFrom: string;
}

const DASHES = ["0", "6 3", "2 3"];

export function ProgressChart({ points, products, supplementalFrom }: ProgressChartProps): ReactElement {
  return (
    <Chart caption="The share of each product’s offered energy that has been subscribed, after each final day.">
      <LineChart data={points} title="Share subscribed, by day" margin={{ top: 16, right: 16 }}>
        <CartesianGrid {...GRID} />
        <XAxis dataKey="day" interval="equidistantPreserveStart" {...AXIS} />
        <YAxis domain={[0, 100]} unit="%" width={48} {...AXIS} />
        <Tooltip formatter={(value) => `${String(value)}%`} />
        <Legend />
        <ReferenceLine
          x={supplementalFrom}
          stroke={AXIS.stroke}
          strokeDasharray="3 3"
          label={{ value: "Supplemental", position: "top", ...AXIS.tick }}
        />
        {products.map((product, index) => (
          <Line
            key={product}
            dataKey={product}
            stroke={SERIES_COLOURS[index]}
            strokeDasharray={DASHES[index]}
            strokeWidth={2}
            dot={{ r: 2, strokeDasharray: "0", fill: SERIES_COLOURS[index] }}
            isAnimationActive={false}
          />
        ))}
      </LineChart>
    </Chart>
  );
}
