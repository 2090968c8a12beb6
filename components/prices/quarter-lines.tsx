"use client";

import type { ReactElement } from "react";
import { CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { groupBy } from "@/lib/exact/collections";
import type { IsoDate } from "@/lib/exact/dates";
import type { DecimalText } from "@/lib/exact/decimal";
import { formatDayAndMonth, formatEur, formatMw } from "@/lib/exact/format";
import { quarterName, type Quarter } from "@/lib/rules/cells";

// So that lines differ by more than colour.
const DASHES = [undefined, "7 3", "2 3", "9 3 2 3"];

export type Measure = "strike" | "total";

export interface Point {
  date: IsoDate;
  quarter: Quarter;
  value: DecimalText;
}

interface QuarterLinesProps {
  caption: string;
  measure: Measure;
  points: Point[];
}

/** One product over the round's days, a line for each quarter. */
export function QuarterLines({ caption, measure, points }: QuarterLinesProps): ReactElement {
  const quarters = [...new Set(points.map(({ quarter }) => quarter))].sort();
  const days = [...groupBy(points, ({ date }) => date)].map(([date, prices]) => ({
    day: formatDayAndMonth(date),
    ...Object.fromEntries(prices.map(({ quarter, value }) => [quarter, Number(value)])),
  }));
  return (
    <Chart caption={caption} height={240}>
      <LineChart data={days} margin={{ top: 8, right: 20, bottom: 0, left: 0 }} title={caption}>
        <CartesianGrid {...GRID} />
        <XAxis {...AXIS} dataKey="day" minTickGap={16} padding={{ left: 8 }} />
        <YAxis {...AXIS} width={40} domain={[measure === "total" ? 0 : "auto", "auto"]} />
        <Tooltip
          isAnimationActive={false}
          itemSorter="dataKey"
          formatter={(value) => (measure === "total" ? formatMw : formatEur)(String(value))}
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
