"use client";

import { memo, type ReactElement } from "react";
import { Area, AreaChart, CartesianGrid, Legend, ReferenceLine, XAxis, YAxis } from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { Empty } from "@/components/ui/page";
import { formatNumber } from "@/lib/exact/format";
import type { Terms } from "./periods";
import { PARTS } from "./tables";
import type { DrawnPart, StackPoint } from "./view";

const [BLUE, ORANGE, GREEN, PURPLE, GREY] = SERIES_COLOURS;
const LOOKS: [part: DrawnPart, colour: string, dashes?: string][] = [
  ["arbitrage", PURPLE, "2 3"],
  ["untagged", BLUE],
  ["par", GREEN],
  ["tradeTagged", ORANGE, "8 3"],
  ["deMinimis", GREY],
];
const NAMES: Record<Terms["rules"], Partial<Record<DrawnPart, string>>> = {
  annex: PARTS,
  today: { ...PARTS, tradeTagged: "NIV tagged", untagged: "PAR tagged", par: "Sets the price" },
};
const TITLES = { Offer: "Offers, cheapest first", Bid: "Bids, dearest first" };

export const StackChart = memo(function StackChart({
  rules,
  side,
  points,
}: {
  rules: Terms["rules"];
  side: keyof typeof TITLES;
  points: StackPoint[];
}): ReactElement {
  if (points.length === 0) return <Empty>There are no {side.toLowerCase()}s.</Empty>;
  const tick = (value: number): string => formatNumber(value.toPrecision(6));
  return (
    <div>
      <h3 className="font-medium">{TITLES[side]}</h3>
      <Chart height={200} caption="Price (£/MWh) against running volume (MWh).">
        <AreaChart
          data={points}
          margin={{ top: 8, right: 12, bottom: 0, left: 0 }}
          accessibilityLayer={false}
        >
          <CartesianGrid {...GRID} />
          <XAxis
            {...AXIS}
            type="number"
            dataKey="mwh"
            tickCount={8}
            tickFormatter={tick}
            niceTicks="snap125"
          />
          <YAxis {...AXIS} width="auto" tickFormatter={tick} niceTicks="snap125" />
          <ReferenceLine y={0} stroke={AXIS.stroke} />
          {LOOKS.filter(([part]) => part in NAMES[rules]).map(([part, colour, dashes]) => (
            <Area
              key={part}
              dataKey={part}
              name={NAMES[rules][part]}
              baseValue={0}
              stroke={colour}
              strokeWidth={2.5}
              strokeDasharray={dashes}
              fill={colour}
              fillOpacity={0.2}
              legendType="plainline"
              dot={(part === "deMinimis" || part === "par") && { r: part === "par" ? 4 : 2, fillOpacity: 1 }}
              activeDot={false}
              isAnimationActive={false}
            />
          ))}
          <Legend itemSorter={null} />
        </AreaChart>
      </Chart>
    </div>
  );
});
