"use client";

import type { ReactElement } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { CommandForm } from "@/components/form/command-form";
import { Checkbox, FieldRow, TextArea, TextField } from "@/components/form/fields";
import { Button } from "@/components/ui/button";
import { Section } from "@/components/ui/page";
import type { IsoDate } from "@/lib/exact/dates";
import { formatCount } from "@/lib/exact/format";
import { irishDate } from "@/lib/exact/irish-time";
import type { ParticipantView } from "@/lib/operations/suppliers/get-participant";
import { PAPER_NAMES, PAPERS } from "@/lib/rules/papers";

function ReceivedToday({ today }: { today: IsoDate }): ReactElement {
  const { getValues, setValue } = useFormContext();
  function fill(): void {
    for (const paper of PAPERS) if (!getValues(paper)) setValue(paper, today, { shouldDirty: true });
  }
  return <Button onClick={fill}>Fill the blanks with today</Button>;
}

function NewEntrantFields(): ReactElement {
  const newEntrant = useWatch({ name: "newEntrant" }) as boolean;
  return (
    <>
      <Checkbox
        name="newEntrant"
        label="New entrant"
        hint="It may elect only in the Supplemental Window, up to its entitlement (section 7)."
      />
      {newEntrant && (
        <TextArea
          name="unaffiliatedRecord"
          label="Record that it is unaffiliated"
          rows={2}
          hint="What shows that it is affiliated with no market participant, such as the regulators' letter and its date."
        />
      )}
    </>
  );
}

export function PapersSection({
  view: { round, standing, traders, now },
}: {
  view: ParticipantView;
}): ReactElement {
  const today = irishDate(now);
  const values = Object.fromEntries(
    Object.entries(standing.papers).map(([name, value]) => [name, value ?? ""]),
  );
  return (
    <Section
      title="Papers"
      lead={`The date on which each was received. All four must be in ${formatCount(round.terms.deadlines.papersBusinessDays, "business day")} before the supplier trades (section 3).`}
    >
      <CommandForm
        command="saveParticipant"
        input={{ roundId: round.id, supplierId: standing.supplierId }}
        values={values}
        submitLabel="Save the papers"
        success="The papers are saved."
        actions={<ReceivedToday today={today} />}
      >
        <FieldRow>
          {PAPERS.map((paper) => (
            <TextField key={paper} name={paper} label={PAPER_NAMES[paper]} type="date" max={today} />
          ))}
        </FieldRow>
        <p className="text-muted">
          {traders.length > 0
            ? `Authorised traders with an account: ${traders.join(", ")}.`
            : "None of its authorised traders has an account, so it cannot elect in the browser. An administrator invites them under People."}
        </p>
        <NewEntrantFields />
      </CommandForm>
    </Section>
  );
}
