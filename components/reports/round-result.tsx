import type { ReactElement } from "react";
import { BarsChart } from "@/components/ui/bars-chart";
import { CellGrid, CellNote } from "@/components/ui/cell-grid";
import { Stat, Stats } from "@/components/ui/facts";
import { Columns, Section } from "@/components/ui/page";
import { Working } from "@/components/ui/working";
import { isZero } from "@/lib/exact/decimal";
import { formatEur, formatNumber, formatPercent } from "@/lib/exact/format";
import type { ResultView } from "@/lib/operations/reports/round-results";
import type { Sold } from "@/lib/reports/round-result";
import { cellKey, cellName, PRODUCT_NAMES } from "@/lib/rules/cells";

const MAX_CHARTED_SUPPLIERS = 12;

function AverageStrike({ name, sold }: { name: string; sold: Sold }): ReactElement {
  const { averageStrikeEur, notionalEur, pricedMwh } = sold;
  if (!averageStrikeEur) return <span className="text-muted">None</span>;
  return (
    <Working figure={formatEur(averageStrikeEur)} title={`Working for the average strike of ${name}`}>
      <p>
        {formatEur(notionalEur)} notional ÷ {formatNumber(pricedMwh)} MWh priced ={" "}
        {formatEur(averageStrikeEur)}, to the nearest cent.
      </p>
    </Working>
  );
}

/** How a round has gone: its headline figures, then by product and by supplier. */
export function RoundResult({ result }: { result: ResultView }): ReactElement {
  const { total, products, cells, suppliers, supplierNames, isIssued, invented } = result;
  const eligible = suppliers.filter(({ takeUpPercent }) => takeUpPercent);
  const byCell = new Map(cells.map((cell) => [cellKey(cell), cell]));
  return (
    <>
      <Stats>
        <Stat
          label={isIssued ? "Offered volume taken" : "Offered volume taken so far"}
          note={`${formatNumber(total.mwh, 0)} of ${formatNumber(total.offeredMwh, 0)} MWh`}
        >
          {formatPercent(total.takenPercent ?? 0)}
        </Stat>
        <Stat label="Notional" note={`Of confirmed trades${invented ? ", at invented prices" : ""}`}>
          {formatEur(total.notionalEur)}
        </Stat>
        {products.map((sold) => (
          <Stat
            key={sold.product}
            label={`${PRODUCT_NAMES[sold.product]} average strike`}
            note={`${formatPercent(sold.takenPercent ?? 0)} taken`}
          >
            <AverageStrike name={PRODUCT_NAMES[sold.product]} sold={sold} />
          </Stat>
        ))}
        <Stat label="Suppliers that bought">
          {suppliers.filter(({ mwh }) => !isZero(mwh)).length} of {suppliers.length}
        </Stat>
      </Stats>
      {!isZero(total.mwh) && (
        <Columns>
          <Section title="Average strikes, and the share taken">
            <CellGrid label="Average strikes" unit="€/MWh" cells={cells}>
              {(cell) => {
                const sold = byCell.get(cellKey(cell));
                return (
                  sold && (
                    <>
                      <AverageStrike name={cellName(cell)} sold={sold} />
                      <CellNote>{formatPercent(sold.takenPercent ?? 0)} taken</CellNote>
                    </>
                  )
                );
              }}
            </CellGrid>
          </Section>
          <Section title="Take-up">
            <BarsChart
              caption="The share of each product’s offered energy that was taken."
              unit="%"
              series={["Taken"]}
              bars={products.map(({ product, takenPercent }) => ({
                name: PRODUCT_NAMES[product],
                values: [takenPercent],
              }))}
            />
            <BarsChart
              caption={`The share of its eligibility that each supplier took in the initial window, the largest buyer first${eligible.length > MAX_CHARTED_SUPPLIERS ? `: ${MAX_CHARTED_SUPPLIERS} of ${eligible.length}` : ""}.`}
              unit="%"
              series={["Take-up"]}
              bars={eligible.slice(0, MAX_CHARTED_SUPPLIERS).map(({ supplierId, takeUpPercent }) => ({
                name: supplierNames[supplierId] ?? supplierId,
                values: [takeUpPercent],
              }))}
            />
          </Section>
        </Columns>
      )}
    </>
  );
}
