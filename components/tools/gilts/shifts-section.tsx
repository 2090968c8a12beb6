import { memo, type ReactElement } from "react";
import {
  CartesianGrid,
  Legend,
  Line,
  LineChart,
  ReferenceArea,
  ReferenceLine,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import type { Shifts } from "@/lib/calculators/gilts/shifts";
import { formatNumber } from "@/lib/exact/format";
import { Figure } from "../figure";
import type { Delivery } from "./calculate";
import { rangesTable } from "./market-tables";
import { Result } from "./parts";

const DASHES = ["", "8 3", "2 3", "10 3 2 3"];
const TICKS = [-200, -100, 0, 100, 200];

function signed(basisPoints: number): string {
  return `${basisPoints > 0 ? "+" : ""}${basisPoints} bp`;
}

function ShiftsChart({ shifts, ranges }: Shifts): ReactElement {
  const points = shifts.map(({ basisPoints, gilts }) => ({
    basisPoints,
    over: gilts.map(({ overCheapest }) => Number(overCheapest)),
  }));
  // There is a colour for only so many, so those that come nearest to being cheapest are drawn.
  const lines = (shifts[0]?.gilts ?? [])
    .map(({ name }, index) => ({
      name,
      index,
      nearest: Math.min(...points.map(({ over }) => over[index] ?? 0)),
    }))
    .sort((a, b) => a.nearest - b.nearest)
    .slice(0, SERIES_COLOURS.length);
  const colourOf = (gilt: string): string | undefined =>
    SERIES_COLOURS[lines.findIndex(({ name }) => name === gilt)];
  return (
    <Chart
      height={280}
      caption="How much dearer each gilt is to deliver than the cheapest, in points of the futures price. The line at zero is the cheapest, and its colour shades the chart."
    >
      <LineChart data={points} margin={{ top: 8, right: 28, bottom: 0, left: 0 }} accessibilityLayer={false}>
        {ranges.map(({ from, to, cheapest }, index) => (
          <ReferenceArea
            key={from}
            x1={from}
            x2={ranges[index + 1]?.from ?? to}
            fill={colourOf(cheapest)}
            fillOpacity={0.08}
          />
        ))}
        <CartesianGrid {...GRID} />
        <XAxis
          {...AXIS}
          type="number"
          dataKey="basisPoints"
          domain={["dataMin", "dataMax"]}
          ticks={TICKS}
          interval={0}
          tickFormatter={signed}
        />
        <YAxis {...AXIS} width="auto" niceTicks="snap125" padding={{ bottom: 6 }} />
        <ReferenceLine x={0} stroke={AXIS.stroke} />
        <Tooltip
          labelFormatter={(shift) => signed(Number(shift))}
          formatter={(over) => formatNumber(Number(over), 4)}
          isAnimationActive={false}
        />
        {lines.map(({ name, index }, rank) => (
          <Line
            key={name}
            name={name}
            dataKey={`over.${index}`}
            stroke={colourOf(name)}
            strokeDasharray={DASHES[rank % DASHES.length]}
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

const Switches = memo(function Switches({ result }: { result: Shifts }): ReactElement {
  const cells = result.ranges.map(({ from, cheapest }) => ({
    from: (
      <Figure
        title={`${cheapest} at ${signed(from)}`}
        steps={result.shifts.find(({ basisPoints }) => basisPoints === from)?.working ?? []}
      >
        {from}
      </Figure>
    ),
  }));
  return (
    <div className="grid grid-cols-1 items-start gap-4 lg:grid-cols-[2fr_1fr]">
      <ShiftsChart {...result} />
      <DataTable table={rangesTable(result)} cells={cells} exportable={false} />
    </div>
  );
});

export function ShiftsSection({ shifts }: Pick<Delivery, "shifts">): ReactElement {
  return (
    <Section
      title="If yields shift"
      lead="Every yield moves at once by the same number of basis points (bp), up to 200 either way."
    >
      <Result of={shifts}>{(result) => <Switches result={result} />}</Result>
    </Section>
  );
}
