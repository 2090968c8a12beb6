"use client";

import type { ReactElement } from "react";
import { CartesianGrid, Legend, Line, LineChart, ReferenceArea, Tooltip, XAxis, YAxis } from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { groupBy } from "@/lib/exact/collections";
import { formatNumber } from "@/lib/exact/format";
import type { Priced } from "./calculate";

const DASHES = ["", "8 3", "2 3", "10 3 2 3"];
const MAX_TICKS = 20;

export function PriceChart({ auction, rounds }: Priced): ReactElement {
  const { edcs, firstRound } = auction;
  const points = [
    { round: firstRound, prices: edcs.map(({ startingPrice }) => Number(startingPrice)) },
    ...rounds.map((each) => ({
      round: each.round + 1,
      prices: edcs.map(({ name }) => Number(each.edcs[name]?.nextPrice)),
    })),
  ];
  const ticks = points
    .map(({ round }) => round)
    .filter((_, index) => index % Math.ceil(points.length / MAX_TICKS) === 0);
  return (
    <Chart
      height={300}
      caption="Going price (¢/kWh) by round. Each band is the regime that set the fall from one round to the next."
    >
      <LineChart data={points} margin={{ top: 20, right: 12, bottom: 0, left: 0 }} accessibilityLayer={false}>
        {[...groupBy(rounds, ({ regime }) => regime)].map(([regime, own]) => (
          <ReferenceArea
            key={regime}
            x1={own[0]?.round}
            x2={(own.at(-1)?.round ?? 0) + 1}
            fill={AXIS.stroke}
            fillOpacity={0.07 * regime - 0.04}
            label={{ ...AXIS.tick, value: `Regime ${regime}`, position: "top" }}
          />
        ))}
        <CartesianGrid {...GRID} />
        <XAxis {...AXIS} type="number" dataKey="round" domain={["dataMin", "dataMax"]} ticks={ticks} />
        <YAxis {...AXIS} width="auto" domain={["auto", "auto"]} />
        <Tooltip
          labelFormatter={(round) => `Round ${Number(round)}`}
          formatter={(price) => formatNumber(Number(price), 3)}
          isAnimationActive={false}
        />
        {edcs.map(({ name }, index) => (
          <Line
            key={name}
            name={name}
            dataKey={`prices.${index}`}
            stroke={SERIES_COLOURS[index % SERIES_COLOURS.length]}
            strokeDasharray={DASHES[index % DASHES.length]}
            strokeWidth={2}
            dot={false}
            legendType="plainline"
            isAnimationActive={false}
          />
        ))}
        <Legend itemSorter={null} />
      </LineChart>
    </Chart>
  );
}
