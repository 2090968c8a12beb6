import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Fold, Section } from "@/components/ui/page";
import { Badge, type Tone } from "@/components/ui/status";
import { formatCount } from "@/lib/exact/format";
import type { Column } from "@/lib/files/table";
import type { Duty, DutyStatus } from "@/lib/operations/duties/duties";

const TONES: Record<DutyStatus, Tone> = { Due: "info", Late: "bad", Done: "good", "Done late": "warn" };

const COLUMNS: Column[] = [
  { key: "date", label: "For", type: "date" },
  { key: "name", label: "Duty" },
  { key: "status", label: "Status" },
  { key: "dueAt", label: "Due by (Irish time)", type: "instant" },
  { key: "metAt", label: "Met (Irish time)", type: "instant" },
  { key: "clause", label: "Section" },
];

function DutyTable({ title, duties }: { title: string; duties: Duty[] }): ReactElement {
  const columns = COLUMNS.filter(({ key }) => key !== "metAt" || duties.some(({ metAt }) => metAt));
  return (
    <DataTable
      table={{ title, columns, rows: duties.map((duty) => ({ ...duty })) }}
      pageSize={12}
      minor={["clause"]}
      cells={duties.map(({ status }) => ({ status: <Badge tone={TONES[status]}>{status}</Badge> }))}
    />
  );
}

/** Each of the seller's duties in a round, with its deadline. Those that are met fold away. */
export function DutyRecord({ duties }: { duties: Duty[] }): ReactElement {
  const open = duties.filter(({ metAt }) => !metAt);
  const met = duties.filter(({ metAt }) => metAt);
  const late = met.filter(({ status }) => status === "Done late").length;
  return (
    <>
      {open.length > 0 && (
        <Section title="Duties" lead="What the Subscription Rules still require of the seller.">
          <DutyTable title="Duties" duties={open} />
        </Section>
      )}
      {met.length > 0 && (
        <Fold title={`${formatCount(met.length, "duty", "duties")} met, ${late || "none"} late`}>
          <DutyTable title="Duties met" duties={met} />
        </Fold>
      )}
    </>
  );
}
