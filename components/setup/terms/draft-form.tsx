"use client";

import type { ReactElement, ReactNode } from "react";
import { useWatch } from "react-hook-form";
import { CommandForm } from "@/components/form/command-form";
import { Checkbox, FieldRow, TextField } from "@/components/form/fields";
import { Section } from "@/components/ui/page";
import type { IsoDate } from "@/lib/exact/dates";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { DaysSection } from "./days-section";
import { toDraftInput, toValues, type DraftValues } from "./draft-values";
import { BaselineSection } from "./grid-sections";
import { OfferSection } from "./offer-section";
import { UsualTerms } from "./usual-terms";

function DraftFields({
  round,
  today,
  children,
}: {
  round?: RoundSummary;
  today: IsoDate;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="flex flex-col gap-4">
      <Section title="Round">
        <FieldRow>
          <TextField name="name" label="Name" hint="As suppliers will see it." />
          {!round && (
            <TextField
              name="id"
              label="Code"
              hint="Up to 12 letters, digits and hyphens. It is part of every letter number, and cannot be changed."
            />
          )}
        </FieldRow>
        {children}
        <Checkbox
          name="requiresPriceApproval"
          label="A second person must approve each day's prices"
          hint="The desk then needs at least two people."
        />
      </Section>
      <DaysSection />
      <OfferSection today={today} />
      <BaselineSection round={round} today={today} />
      <UsualTerms />
    </div>
  );
}

function CopyFields({ from }: { from: string }): ReactElement {
  const isCopying = useWatch({ name: "copySuppliers" }) as boolean;
  return (
    <>
      <Checkbox
        name="copySuppliers"
        label={`Bring in the suppliers of ${from}`}
        hint="Their eligibility and cover do not carry over."
      />
      {isCopying && (
        <Checkbox
          name="papersStillHold"
          label="Their papers still hold"
          hint="Each one's Master Agreement, trading mandate and list of traders keep their dates."
        />
      )}
    </>
  );
}

interface NewRoundFormProps {
  values: DraftValues;
  today: IsoDate;
  /** The round that this one copies, whose suppliers may come too. */
  source?: { id: string; name: string };
}

export function NewRoundForm({ values, today, source }: NewRoundFormProps): ReactElement {
  return (
    <CommandForm
      command="createRound"
      values={{ ...values, id: "", copySuppliers: true, papersStillHold: false }}
      toInput={({ id, copySuppliers, papersStillHold, ...typed }) => ({
        ...toDraftInput(typed as DraftValues),
        id: id as string,
        copySuppliersFrom: copySuppliers ? source?.id : undefined,
        papersStillHold: papersStillHold as boolean,
      })}
      submitLabel="Create the draft"
      next={({ roundId }) => `/desk/rounds/${roundId}`}
    >
      <DraftFields today={today}>{source && <CopyFields from={source.name} />}</DraftFields>
    </CommandForm>
  );
}

export function EditDraftForm({ round, today }: { round: RoundSummary; today: IsoDate }): ReactElement {
  return (
    <CommandForm
      command="updateRound"
      input={{ roundId: round.id }}
      values={toValues(round)}
      toInput={(typed) => toDraftInput(typed as DraftValues)}
      submitLabel="Save the draft"
      next={`/desk/rounds/${round.id}`}
    >
      <DraftFields round={round} today={today} />
    </CommandForm>
  );
}
