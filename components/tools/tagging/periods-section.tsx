"use client";

import { useState, type ReactElement } from "react";
import { Button } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { saveFile } from "@/components/ui/save-file";
import { Alert, Badge } from "@/components/ui/status";
import { formatCount } from "@/lib/exact/format";
import type { InputError } from "@/lib/exact/input-error";
import { JobProgress } from "./job-progress";
import { CheckBadge, SHOWN_PLACES } from "./period-results";
import { periodName } from "./periods";
import { periodsTable, withPlaces } from "./tables";
import { useAskedJob } from "./use-job";
import type { Tagging } from "./use-tagging";

/** For a file that is more than the editor shows: its periods, and an export of all its actions. */
export function PeriodsSection({ tagging }: { tagging: Tagging }): ReactElement {
  const { periods, selected, summary, work } = tagging;
  const exporting = useAskedJob("exportAll");
  const [failure, setFailure] = useState<string>();

  function exportAll(format: "csv" | "xlsx"): void {
    const { dmat, brl, periods: latest } = work.current();
    setFailure(undefined);
    exporting.run({ terms: { dmat, brl }, periods: latest, format }).then(
      (content) => saveFile(`all-actions.${format}`, content),
      ({ message }: InputError) => setFailure(message),
    );
  }

  const cells = summary?.map(({ check }, index) => ({
    check: check && <CheckBadge check={check} />,
    actions:
      index === selected ? (
        <Badge tone="info">Shown below</Badge>
      ) : (
        <Button
          small
          aria-label={`Show ${periodName(periods[index] ?? {}, index)}`}
          onClick={() => tagging.select(index)}
        >
          Show
        </Button>
      ),
  }));

  return (
    <Section
      title={formatCount(periods.length, "period")}
      actions={(["csv", "xlsx"] as const).map((format) => (
        <Button key={format} small disabled={exporting.running} onClick={() => exportAll(format)}>
          All actions as {format.toUpperCase()}
        </Button>
      ))}
    >
      {failure && (
        <Alert tone="bad" title="Nothing was exported.">
          {failure}
        </Alert>
      )}
      <JobProgress label="Making the file" job={exporting} />
      <JobProgress label="Tagging every period" job={tagging.summarising} />
      {summary && (
        <DataTable
          table={withPlaces(periodsTable(summary), SHOWN_PLACES)}
          cells={cells}
          pageSize={10}
          exportable={false}
        />
      )}
    </Section>
  );
}
