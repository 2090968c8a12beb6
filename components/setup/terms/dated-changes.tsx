import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { SelectField } from "@/components/form/fields";
import { GridField } from "@/components/form/grid-field";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { formatDay, formatInstant } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { TermsView } from "@/lib/operations/rounds/get-terms";
import { baselinePricesOn } from "@/lib/rules/terms";
import { ReasonField, WindowActions } from "../window-actions";
import { ComputePrices } from "./compute-prices";

function Rebaseline({ round, today, daysAhead }: TermsView): ReactElement | null {
  const [from] = daysAhead;
  if (!from) return null;
  return (
    <CommandDialog
      command="rebaseline"
      input={{ roundId: round.id }}
      values={{ from, baselinePrices: baselinePricesOn(round.terms, from), reason: "" }}
      label="Re-baseline"
      title="Set new baseline prices"
      submitLabel="Re-baseline and tell everyone"
    >
      <p>
        Elections from the chosen day use these prices for cover. Earlier trades keep the cover that they used
        (section 8).
      </p>
      <SelectField name="from" label="From" options={daysAhead.map((date) => [date, formatDay(date)])} />
      <GridField name="baselinePrices" label="New baseline prices" unit="€/MWh" cells={round.cells} />
      <ComputePrices round={round} name="baselinePrices" today={today} />
      <ReasonField />
    </CommandDialog>
  );
}

function RemoveDay({ round, removableDays }: TermsView): ReactElement | null {
  const [date] = removableDays;
  if (!date) return null;
  return (
    <CommandDialog
      command="removeTradingDay"
      input={{ roundId: round.id }}
      values={{ date, reason: "" }}
      label="Remove an added day"
      title="Remove an added day"
      submitLabel="Remove and tell everyone"
    >
      <SelectField name="date" label="Day" options={removableDays.map((day) => [day, formatDay(day)])} />
      <ReasonField />
    </CommandDialog>
  );
}

export function DatedChanges({ view }: { view: TermsView }): ReactElement {
  const { round, changes } = view;
  const suspension = round.terms.suspensions.find(({ until }) => until === null);
  const table: Table = {
    title: "Dated changes",
    columns: [
      { key: "at", label: "Made", type: "instant" },
      { key: "subject", label: "Change" },
      { key: "reason", label: "Reason" },
      { key: "by", label: "By" },
    ],
    rows: changes.map((change) => ({
      ...change,
      subject: change.subject.replace(/^./, (first) => first.toUpperCase()),
    })),
  };
  return (
    <Section
      id="changes"
      title="Dated changes"
      lead="The terms locked when the round opened. Only these changes are allowed, each with a reason and a notice to all."
      actions={
        <>
          <WindowActions round={round} />
          <RemoveDay {...view} />
          <Rebaseline {...view} />
        </>
      }
    >
      {suspension && (
        <Alert tone="warn" title="The window is suspended.">
          No election has been taken since {formatInstant(suspension.from)}.
        </Alert>
      )}
      <DataTable table={table} empty="Nothing has changed since the round opened." />
    </Section>
  );
}
