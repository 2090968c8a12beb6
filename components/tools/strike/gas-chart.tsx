import type { ReactElement } from "react";
import { CartesianGrid, Line, LineChart, ReferenceDot, Tooltip, XAxis, YAxis } from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import { dec } from "@/lib/exact/decimal";
import { attempt } from "../attempt";
import { plainNumber } from "../typed-grid";
import { calculate, type StrikeValues } from "./values";

/** Percentages of the gas price that was typed. */
const STEPS = Array.from({ length: 21 }, (_, step) => 50 + step * 5);

/** Each point is the whole calculation again, rounding included. */
export function GasChart({ input, strike }: { input: StrikeValues; strike: string }): ReactElement {
  const gas = dec(plainNumber(input.gas));
  const points = STEPS.flatMap((percent) => {
    const pence = gas.times(percent).div(100).toFixed(2);
    const { result } = attempt(() => calculate({ ...input, gas: pence }));
    return result ? { gas: Number(pence), strike: Number(result.strike) } : [];
  });
  return (
    <Chart caption="The strike in €/MWh against gas in pence a therm, with everything else as entered. The dot is this strike.">
      <LineChart data={points} title="Strike against gas" margin={{ top: 8, right: 16 }}>
        <CartesianGrid {...GRID} />
        <XAxis dataKey="gas" type="number" domain={["auto", "auto"]} unit="p" {...AXIS} />
        <YAxis
          domain={["auto", "auto"]}
          width={48}
          tickFormatter={(value: number) => `€${value}`}
          {...AXIS}
        />
        <Tooltip
          labelFormatter={(_, [point]) =>
            `Gas ${(point?.payload as { gas: number } | undefined)?.gas ?? ""}p`
          }
        />
        <Line
          dataKey="strike"
          name="Strike (€/MWh)"
          dot={false}
          stroke={SERIES_COLOURS[0]}
          strokeWidth={2}
          isAnimationActive={false}
        />
        <ReferenceDot x={gas.toNumber()} y={Number(strike)} r={5} fill={SERIES_COLOURS[1]} stroke="white" />
      </LineChart>
    </Chart>
  );
}
