"use client";

import type { ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { Columns, Empty, Section } from "@/components/ui/page";
import { formatNumber } from "@/lib/exact/format";
import type { ReadOptions } from "@/lib/files/read-options";
import { MEGAWATT_HOURS, POUNDS_PER_MWH } from "@/lib/files/readers/stack-row";
import type { Table } from "@/lib/files/table";
import { OpenDataFile, type DataFile } from "../open-data-file";
import type { RowsColumn } from "../paste-rows";
import { ProblemList } from "../problem-list";
import { RowsField } from "../rows-field";
import { Steps, stepsTable } from "../steps";
import { ToolFrame } from "../tool-frame";
import { EXAMPLE } from "./example";
import { JobProgress } from "./job-progress";
import { Headlines, PeriodTables } from "./period-results";
import { MAX_EDITABLE_ACTIONS, periodName, unpackActions } from "./periods";
import { PeriodsSection } from "./periods-section";
import { StackChart } from "./stack-chart";
import { actionsTable, comparisonTable, periodsTable, totalsTable } from "./tables";
import { useAskedJob } from "./use-job";
import { useTagging } from "./use-tagging";
import type { PeriodView } from "./view";

const COLUMNS: RowsColumn[] = [
  { key: "id", label: "BM Unit", aliases: ["unit", "action", "name"] },
  { key: "volume", label: "Volume (MWh)", type: "number", unit: MEGAWATT_HOURS },
  { key: "price", label: "Price (£/MWh)", type: "number", unit: POUNDS_PER_MWH, aliases: ["original price"] },
  { key: "bidOfferPairId", label: "Pair (optional)", type: "number" },
];

function template(): Table {
  return { title: "Stack", columns: COLUMNS, rows: EXAMPLE.periods.flatMap(unpackActions) };
}

export function TaggingTool(): ReactElement {
  const tagging = useTagging();
  const { result: view, periods, selected, editable, summary, work } = tagging;
  const reading = useAskedJob("read");

  async function open(files: DataFile[], options: ReadOptions): Promise<string[]> {
    const { rows, notices } = await reading.run({ files, options });
    const typed = work.current();
    const changes: string[] = [];
    const termOf = (term: "dmat" | "brl"): string => {
      const [own, ...others] = new Set(rows.map((period) => period[term]));
      if (!own || others.includes(undefined)) return typed[term];
      const value = others.length === 0 ? own : "";
      if (value !== typed[term])
        changes.push(
          `${term.toUpperCase()} is now ${value ? `${value} MWh` : "blank, so that each period uses its own"}.`,
        );
      return value;
    };
    work.load({ dmat: termOf("dmat"), brl: termOf("brl"), periods: rows, selected: 0 });
    return [...changes, ...notices];
  }

  function tables(shown: PeriodView): Table[] {
    // Only the first rows of a large period are on the page, and part of a table must not pass for all of it.
    const complete = shown.rows.length === shown.stack.volumes.length;
    const comparison = shown.differenceCount === null ? [] : [comparisonTable(shown.rows)];
    return [
      ...(summary ? [periodsTable(summary)] : []),
      { ...totalsTable(shown), title: `Totals: ${name}` },
      ...(complete ? [actionsTable(shown.rows), ...comparison] : []),
      stepsTable("Working", shown.working),
    ];
  }

  const period = periods[selected];
  const name = periodName(period ?? {}, selected);
  const isNamed = periods.length > 1 || period?.settlementDate !== undefined;
  const isExample = period?.actions === EXAMPLE.periods[0]?.actions;
  return (
    <ToolFrame
      title="Balancing action tagging"
      lead="Which accepted bids and offers are set aside before an imbalance price is struck, under Annex T-1 of Great Britain's Balancing and Settlement Code (modification P72)."
      tool={tagging}
      tables={view && !tagging.summarising.running ? () => tables(view) : null}
    >
      <Section title="Terms and file">
        <Columns>
          <FieldRow>
            <TextField
              name="dmat"
              label="DMAT (MWh)"
              number="decimal"
              placeholder={period?.dmat ?? undefined}
              hint="De Minimis Acceptance Threshold: smaller volumes are set aside. It was 1, and is 0.1 from April 2019."
            />
            <TextField
              name="brl"
              label="BRL (MWh)"
              number="decimal"
              placeholder={period?.brl ?? undefined}
              hint="Balancing Reserve Level: this much of the smaller side escapes trade tagging. Use 0 to compare with Elexon."
            />
          </FieldRow>
          <div className="flex flex-col gap-2 lg:pt-6">
            <OpenDataFile
              label="Open a stack"
              accept=".csv,.tsv,.txt,.xlsx,.json,.zip"
              multiple
              hint="One period or many: Elexon's CSV, Insights JSON (choose the bid and offer files together), or any list of volumes and prices."
              template={template}
              onOpen={open}
            />
            <JobProgress label="Reading" job={reading} />
          </div>
        </Columns>
      </Section>
      {(periods.length > 1 || !editable) && <PeriodsSection tagging={tagging} />}
      <Columns>
        <Section
          title={isNamed ? `Actions: ${name}` : "Actions"}
          lead={`Offers are positive and bids negative. Type, or paste from a spreadsheet. Rows with the same unit, bid-offer pair and side are summed for the de minimis test.${isExample ? " The example is invented." : ""}`}
        >
          {editable ? (
            <RowsField
              key={selected}
              name="actions"
              label="Actions to tag"
              noun="action"
              columns={COLUMNS}
              pageSize={15}
            />
          ) : (
            <Empty>
              A period of more than {formatNumber(MAX_EDITABLE_ACTIONS)} actions cannot be edited here. Change
              the file and open it again.
            </Empty>
          )}
        </Section>
        <div className="flex min-w-0 flex-col gap-4">
          <ProblemList problems={tagging.problems} />
          <JobProgress label="Tagging" job={tagging.viewing} />
          {view && <Headlines view={view} />}
          {view && (
            <Section
              title="The stacks"
              lead="Arbitrage takes volume from the left of each, and trade tagging from the right. De minimis volume is dotted at the far end."
            >
              <StackChart side="Offer" points={view.stacks.Offer} />
              <StackChart side="Bid" points={view.stacks.Bid} />
            </Section>
          )}
        </div>
      </Columns>
      {view && (
        <Section title="Working" lead="Clauses are paragraphs of Annex T-1.">
          <Steps steps={view.working} />
        </Section>
      )}
      {view && <PeriodTables view={view} />}
    </ToolFrame>
  );
}
