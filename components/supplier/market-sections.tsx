import type { ReactElement } from "react";
import { CumulativeFigure, partsByDay } from "@/components/elections/cumulative-figure";
import { ProductCharts } from "@/components/prices/product-charts";
import { StrikeGrid } from "@/components/prices/strike-grid";
import { CellGrid } from "@/components/ui/cell-grid";
import { DataTable } from "@/components/ui/data-table";
import { Empty, Fold, Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { formatDay } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { MarketView } from "@/lib/operations/days/get-market";
import type { MarketDay } from "@/lib/operations/days/get-price-series";
import { CELL_COLUMNS, cellRow, DATE_COLUMN, numberColumn, STRIKE_COLUMN } from "@/lib/reports/columns";
import { gridEntries, valueAt, type Cell, type Grid } from "@/lib/rules/cells";

interface MarketProps {
  market: MarketView;
  days: MarketDay[];
}

function pointsOf(
  days: MarketDay[],
  gridOf: (day: MarketDay) => Grid,
): (Cell & { date: string; value: string })[] {
  return days.flatMap((day) =>
    gridEntries(gridOf(day)).map(([cell, value]) => ({ ...cell, date: day.date, value })),
  );
}

export function StrikesSection({ market: { round, prices }, days }: MarketProps): ReactElement {
  if (!prices) {
    return (
      <Section title="Strike prices">
        <Empty>Prices appear once the first trading day is confirmed.</Empty>
      </Section>
    );
  }
  return (
    <Section
      title="Strike prices"
      lead={
        <>
          The latest <Term name="ESTSEM" /> prices are for {formatDay(prices.date)}. Select one to see its
          working.
        </>
      }
    >
      <StrikeGrid round={round} strikes={prices.strikes} />
      <ProductCharts measure="strike" points={pointsOf(days, ({ strikesEur }) => strikesEur ?? {})} />
    </Section>
  );
}

export function TotalsSection({ market: { round, totals }, days }: MarketProps): ReactElement {
  const [latest] = totals;
  if (!latest) {
    return (
      <Section title="Cumulative totals">
        <Empty>Totals appear once the first trading day is final.</Empty>
      </Section>
    );
  }
  return (
    <Section
      title="Cumulative totals"
      lead={`Subscribed by all suppliers, up to and including ${formatDay(latest.date)} (section 6.3).`}
    >
      <CellGrid label="Cumulative totals" unit="MW" cells={round.cells} products={round.terms.products}>
        {(cell) => <CumulativeFigure cell={cell} parts={partsByDay(cell, totals.toReversed())} />}
      </CellGrid>
      <ProductCharts measure="total" points={pointsOf(days, ({ cumulativeMw }) => cumulativeMw)} />
    </Section>
  );
}

export function HistorySection({ days }: { days: MarketDay[] }): ReactElement {
  const table: Table = {
    title: "Strikes and totals by day",
    columns: [DATE_COLUMN, ...CELL_COLUMNS, STRIKE_COLUMN, numberColumn("mw", "Cumulative total (MW)", 3)],
    rows: days.toReversed().flatMap(({ date, strikesEur, cumulativeMw }) =>
      gridEntries(cumulativeMw).map(([cell, mw]) => ({
        date,
        ...cellRow(cell),
        strikeEur: valueAt(strikesEur ?? {}, cell) ?? null,
        mw,
      })),
    ),
  };
  return (
    <Fold title="Day by day">
      <DataTable table={table} filterIn="main" pageSize={20} empty="No day is final yet." />
    </Fold>
  );
}
