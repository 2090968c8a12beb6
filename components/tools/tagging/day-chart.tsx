"use client";

import type { ReactElement } from "react";
import {
  Bar,
  BarChart,
  CartesianGrid,
  Legend,
  Line,
  LineChart,
  ReferenceLine,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import type { MouseHandlerDataParam } from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { formatNumber } from "@/lib/exact/format";
import type { Row } from "@/lib/files/table";

const [BLUE, ORANGE, , , GREY] = SERIES_COLOURS;

interface DayChartProps {
  summary: Row[];
  selected: number;
  onSelect: (index: number) => void;
}

/** The price and the net imbalance volume through the day of the selected period. Floats, since they become pixels. */
export function DayChart({ summary, selected, onSelect }: DayChartProps): ReactElement {
  const chosen = summary[selected];
  const points = summary.flatMap(({ date, period, price, change, niv }, index) => {
    if (date !== chosen?.date) return [];
    const opened = price ? Number(price) - Number(change ?? 0) : null;
    const fill = index === selected ? BLUE : GREY;
    return [
      {
        index,
        period: Number(period),
        price: price ? Number(price) : null,
        opened,
        niv: niv ? Number(niv) : null,
        fill,
      },
    ];
  });
  const hasMoved = points.some(({ price, opened }) => price !== opened);
  const ticks = points
    .map(({ period }) => period)
    .filter((period) => points.length <= 12 || period % 4 === 0);
  const frame = {
    data: points,
    syncId: "day",
    margin: { top: 8, right: 8, bottom: 0, left: 0 },
    accessibilityLayer: false,
    style: { cursor: "pointer" },
    onClick: ({ activeLabel }: MouseHandlerDataParam): void =>
      onSelect(points.find(({ period }) => period === Number(activeLabel))?.index ?? selected),
  };
  const axes = (
    <>
      <CartesianGrid {...GRID} />
      <XAxis
        {...AXIS}
        type="number"
        dataKey="period"
        domain={["dataMin - 0.5", "dataMax + 0.5"]}
        ticks={ticks}
      />
      <YAxis {...AXIS} width={48} niceTicks="snap125" />
      <Tooltip
        labelFormatter={(period) => `Period ${Number(period)}`}
        formatter={(value) => formatNumber(Number(value), 2)}
        isAnimationActive={false}
      />
    </>
  );
  const line = { dot: false, legendType: "plainline", isAnimationActive: false } as const;
  return (
    <div className="flex flex-col gap-2">
      <Chart
        height={190}
        caption="Imbalance price (£/MWh) by settlement period. Choose a period to see its stack."
      >
        <LineChart {...frame}>
          {axes}
          <ReferenceLine x={Number(chosen?.period)} stroke={BLUE} strokeOpacity={0.25} strokeWidth={8} />
          {hasMoved && (
            <Line {...line} dataKey="opened" name="As opened" stroke={ORANGE} strokeDasharray="4 3" />
          )}
          <Line
            {...line}
            dataKey="price"
            name="Price"
            stroke={BLUE}
            strokeWidth={2}
            dot={{ r: 1.5, fill: BLUE }}
          />
          {hasMoved && <Legend itemSorter={null} verticalAlign="top" />}
        </LineChart>
      </Chart>
      <Chart
        height={130}
        caption="Net imbalance volume (MWh). Above zero the system is short, and below it long."
      >
        <BarChart {...frame}>
          {axes}
          <ReferenceLine y={0} stroke={AXIS.stroke} />
          <Bar maxBarSize={24} dataKey="niv" name="Net imbalance volume" isAnimationActive={false} />
        </BarChart>
      </Chart>
    </div>
  );
}
