"use client";

import type { ReactElement } from "react";
import { CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import type { DecimalText } from "@/lib/exact/decimal";
import { formatDayAndMonth, formatEur, formatInstant } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import { toSpan, type PricePeriod } from "@/lib/settlement/periods";

const DASHES = ["7 3", "2 3", "9 3 2 3"];

interface PoolPriceChartProps {
  caption: string;
  periods: PricePeriod[];
  strikes: { name: string; strike: DecimalText }[];
}

/** Pool prices as steps, with a break wherever one is missing, and a level line for each strike. */
export function PoolPriceChart({ caption, periods, strikes }: PoolPriceChartProps): ReactElement {
  const spans = periods.map(toSpan);
  const points = spans.flatMap(({ from, to, price }, index) => [
    { at: from, price: Number(price) },
    ...(spans[index + 1]?.from === to
      ? []
      : [
          { at: to, price: Number(price) },
          { at: to, price: null },
        ]),
  ]);
  const days = spans.filter(
    ({ from }, index) => index === 0 || irishDate(new Date(from - 1)) !== irishDate(new Date(from)),
  );
  return (
    <Chart caption={caption} height={300}>
      <LineChart data={points} margin={{ top: 8, right: 16, bottom: 0, left: 0 }} title={caption}>
        <CartesianGrid {...GRID} />
        <XAxis
          {...AXIS}
          dataKey="at"
          type="number"
          domain={["dataMin", "dataMax"]}
          ticks={days.map(({ from }) => from)}
          minTickGap={24}
          tickFormatter={(at: number) => formatDayAndMonth(irishDate(new Date(at)))}
        />
        <YAxis {...AXIS} width={44} domain={["auto", "auto"]} />
        <Tooltip
          isAnimationActive={false}
          labelFormatter={(at) => formatInstant(new Date(Number(at)))}
          formatter={(price) => formatEur(String(price))}
        />
        <Legend iconType="plainline" itemSorter={null} />
        <Line
          dataKey="price"
          name="Pool price"
          type="stepAfter"
          stroke={SERIES_COLOURS[0]}
          dot={false}
          isAnimationActive={false}
        />
        {strikes.map(({ name, strike }, index) => (
          <Line
            key={name}
            dataKey={() => Number(strike)}
            name={name}
            stroke={SERIES_COLOURS[1 + (index % (SERIES_COLOURS.length - 1))]}
            strokeDasharray={DASHES[index % DASHES.length]}
            strokeWidth={2}
            dot={false}
            activeDot={false}
            isAnimationActive={false}
          />
        ))}
      </LineChart>
    </Chart>
  );
}
