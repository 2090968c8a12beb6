"use client";

import type { ReactElement } from "react";
import { CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { groupBy } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { formatDayAndMonth, formatEur } from "@/lib/exact/format";
import { quarterName, type Quarter } from "@/lib/rules/cells";

// So that lines differ by more than colour.
const DASHES = [undefined, "7 3", "2 3", "9 3 2 3"];

interface PriceChartProps {
  caption: string;
  points: { date: IsoDate; quarter: Quarter; strikeEur: DecimalText }[];
}

/** One product's prices, a line for each quarter. */
export function PriceChart({ caption, points }: PriceChartProps): ReactElement {
  const quarters = [...new Set(points.map(({ quarter }) => quarter))].sort();
  const days = [...groupBy(points, ({ date }) => date)].map(([date, prices]) => ({
    day: formatDayAndMonth(date),
    ...Object.fromEntries(prices.map(({ quarter, strikeEur }) => [quarter, Number(strikeEur)])),
  }));
  return (
    <Chart caption={caption} height={240}>
      <LineChart data={days} margin={{ top: 8, right: 20, bottom: 0, left: 0 }} title={caption}>
        <CartesianGrid {...GRID} />
        <XAxis {...AXIS} dataKey="day" minTickGap={16} padding={{ left: 8 }} />
        <YAxis {...AXIS} width={40} domain={["auto", "auto"]} />
        <Tooltip
          isAnimationActive={false}
          itemSorter="dataKey"
          formatter={(price) => formatEur(String(price))}
        />
        <Legend itemSorter="dataKey" iconType="plainline" />
        {quarters.map((quarter, index) => (
          <Line
            key={quarter}
            dataKey={quarter}
            name={quarterName(quarter)}
            stroke={SERIES_COLOURS[index % SERIES_COLOURS.length]}
            strokeDasharray={DASHES[index % DASHES.length]}
            strokeWidth={2}
            dot={{ r: 2, strokeDasharray: "none" }}
            isAnimationActive={false}
          />
        ))}
      </LineChart>
    </Chart>
  );
}
