"use client";

import { memo, type ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Stat, Stats } from "@/components/ui/facts";
import { Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { Working } from "@/components/ui/working";
import type { SideTotals } from "@/lib/calculators/tagging/calc";
import { TOLERANCE_MWH } from "@/lib/calculators/tagging/elexon";
import { actionWorking } from "@/lib/calculators/tagging/working";
import { formatCount, formatMoney, formatNumber } from "@/lib/exact/format";
import { actionsLead, CheckBadge, ElexonFigure, volumeCells } from "./cells";
import { comparisonTable, forScreen, PART_KEYS, SHOWN_PLACES, splitTable, totalsTable } from "./tables";
import { netVolume, type TaggedPeriod } from "./tag-rows";
import type { PeriodView } from "./view";

interface Props {
  view: PeriodView<TaggedPeriod>;
}

interface SwitchProps extends Props {
  /** Goes to today's rules. */
  onSwitch: () => void;
}

function SideLeft({ name, totals }: { name: string; totals: SideTotals }): ReactElement {
  const { untagged, untaggedPrice } = totals;
  const note = untaggedPrice && (
    <>
      Volume-weighted price{" "}
      <Working
        figure={`${formatMoney("£", untaggedPrice)}/MWh`}
        title={`Volume-weighted price of the ${name.toLowerCase()} left`}
      >
        <p>
          Each action&apos;s untagged volume × its price, added up and divided by {formatNumber(untagged)}{" "}
          MWh, is £{untaggedPrice}/MWh.
        </p>
        <p>The annex stops at tagging, so this is not the System Buy or Sell Price.</p>
      </Working>
    </>
  );
  return (
    <Stat label={`${name} left (MWh)`} note={note}>
      {formatNumber(untagged, SHOWN_PLACES)}
    </Stat>
  );
}

export function AnnexHeadlines({ view }: Props): ReactElement {
  return (
    <>
      {view.unpricedCount > 0 && (
        <Alert tone="warn">
          {formatCount(view.unpricedCount, "action has no price and is", "actions have no price and are")}{" "}
          left out, since the annex ranks by price.
        </Alert>
      )}
      <Stats>
        <SideLeft name="Offers" totals={view.offers} />
        <SideLeft name="Bids" totals={view.bids} />
        <Stat label="Net left (MWh)" note="Offers less bids">
          {formatNumber(netVolume(view), SHOWN_PLACES)}
        </Stat>
      </Stats>
    </>
  );
}

function Verdict({ view, onSwitch }: SwitchProps): ReactElement {
  const { differenceCount, differing, hasFlags, unpricedCount, stack } = view;
  if (!differenceCount)
    return <Alert tone="good">Every published volume matches ours, within {TOLERANCE_MWH} MWh.</Alert>;
  // Flags act only on NIV tagging, so they cannot explain a difference at an earlier stage.
  const isLastStage = differing.flat().every((name) => name === "nivAdjustedVolume");
  const isFlagging = unpricedCount > 0 || (hasFlags && isLastStage && stack.brl === 0n);
  return (
    <Alert tone="warn">
      {formatCount(differenceCount, "action differs", "actions differ")} from Elexon&apos;s volumes by more
      than {TOLERANCE_MWH} MWh.{" "}
      {isFlagging ? (
        <>
          Elexon ranks flagged and unpriced actions by rules that the annex does not have.{" "}
          <button type="button" className="link" onClick={onSwitch}>
            Use today&apos;s rules
          </button>
        </>
      ) : (
        "Check DMAT and BRL, and that both sides are here."
      )}
    </Alert>
  );
}

const Split = memo(function Split({ view }: Props): ReactElement {
  return (
    <>
      <Section title="Totals">
        <DataTable table={forScreen(totalsTable(view))} exportable={false} />
      </Section>
      <Section title="Each action's split" lead={actionsLead(view)}>
        <DataTable
          table={forScreen(splitTable(view.rows))}
          cells={view.rows.map((row, index) =>
            volumeCells(row, PART_KEYS, () => actionWorking(view.stack, index)),
          )}
          pageSize={15}
          empty="There are no actions."
          exportable={false}
          filterIn="memory"
        />
      </Section>
    </>
  );
});

export function AnnexTables({ view, onSwitch }: SwitchProps): ReactElement {
  const { rows, differing, differenceCount } = view;
  return (
    <>
      <Split view={view} />
      {differenceCount !== null && (
        <Section
          title="Comparison with Elexon"
          lead="What is left of each action after each stage. With a BRL of zero, trade tagging is what Elexon now calls NIV (net imbalance volume) tagging, so long as no flagged action loses its price."
        >
          <Verdict view={view} onSwitch={onSwitch} />
          <DataTable
            table={forScreen(comparisonTable(rows))}
            cells={rows.map((row, index) => ({
              check: <CheckBadge check={row.check ?? ""} />,
              ...Object.fromEntries(
                (differing[index] ?? []).map((name) => [
                  `${name}Elexon`,
                  <ElexonFigure key={name} row={row} name={name} />,
                ]),
              ),
            }))}
            pageSize={15}
            exportable={false}
            filterIn="memory"
          />
        </Section>
      )}
    </>
  );
}
