"use client";

import type { ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { Columns, Section } from "@/components/ui/page";
import { MarkBadge } from "../mark-views";
import { ProblemList } from "../problem-list";
import { Steps } from "../steps";
import { Switcher } from "../switcher";
import { ToolFrame } from "../tool-frame";
import { ActionsSection } from "./actions-section";
import { AnnexHeadlines, AnnexTables } from "./annex-results";
import { ImbalanceHeadlines, ImbalanceTables, PriceSetters } from "./imbalance-results";
import { JobProgress } from "./job-progress";
import { periodName } from "./periods";
import { DaySection, PeriodsFold } from "./periods-section";
import { StackChart } from "./stack-chart";
import { periodsTable } from "./summary";
import { periodTables } from "./tables";
import { TermsSection } from "./terms-section";
import { useTagging, type Tagging } from "./use-tagging";
import type { PeriodView } from "./view";

const STACK_NOTES = {
  annex:
    "Arbitrage takes volume from the left of each, and trade tagging from the right. De minimis volume is dotted at the far end.",
  today:
    "Arbitrage takes volume from the left, and NIV tagging from the right. The dearest of the rest sets the price. An action that never has a price is not drawn.",
};

function PeriodPicker({ tagging: { periods, selected, select } }: { tagging: Tagging }): ReactElement {
  return (
    <div className="flex items-center gap-2 print:hidden">
      <Button
        small
        aria-label="Earlier period"
        disabled={selected === 0}
        onClick={() => select(selected - 1)}
      >
        ←
      </Button>
      <select
        aria-label="Period shown"
        className="input w-auto"
        value={selected}
        onChange={({ target }) => select(Number(target.value))}
      >
        {periods.map((period, index) => (
          <option key={index} value={index}>
            {periodName(period, index)}
          </option>
        ))}
      </select>
      <Button
        small
        aria-label="Later period"
        disabled={selected === periods.length - 1}
        onClick={() => select(selected + 1)}
      >
        →
      </Button>
    </div>
  );
}

function PeriodResult({ view }: { view: PeriodView }): ReactElement {
  return (
    <>
      {view.rules === "today" ? <ImbalanceHeadlines view={view} /> : <AnnexHeadlines view={view} />}
      <Columns>
        <div className="flex min-w-0 flex-col gap-3">
          {view.rules === "today" && <PriceSetters view={view} />}
          <h3 className="font-semibold">Working</h3>
          <Steps steps={view.working} />
        </div>
        <div className="flex min-w-0 flex-col gap-2">
          <StackChart rules={view.rules} side="Offer" points={view.stacks.Offer} />
          <StackChart rules={view.rules} side="Bid" points={view.stacks.Bid} />
          <p className="text-muted text-xs">{STACK_NOTES[view.rules]}</p>
        </div>
      </Columns>
    </>
  );
}

export function TaggingTool(): ReactElement {
  const tagging = useTagging();
  const { result: view, rules, periods, selected, editable, summary, form } = tagging;
  const period = periods[selected];
  const name = periodName(period ?? {}, selected);
  const isNamed = periods.length > 1 || period?.settlementDate !== undefined;
  const choose = (chosen: Tagging["rules"]): void => form.setValue("rules", chosen);
  return (
    <ToolFrame
      title="Balancing action tagging"
      lead="How accepted bids and offers set Great Britain's imbalance price: under today's rules, or as far as Annex T-1 of the Balancing and Settlement Code took them. The worked example is invented."
      tool={tagging}
      tables={
        view && !tagging.summarising.running
          ? () => [...(summary ? [periodsTable(rules, summary)] : []), ...periodTables(view, name)]
          : null
      }
    >
      <Switcher
        label="Rules"
        choices={[
          ["today", "Today's imbalance price"],
          ["annex", "Annex T-1 (P72)"],
        ]}
        current={rules}
        onChoose={choose}
      />
      <TermsSection tagging={tagging} />
      {periods.length > 1 && rules === "today" && <DaySection tagging={tagging} />}
      {(periods.length > 1 || !editable) && <PeriodsFold tagging={tagging} />}
      <Section
        title={isNamed ? name : "The period"}
        actions={
          <>
            <MarkBadge />
            {periods.length > 1 && <PeriodPicker tagging={tagging} />}
          </>
        }
      >
        <ProblemList problems={tagging.problems} />
        <JobProgress label="Tagging" job={tagging.viewing} />
        {view && <PeriodResult view={view} />}
      </Section>
      <ActionsSection tagging={tagging} title={isNamed ? `Actions: ${name}` : "Actions"} />
      {view?.rules === "today" && <ImbalanceTables view={view} />}
      {view?.rules === "annex" && <AnnexTables view={view} onSwitch={() => choose("today")} />}
    </ToolFrame>
  );
}
