"use client";

import type { ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { Button } from "@/components/ui/button";
import { Columns, Section } from "@/components/ui/page";
import { TODAYS_TERMS } from "@/lib/calculators/imbalance/input";
import type { ReadOptions } from "@/lib/files/read-options";
import type { Table } from "@/lib/files/table";
import { InputNotes } from "../mark-views";
import { namesOf, OpenDataFile, type DataFile } from "../open-data-file";
import { ACTION_COLUMNS } from "./actions-section";
import { EXAMPLE } from "./example";
import { isExampleDay, TERMS_USED, withPeriods, type Term } from "./inputs";
import { JobProgress } from "./job-progress";
import { unpackActions } from "./periods";
import { useAskedJob } from "./use-job";
import type { Tagging } from "./use-tagging";

const HINTS: Record<Term, string> = {
  dmat: "De Minimis Acceptance Threshold: smaller volumes are set aside. It was 1, and is 0.1 from April 2019.",
  brl: "Balancing Reserve Level: this much of the smaller side escapes trade tagging. Use 0 to compare with Elexon.",
  par: "Price Average Reference: the dearest volume left, whose mean is the price.",
  rpar: "The dearest priced volume left, whose mean goes to unpriced actions.",
};

function template(): Table {
  return {
    title: "Stack",
    columns: ACTION_COLUMNS.today,
    rows: EXAMPLE.periods.slice(0, 1).flatMap(unpackActions),
  };
}

export function TermsSection({ tagging }: { tagging: Tagging }): ReactElement {
  const { rules, periods, selected, work } = tagging;
  const reading = useAskedJob("read");
  const defaults: Partial<Record<Term, string>> = rules === "today" ? TODAYS_TERMS : {};

  async function open(files: DataFile[], { onDrawn, ...options }: ReadOptions): Promise<string[]> {
    const { rows, notices, drawings } = await reading.run({ files, options });
    for (const drawing of drawings) onDrawn?.(drawing);
    const opened = withPeriods(work.current(), rows, namesOf(files));
    work.load(opened.work);
    return [...opened.notices, ...notices];
  }

  return (
    <Section title="Terms and file">
      <Columns>
        <FieldRow>
          {TERMS_USED[rules].map((term) => (
            <TextField
              key={term}
              name={term}
              label={`${term.toUpperCase()} (MWh)`}
              number="decimal"
              placeholder={periods[selected]?.[term] ?? defaults[term]}
              hint={HINTS[term]}
            />
          ))}
        </FieldRow>
        <div className="flex min-w-0 flex-col items-start gap-2 lg:pt-6">
          <OpenDataFile
            label="Open a stack"
            accept=".json,.zip"
            multiple
            hint="One period or many: Elexon's CSV, Insights JSON (choose the bid and offer files together), or any list of volumes and prices."
            template={template}
            onOpen={open}
          />
          <div className="self-stretch empty:hidden">
            <JobProgress label="Reading" job={reading} />
          </div>
          {isExampleDay(periods) && (
            <Button small onClick={() => work.load(withPeriods(work.current(), [{ actions: "\t" }]).work)}>
              Type a period of your own
            </Button>
          )}
        </div>
      </Columns>
      <InputNotes of={["actions"]} />
    </Section>
  );
}
