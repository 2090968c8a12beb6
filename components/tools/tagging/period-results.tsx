"use client";

import { memo, type ReactElement, type ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Stat, Stats } from "@/components/ui/facts";
import { Section } from "@/components/ui/page";
import { Alert, Badge } from "@/components/ui/status";
import { Working } from "@/components/ui/working";
import type { SideTotals } from "@/lib/calculators/tagging/calc";
import { TOLERANCE_MWH } from "@/lib/calculators/tagging/elexon";
import { actionWorking } from "@/lib/calculators/tagging/working";
import { formatCount, formatMoney, formatNumber } from "@/lib/exact/format";
import { Steps } from "../steps";
import { actionsTable, comparisonTable, PART_KEYS, totalsTable, withPlaces, type Part } from "./tables";
import { netVolume } from "./tag-rows";
import type { PeriodView } from "./view";

export const SHOWN_PLACES = 3;

export function CheckBadge({ check }: { check: string }): ReactElement {
  return (
    <Badge tone={check === "Matches" ? "good" : check === "Not given" ? "neutral" : "bad"}>{check}</Badge>
  );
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

export function Headlines({ view }: { view: PeriodView }): ReactElement {
  return (
    <Stats>
      <SideLeft name="Offers" totals={view.offers} />
      <SideLeft name="Bids" totals={view.bids} />
      <Stat label="Net left (MWh)" note="Offers less bids">
        {formatNumber(netVolume(view), SHOWN_PLACES)}
      </Stat>
    </Stats>
  );
}

/** A component, so that the steps are worked out only when their dialog opens. */
function ActionSteps({ view, index }: { view: PeriodView; index: number }): ReactElement {
  return <Steps steps={actionWorking(view.stack, index)} />;
}

function SplitFigure({ view, index, part }: { view: PeriodView; index: number; part: Part }): ReactElement {
  const row = view.rows[index];
  const volume = row?.[part] ?? "0";
  if (!/[1-9]/.test(volume)) return <span className="text-muted">0</span>;
  return (
    <Working figure={formatNumber(volume, SHOWN_PLACES)} title={`How ${row?.unit} is split`}>
      <ActionSteps view={view} index={index} />
    </Working>
  );
}

function splitCells(view: PeriodView): Record<string, ReactNode>[] {
  return view.rows.map((_, index) =>
    Object.fromEntries(
      PART_KEYS.map((part) => [part, <SplitFigure key={part} view={view} index={index} part={part} />]),
    ),
  );
}

function comparisonCells({ rows, differing }: PeriodView): Record<string, ReactNode>[] {
  return rows.map((row, index) => ({
    check: <CheckBadge check={row.check ?? ""} />,
    ...Object.fromEntries(
      (differing[index] ?? []).map((name) => [
        `${name}Elexon`,
        <strong key={name} className="text-bad">
          ≠ {formatNumber(row[`${name}Elexon`] ?? 0, SHOWN_PLACES)}
        </strong>,
      ]),
    ),
  }));
}

export const PeriodTables = memo(function PeriodTables({ view }: { view: PeriodView }): ReactElement {
  const { rows, differenceCount } = view;
  const count = view.stack.volumes.length;
  const partly =
    rows.length < count
      ? ` The first ${formatNumber(rows.length)} of ${formatNumber(count)} are shown: "All actions" exports every one.`
      : "";
  return (
    <>
      <Section title="Totals">
        <DataTable table={withPlaces(totalsTable(view), SHOWN_PLACES)} exportable={false} />
      </Section>
      <Section
        title="Each action's split"
        lead={`Choose a figure for its working. Exports carry six decimal places.${partly}`}
      >
        <DataTable
          table={withPlaces(actionsTable(rows), SHOWN_PLACES)}
          cells={splitCells(view)}
          pageSize={15}
          empty="There are no actions."
          exportable={false}
        />
      </Section>
      {differenceCount !== null && (
        <Section
          title="Comparison with Elexon"
          lead="What is left of each action after each stage. With a BRL of zero, trade tagging is what Elexon now calls NIV (net imbalance volume) tagging. Elexon's later rules are outside this annex and are not applied: SO and CADL flags, STOR, repricing and PAR tagging."
        >
          <Alert tone={differenceCount === 0 ? "good" : "warn"}>
            {differenceCount === 0
              ? "Every published volume matches ours, within"
              : `${formatCount(differenceCount, "action differs", "actions differ")} from Elexon's volumes by more than`}{" "}
            {TOLERANCE_MWH} MWh.
            {differenceCount > 0 && " Check DMAT and BRL, and that both sides are here."}
          </Alert>
          <DataTable
            table={withPlaces(comparisonTable(rows), SHOWN_PLACES)}
            cells={comparisonCells(view)}
            pageSize={15}
            exportable={false}
          />
        </Section>
      )}
    </>
  );
});
