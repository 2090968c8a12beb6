import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { FieldRow, SelectField, TextArea, TextField } from "@/components/form/fields";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { WINDOW_NAMES } from "@/lib/rules/terms";

export function ReasonField(): ReactElement {
  return (
    <TextArea
      name="reason"
      label="Reason"
      hint="The round's suppliers and the regulators are told, in these words."
    />
  );
}

/** The buttons that suspend, resume and lengthen the windows of a round that has opened. */
export function WindowActions({ round }: { round: RoundSummary }): ReactElement {
  const input = { roundId: round.id };
  const suspended = round.terms.suspensions.some(({ until }) => until === null);
  return (
    <>
      {suspended && (
        <CommandDialog
          command="resumeWindow"
          input={input}
          label="Resume the window"
          opener={{ variant: "primary" }}
          title="Resume the window"
          submitLabel="Resume and tell everyone"
        >
          <p>Elections are taken again in the usual hours. To make up for time lost, add a day.</p>
          <ReasonField />
        </CommandDialog>
      )}
      {!suspended && round.status === "open" && (
        <CommandDialog
          command="suspendWindow"
          input={input}
          label="Suspend the window"
          title="Suspend the window"
          variant="danger"
          submitLabel="Suspend and tell everyone"
        >
          <p>No election is taken from now until you resume. Those already received stand.</p>
          <ReasonField />
        </CommandDialog>
      )}
      <CommandDialog
        command="addTradingDay"
        input={input}
        values={{ date: "", window: round.poolPublishedAt ? "supplemental" : "initial", reason: "" }}
        label="Add a day"
        title="Add a trading day"
        submitLabel="Add and tell everyone"
      >
        <FieldRow>
          <TextField name="date" label="Day" type="date" />
          <SelectField name="window" label="Window" options={Object.entries(WINDOW_NAMES)} />
        </FieldRow>
        <ReasonField />
      </CommandDialog>
    </>
  );
}
