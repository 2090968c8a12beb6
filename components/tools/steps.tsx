import type { ReactElement } from "react";
import type { WorkingStep } from "@/lib/calculators/working";
import type { Table } from "@/lib/files/table";

/** A calculation's working, step by step, each with its clause. */
export function Steps({ steps }: { steps: WorkingStep[] }): ReactElement {
  return (
    <ol className="divide-line divide-y">
      {steps.map(({ label, formula, value, clause }, index) => (
        <li key={index} className="py-2 first:pt-0 last:pb-0">
          <div className="flex flex-wrap items-baseline gap-x-2">
            <span className="font-medium">{label}</span>
            <span className="text-muted text-xs">{clause}</span>
            <span className="ml-auto min-w-0 text-right font-semibold">{value}</span>
          </div>
          {formula && <p className="text-muted max-w-3xl">{formula}</p>}
        </li>
      ))}
    </ol>
  );
}

/** The same working, for export. */
export function stepsTable(title: string, steps: WorkingStep[]): Table {
  return {
    title,
    columns: [
      { key: "label", label: "Step" },
      { key: "formula", label: "Working" },
      { key: "value", label: "Result", type: "number" },
      { key: "clause", label: "Clause" },
    ],
    rows: steps.map(({ label, formula = null, value, clause }) => ({ label, formula, value, clause })),
  };
}
