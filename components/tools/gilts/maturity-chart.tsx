import type { ReactElement } from "react";
import {
  CartesianGrid,
  LabelList,
  Legend,
  ReferenceArea,
  Scatter,
  ScatterChart,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import type { DeliverableList } from "@/lib/calculators/gilts/deliverables";
import { dateParts, daysBetween, makeDate, type IsoDate } from "@/lib/exact/dates";
import { PointLabel } from "./point-label";

/** Gilts further than this from the range would squeeze it out of the picture. */
const MARGIN_YEARS = 7;

function yearOf(date: IsoDate): number {
  const { year } = dateParts(date);
  return year + daysBetween(makeDate(year, 1, 1), date) / 366;
}

export function MaturityChart({ list }: { list: DeliverableList }): ReactElement | null {
  const [from, to] = [yearOf(list.earliestMaturity), yearOf(list.latestMaturity)];
  const points = list.entries
    .flatMap(({ name, deliverable, gilt, factor }) =>
      gilt && factor
        ? [
            {
              text: `${name}: ${factor.priceFactor}`,
              coupon: `${gilt.coupon}%`,
              deliverable,
              year: yearOf(gilt.maturity),
              factor: Number(factor.priceFactor),
            },
          ]
        : [],
    )
    .filter(({ year }) => year >= from - MARGIN_YEARS && year <= to + MARGIN_YEARS);
  if (points.length === 0) return null;
  const years = [from, to, ...points.map(({ year }) => year)];
  const [first, last] = [Math.floor(Math.min(...years) - 0.1), Math.ceil(Math.max(...years) + 0.1)];
  const tenths = points.map(({ factor }) => factor * 10);
  const [low, high] = [Math.floor(Math.min(...tenths)), Math.ceil(Math.max(...tenths) + 0.3)];

  return (
    <Chart
      height={230}
      caption="Price Factor by maturity, for conventional gilts in or near the shaded maturity range. A coupon above the notional one gives a factor above 1."
    >
      <ScatterChart margin={{ top: 8, right: 20, bottom: 0, left: 0 }}>
        <CartesianGrid {...GRID} />
        <XAxis
          {...AXIS}
          type="number"
          dataKey="year"
          domain={[first, last]}
          ticks={Array.from({ length: last - first + 1 }, (_, i) => first + i)}
        />
        <YAxis
          {...AXIS}
          type="number"
          dataKey="factor"
          domain={[low / 10, high / 10]}
          ticks={Array.from({ length: high - low + 1 }, (_, i) => (low + i) / 10)}
          width={48}
        />
        <ReferenceArea x1={from} x2={to} fill={SERIES_COLOURS[0]} fillOpacity={0.08} />
        <Tooltip content={<PointLabel />} />
        <Legend />
        <Scatter
          name="In the list"
          data={points.filter(({ deliverable }) => deliverable)}
          fill={SERIES_COLOURS[0]}
          isAnimationActive={false}
        >
          <LabelList dataKey="coupon" position="top" fill={AXIS.tick.fill} />
        </Scatter>
        <Scatter
          name="Out"
          data={points.filter(({ deliverable }) => !deliverable)}
          fill={SERIES_COLOURS[4]}
          shape="cross"
          legendType="cross"
          isAnimationActive={false}
        />
      </ScatterChart>
    </Chart>
  );
}
