import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { CellGrid, CellNote } from "@/components/ui/cell-grid";
import { Stat, Stats } from "@/components/ui/facts";
import { Section } from "@/components/ui/page";
import { formatCount, formatEur, formatEurShort, formatNumber } from "@/lib/exact/format";
import {
  hasUnpriced,
  UNPRICED_NOTE,
  type HeldCell,
  type HeldValue,
  type Holdings,
} from "@/lib/reports/holdings";
import { cellName, makeGrid, PRODUCT_NAMES, quarterName, valueAt } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";
import { HoldingsChart } from "./holdings-chart";

/** More would not fit a phone, so a longer history takes several grids. */
const QUARTERS_IN_GRID = 5;

export function HoldingsFigures({ total }: { total: HeldValue }): ReactElement {
  return (
    <Stats>
      <Stat label="Energy bought" note={`In ${formatCount(total.tradeCount, "trade")}`}>
        {formatNumber(total.mwh, 0)} MWh
      </Stat>
      <Stat label="Average strike" note="Weighted by MWh">
        {total.averageStrikeEur ? `${formatEur(total.averageStrikeEur)}/MWh` : "Not yet priced"}
      </Stat>
      <Stat
        label="Notional"
        note={hasUnpriced(total) && `Without ${formatNumber(total.unpricedMwh, 0)} MWh not yet priced`}
      >
        {formatEur(total.notionalEur)}
      </Stat>
    </Stats>
  );
}

function HeldFigures({ item, roundId }: { item: HeldCell; roundId?: string }): ReactElement {
  const filter = new URLSearchParams({
    ...(roundId && { round: roundId }),
    product: PRODUCT_NAMES[item.product],
    quarter: quarterName(item.quarter),
  });
  return (
    <>
      <Link
        href={`/supplier/holdings?${filter}#trades`}
        prefetch={false}
        title={`The trades in ${cellName(item)}`}
        className="figure font-semibold"
      >
        {formatNumber(item.mw, 3)}
      </Link>
      <CellNote>
        {item.averageStrikeEur ? `at ${formatEur(item.averageStrikeEur)}` : "Not yet priced"}
      </CellNote>
      <CellNote>{formatNumber(item.mwh, 0)} MWh</CellNote>
      {item.averageStrikeEur && <CellNote>{formatEurShort(item.notionalEur)}</CellNote>}
      {item.averageStrikeEur && hasUnpriced(item) && <CellNote>Part unpriced</CellNote>}
    </>
  );
}

interface HoldingsSectionProps {
  title: string;
  holdings: Holdings;
  /** If they are of one round only. */
  roundId?: string;
  actions?: ReactNode;
}

/** The grid beside the chart. */
export function HoldingsSection({ title, holdings, roundId, actions }: HoldingsSectionProps): ReactElement {
  const { items, total } = holdings;
  const held = makeGrid(items, (item) => item);
  const quarters = quartersOf(items);
  const grids = quarters.flatMap((_, at) =>
    at % QUARTERS_IN_GRID === 0 ? [quarters.slice(at, at + QUARTERS_IN_GRID)] : [],
  );
  return (
    <Section
      title={title}
      lead={`MW, average strike, energy and notional. A quantity opens its trades. ${hasUnpriced(total) ? UNPRICED_NOTE : ""}`}
      actions={actions}
    >
      <div className="grid grid-cols-1 items-start gap-x-8 gap-y-4 lg:grid-cols-[3fr_2fr]">
        <div className="flex min-w-0 flex-col gap-3">
          {grids.map((shown) => (
            <CellGrid
              key={shown[0]}
              label={`Held from ${quarterName(shown[0] ?? "")}`}
              unit="MW"
              cells={items.filter(({ quarter }) => shown.includes(quarter))}
              absent="None"
            >
              {(cell) => {
                const item = valueAt(held, cell);
                return item && <HeldFigures item={item} roundId={roundId} />;
              }}
            </CellGrid>
          ))}
        </div>
        <HoldingsChart items={items} />
      </div>
    </Section>
  );
}
