"use client";

import { memo, type ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Stat, Stats } from "@/components/ui/facts";
import { Empty, Section } from "@/components/ui/page";
import { Alert, Badge } from "@/components/ui/status";
import { imbalanceActionWorking } from "@/lib/calculators/imbalance/working";
import { ADJUSTED_VOLUMES, TOLERANCE_MWH } from "@/lib/calculators/tagging/elexon";
import { isZero } from "@/lib/exact/decimal";
import { formatCount, formatMoney, formatNumber } from "@/lib/exact/format";
import type { Row } from "@/lib/files/table";
import { Figure } from "../figure";
import { actionsLead, CheckBadge, ElexonFigure, volumeCells, type Cells } from "./cells";
import type { PricedPeriod } from "./price-rows";
import { forScreen, leftTable, settersTable, SHOWN_PLACES } from "./tables";
import type { PeriodView } from "./view";

interface Props {
  view: PeriodView<PricedPeriod>;
}

export function changeText({ change }: PricedPeriod): string {
  if (change === null || isZero(change)) return "";
  return `${change.startsWith("-") ? "Down" : "Up"} ${formatMoney("£", change.replace("-", ""))} since it was opened.`;
}

export function ImbalanceHeadlines({ view }: Props): ReactElement {
  const { pricing, working, publishedPrice, priceDiffers, differenceCount } = view;
  const niv = pricing.netImbalanceVolume;
  return (
    <Stats>
      <Stat label="Imbalance price (£/MWh)" note={changeText(view)}>
        <Figure title="Imbalance price" steps={working}>
          {formatNumber(pricing.systemPrice, 2)}
        </Figure>
      </Stat>
      <Stat
        label="Net imbalance volume (MWh)"
        note={
          isZero(niv)
            ? "The system is in balance."
            : `The system is ${niv.startsWith("-") ? "long" : "short"}.`
        }
      >
        <Figure title="Net imbalance volume" steps={working}>
          {formatNumber(niv, SHOWN_PLACES)}
        </Figure>
      </Stat>
      {publishedPrice && (
        <Stat
          label="Elexon's price (£/MWh)"
          note={
            priceDiffers
              ? "Ours differs."
              : differenceCount
                ? "Ours matches, but some volumes differ."
                : "Ours matches."
          }
        >
          {formatNumber(publishedPrice, 2)}
        </Stat>
      )}
    </Stats>
  );
}

function actionCells({ pricing }: PricedPeriod, row: Row, index: number): Cells {
  const steps = (): ReturnType<typeof imbalanceActionWorking> => imbalanceActionWorking(pricing, index);
  const finalPrice = (
    <>
      {row.repriced === "Yes" && <Badge tone="warn">Repriced</Badge>}{" "}
      <Figure title={`Price of ${row.unit}`} steps={steps}>
        {row.finalPrice ? formatNumber(row.finalPrice, 2) : "Unpriced"}
      </Figure>
    </>
  );
  return { ...volumeCells(row, ADJUSTED_VOLUMES, steps), finalPrice };
}

export const PriceSetters = memo(function PriceSetters({ view }: Props): ReactElement {
  if (view.setters.length === 0) return <Empty>No action sets the price: it is the market price.</Empty>;
  return (
    <div className="flex min-w-0 flex-col gap-2">
      <h3 className="font-semibold">Actions that set the price</h3>
      <DataTable
        table={forScreen(settersTable(view))}
        cells={view.setters.map(({ row, index }) => actionCells(view, row, index))}
        pageSize={6}
        exportable={false}
        filterIn="memory"
      />
    </div>
  );
});

export const ImbalanceTables = memo(function ImbalanceTables({ view }: Props): ReactElement {
  const { rows, differing, differenceCount } = view;
  const cells = rows.map((row, index) => {
    const own = actionCells(view, row, index);
    for (const name of differing[index] ?? []) {
      own[name] = (
        <>
          {own[name]}
          <ElexonFigure row={row} name={name} />
        </>
      );
    }
    return { ...own, check: <CheckBadge check={row.check ?? ""} /> };
  });
  return (
    <Section title="What each stage leaves" lead={actionsLead(view)}>
      {differenceCount !== null && (
        <Alert tone={differenceCount === 0 ? "good" : "warn"}>
          {differenceCount === 0
            ? `Every volume that Elexon published matches ours, within ${TOLERANCE_MWH} MWh.`
            : `${formatCount(differenceCount, "action differs", "actions differ")} from Elexon's, whose volumes are in red. If you have changed nothing, check DMAT, PAR and the scarcity price, and that both sides are here.`}
        </Alert>
      )}
      <DataTable
        table={forScreen(leftTable(rows))}
        cells={cells}
        pageSize={15}
        empty="There are no actions."
        exportable={false}
        filterIn="memory"
        minor={["dmatAdjustedVolume", "arbitrageAdjustedVolume"]}
      />
    </Section>
  );
});
