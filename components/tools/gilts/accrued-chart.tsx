import type { ReactElement } from "react";
import { Bar, BarChart, CartesianGrid, ReferenceLine, Tooltip, XAxis, YAxis } from "recharts";
import { AXIS, Chart, GRID, SERIES_COLOURS } from "@/components/ui/chart";
import type { DeliveryCalendar } from "@/lib/calculators/gilts/calendar";
import { PRICE_UNITS_PER_LOT } from "@/lib/calculators/gilts/contract";
import { accrualOn, type Gilt } from "@/lib/calculators/gilts/coupons";
import { isLondonBusinessDay } from "@/lib/calculators/gilts/london-days";
import { dateParts, eachDay, type IsoDate } from "@/lib/exact/dates";
import { formatDay, formatMoney } from "@/lib/exact/format";
import { PointLabel } from "./point-label";

interface AccruedChartProps {
  gilt: Gilt;
  calendar: DeliveryCalendar;
  settlementDay: IsoDate;
}

export function AccruedChart({ gilt, calendar, settlementDay }: AccruedChartProps): ReactElement {
  const { firstSettlementDay, lastSettlementDay, closedDay } = calendar;
  const bars = eachDay(firstSettlementDay, lastSettlementDay)
    .filter((day) => isLondonBusinessDay(day) && day !== closedDay)
    .map((day) => {
      const { accrued, exDividend } = accrualOn(gilt, day);
      const perLot = accrued.times(PRICE_UNITS_PER_LOT);
      const text = `${formatDay(day)}: ${formatMoney("£", perLot)}${exDividend ? ", ex-dividend" : ""}`;
      return {
        day: dateParts(day).day,
        text,
        pounds: perLot.toNumber(),
        fill: SERIES_COLOURS[day === settlementDay ? 2 : 4],
      };
    });
  return (
    <Chart
      height={180}
      caption="Derived accrued interest per lot on each possible Settlement Day, with this one in green. It is negative while the gilt is ex-dividend, because the Seller keeps the coupon."
    >
      <BarChart data={bars} margin={{ top: 8, right: 8, bottom: 0, left: 0 }}>
        <CartesianGrid {...GRID} />
        <XAxis {...AXIS} dataKey="day" />
        <YAxis {...AXIS} width={56} tickFormatter={(pounds: number) => formatMoney("£", pounds, 0)} />
        <Tooltip cursor={false} content={<PointLabel />} />
        <ReferenceLine y={0} stroke={AXIS.stroke} />
        <Bar dataKey="pounds" isAnimationActive={false} />
      </BarChart>
    </Chart>
  );
}
