"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Actions, Fold, Section } from "@/components/ui/page";
import { saveFile } from "@/components/ui/save-file";
import { Alert, Badge } from "@/components/ui/status";
import { present } from "@/lib/exact/collections";
import { formatCount, formatDate, formatNumber } from "@/lib/exact/format";
import type { InputError } from "@/lib/exact/input-error";
import type { Row } from "@/lib/files/table";
import { Figure } from "../figure";
import { CheckBadge, type Cells } from "./cells";
import { DayChart } from "./day-chart";
import { termsIn } from "./inputs";
import { JobProgress } from "./job-progress";
import { periodName } from "./periods";
import { periodsTable } from "./summary";
import { forScreen, SHOWN_PLACES } from "./tables";
import { useAskedJob } from "./use-job";
import type { Tagging } from "./use-tagging";
import { workPeriod } from "./view";

function outcome(summary: Row[]): string {
  const count = (test: (row: Row) => unknown): number => summary.filter(test).length;
  const [moved, unpriced] = [count(({ change }) => change), count(({ price }) => !price)];
  const compared = count(({ check, price }) => check && price);
  return [
    moved > 0 && `Your changes move the price in ${formatCount(moved, "period")}.`,
    moved === 0 &&
      compared > 0 &&
      `${count(({ check }) => check === "Matches")} of ${formatCount(compared, "period")} match Elexon's figures.`,
    unpriced > 0 && `${formatCount(unpriced, "period has", "periods have")} no price: the table says why.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function DaySection({ tagging }: { tagging: Tagging }): ReactElement {
  const { periods, selected, summary, summarising } = tagging;
  const date = periods[selected]?.settlementDate;
  const hasMoved = summary?.some(({ change }) => change) ?? false;
  return (
    <Section
      title={date ? `The day: ${formatDate(date)}` : "The day"}
      lead={(summary && outcome(summary)) || "Change PAR, a flag or an action, and the prices follow."}
      actions={
        hasMoved && (
          <Button small onClick={tagging.undoChanges}>
            Undo my changes
          </Button>
        )
      }
    >
      <div aria-busy={summarising.running} className="relative min-h-92">
        {summary && <DayChart summary={summary} selected={selected} onSelect={tagging.select} />}
        <div className="absolute inset-x-16 top-1/3 bg-white px-2 empty:hidden">
          <JobProgress label="Pricing every period" job={summarising} />
        </div>
      </div>
    </Section>
  );
}

function periodCells(tagging: Tagging, { check, price, niv }: Row, index: number): Cells {
  const name = periodName(tagging.periods[index] ?? {}, index);
  const figure = (value?: string | null): ReactElement | null =>
    value ? (
      <Figure
        title={name}
        steps={() => {
          const saved = tagging.work.current();
          return workPeriod(saved, present(saved.periods[index], "a period")).working;
        }}
      >
        {formatNumber(value, SHOWN_PLACES)}
      </Figure>
    ) : null;
  return {
    price: figure(price),
    niv: figure(niv),
    check: check && <CheckBadge check={check} />,
    actions:
      index === tagging.selected ? (
        <Badge tone="info">Shown below</Badge>
      ) : (
        <Button small aria-label={`Show ${name}`} onClick={() => tagging.select(index)}>
          Show
        </Button>
      ),
  };
}

/** For a file that is more than the editor shows: its periods, and an export of all its actions. */
export function PeriodsFold({ tagging }: { tagging: Tagging }): ReactElement {
  const { rules, periods, summary, summarising, work, marking } = tagging;
  const exporting = useAskedJob("exportAll");
  const [failure, setFailure] = useState<string>();

  function exportAll(format: "csv" | "xlsx"): void {
    const saved = work.current();
    setFailure(undefined);
    exporting.run({ terms: termsIn(saved), periods: saved.periods, format, marks: marking.marks }).then(
      (content) => saveFile(`all-actions.${format}`, content),
      ({ message }: InputError) => setFailure(message),
    );
  }

  return (
    <Fold title={`${formatCount(periods.length, "period")}: table and downloads`}>
      <Actions>
        {(["csv", "xlsx"] as const).map((format) => (
          <Button key={format} small disabled={exporting.running} onClick={() => exportAll(format)}>
            All actions as {format.toUpperCase()}
          </Button>
        ))}
      </Actions>
      {failure && (
        <Alert tone="bad" title="Nothing was exported.">
          {failure}
        </Alert>
      )}
      <JobProgress label="Making the file" job={exporting} />
      <JobProgress label="Tagging every period" job={summarising} />
      {summary && !summarising.running && (
        <DataTable
          table={forScreen(periodsTable(rules, summary))}
          cells={summary.map((row, index) => periodCells(tagging, row, index))}
          pageSize={12}
          exportable={false}
          filterIn="memory"
        />
      )}
    </Fold>
  );
}
