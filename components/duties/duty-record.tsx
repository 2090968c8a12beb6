import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { Badge, type Tone } from "@/components/ui/status";
import type { Table } from "@/lib/files/table";
import { listDuties, type DutyStatus } from "@/lib/operations/duties/duties";
import { query } from "@/lib/web/page";

const TONES: Record<DutyStatus, Tone> = { Due: "info", Late: "bad", Done: "good", "Done late": "warn" };

/** Each of the seller's duties in a round, with its deadline and when it was met. */
export async function DutyRecord({ roundId }: { roundId: string }): Promise<ReactElement> {
  const duties = await query(listDuties, { roundId });
  const table: Table = {
    title: "Duties",
    columns: [
      { key: "date", label: "Trading day", type: "date" },
      { key: "name", label: "Duty" },
      { key: "status", label: "Status" },
      { key: "dueAt", label: "Due by (Irish time)", type: "instant" },
      { key: "metAt", label: "Met (Irish time)", type: "instant" },
      { key: "clause", label: "Section" },
    ],
    rows: duties.map((duty) => ({ ...duty })),
  };
  return (
    <Section
      title="Duties"
      lead="What the Subscription Rules require of the seller for each trading day, and when it was done."
    >
      <DataTable
        table={table}
        pageSize={12}
        empty="Duties begin on the first trading day."
        cells={duties.map(({ status }) => ({ status: <Badge tone={TONES[status]}>{status}</Badge> }))}
      />
    </Section>
  );
}
