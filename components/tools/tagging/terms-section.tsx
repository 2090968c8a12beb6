"use client";

import type { ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { Button } from "@/components/ui/button";
import { Columns, Section } from "@/components/ui/page";
import { TODAYS_TERMS } from "@/lib/calculators/imbalance/input";
import type { ReadOptions } from "@/lib/files/read-options";
import type { Table } from "@/lib/files/table";
import { OpenDataFile, type DataFile } from "../open-data-file";
import { ACTION_COLUMNS } from "./actions-section";
import { EXAMPLE } from "./example";
import { JobProgress } from "./job-progress";
import { unpackActions } from "./periods";
import { useAskedJob } from "./use-job";
import type { Tagging } from "./use-tagging";

const HINTS = {
  dmat: "De Minimis Acceptance Threshold: smaller volumes are set aside. It was 1, and is 0.1 from April 2019.",
  brl: "Balancing Reserve Level: this much of the smaller side escapes trade tagging. Use 0 to compare with Elexon.",
  par: "Price Average Reference: the dearest volume left, whose mean is the price.",
  rpar: "The dearest priced volume left, whose mean goes to unpriced actions.",
};
type Term = keyof typeof HINTS;

const TERMS: Record<Tagging["rules"], Term[]> = { today: ["par", "rpar", "dmat"], annex: ["dmat", "brl"] };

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
    const saved = { ...work.current(), periods: rows, selected: 0 };
    const changes: string[] = [];
    for (const term of Object.keys(HINTS) as Term[]) {
      const [own, ...others] = new Set(rows.map((period) => period[term]));
      if (!own || !others.every(Boolean)) continue;
      const value = others.length === 0 ? own : "";
      if (value !== saved[term] && TERMS[rules].includes(term))
        changes.push(
          `${term.toUpperCase()} is now ${value ? `${value} MWh` : "blank, so that each period uses its own"}.`,
        );
      saved[term] = value;
    }
    work.load(saved);
    return [...changes, ...notices];
  }

  return (
    <Section title="Terms and file">
      <Columns>
        <FieldRow>
          {TERMS[rules].map((term) => (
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
        <div className="flex flex-col items-start gap-2 lg:pt-6">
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
          {periods === EXAMPLE.periods && (
            <Button
              small
              onClick={() => work.load({ ...work.current(), periods: [{ actions: "\t" }], selected: 0 })}
            >
              Type a period of your own
            </Button>
          )}
        </div>
      </Columns>
    </Section>
  );
}
