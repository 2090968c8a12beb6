import type { ReactElement } from "react";
import { CumulativeFigure, partsByDay } from "@/components/elections/cumulative-figure";
import { CellGrid } from "@/components/ui/cell-grid";
import { DataTable } from "@/components/ui/data-table";
import { Facts } from "@/components/ui/facts";
import { Empty, Section } from "@/components/ui/page";
import { Term } from "@/components/ui/term";
import { formatDate, formatDay, formatNumber, formatPercent } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import type { Column } from "@/lib/files/table";
import type { MarketView } from "@/lib/operations/days/get-market";
import { tradingDays } from "@/lib/rules/calendar";
import { cellKey, cellName, gridEntries, valueAt } from "@/lib/rules/cells";
import { describeFormula } from "@/lib/rules/formula";
import { baselinePricesOn, WINDOW_NAMES } from "@/lib/rules/terms";

export function TotalsSection({ market: { round, totals } }: { market: MarketView }): ReactElement {
  const [latest] = totals;
  if (!latest) {
    return (
      <Section title="Cumulative totals">
        <Empty>Totals appear once the first trading day is final.</Empty>
      </Section>
    );
  }
  const columns = round.cells.map((cell): Column => ({
    key: cellKey(cell),
    label: `${cellName(cell)} (MW)`,
    type: "number",
    places: 3,
  }));
  const rows = totals.map(({ date, mw }) => ({
    date,
    ...Object.fromEntries(gridEntries(mw).map(([cell, value]) => [cellKey(cell), value])),
  }));
  return (
    <Section
      title="Cumulative totals"
      lead={`Subscribed by all suppliers, up to and including ${formatDay(latest.date)} (section 6.3).`}
    >
      <CellGrid label="Cumulative totals" unit="MW" cells={round.cells} products={round.terms.products}>
        {(cell) => <CumulativeFigure cell={cell} parts={partsByDay(cell, totals.toReversed())} />}
      </CellGrid>
      <h3 className="font-semibold">Day by day</h3>
      <DataTable
        table={{
          title: "Cumulative totals by day",
          columns: [{ key: "date", label: "Up to", type: "date" }, ...columns],
          rows,
        }}
      />
    </Section>
  );
}

export function TermsSection({ market: { round }, now }: { market: MarketView; now: Date }): ReactElement {
  const { terms } = round;
  const days = tradingDays(terms);
  const baseline = baselinePricesOn(terms, irishDate(now));
  return (
    <Section title="The round’s terms">
      <Facts
        facts={[
          ...(["initial", "supplemental"] as const).map((window): [string, string] => [
            WINDOW_NAMES[window],
            days
              .filter((day) => day.window === window)
              .map(({ date }) => formatDate(date))
              .join(", "),
          ]),
          ["Election hours", `From ${terms.electionHours.opens} until ${terms.electionHours.closes}`],
          [
            "Daily limits",
            `At least ${formatPercent(terms.minimumPercent)}. At most ${formatPercent(terms.dailyMaximumPercent)} or ${formatNumber(terms.dailyMaximumMw)} MW, whichever is greater.`,
          ],
          ["Credit cover", `${formatPercent(terms.coverPercent)} of each trade’s value at baseline prices`],
        ]}
      />
      <h3 className="font-semibold">
        <Term name="Baseline price">Baseline prices</Term>
      </h3>
      <CellGrid label="Baseline prices" unit="€/MWh" cells={round.cells} products={terms.products}>
        {(cell) => formatNumber(valueAt(baseline, cell) ?? 0, 2)}
      </CellGrid>
    </Section>
  );
}

export function FormulaeSection({ market: { formulae } }: { market: MarketView }): ReactElement | null {
  if (!formulae) return null;
  return (
    <Section
      title="Pricing formulae"
      lead={`Version ${formulae.version}, from ${formatDay(formulae.effectiveFrom)}. ${formulae.reason} Gas is in €/therm; coal and carbon are in €/t.`}
    >
      <Facts
        facts={gridEntries(formulae.formulae).map(([cell, formula]) => [
          cellName(cell),
          describeFormula(formula),
        ])}
      />
    </Section>
  );
}
