"use client";

import type { ReactElement, ReactNode } from "react";
import { CommandForm } from "@/components/form/command-form";
import { Checkbox, FieldRow, TextField } from "@/components/form/fields";
import { Columns, Section } from "@/components/ui/page";
import type { IsoDate } from "@/lib/exact/dates";
import type { RoundSummary } from "@/lib/ledger/rounds/round-summary";
import { DaysSection } from "./days-section";
import { toDraftInput, toValues, type DraftValues } from "./draft-values";
import { BaselineSection, TotalsSection } from "./grid-sections";
import { HolidaysSection } from "./holidays-section";
import { OfferSection } from "./offer-section";
import { ProductsSection } from "./products-section";
import { LimitsSection, PricingSection, TimesSection } from "./rules-sections";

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
      </Section>
      <DaysSection />
      <OfferSection today={today} />
      <BaselineSection round={round} today={today} />
      <Columns>
        <LimitsSection />
        <TimesSection />
      </Columns>
      <PricingSection />
      <ProductsSection />
      <HolidaysSection />
      <TotalsSection />
    </div>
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
      values={{ ...values, id: "", copySuppliers: true }}
      toInput={({ id, copySuppliers, ...typed }) => ({
        ...toDraftInput(typed as DraftValues),
        id: id as string,
        copySuppliersFrom: copySuppliers ? source?.id : undefined,
      })}
      submitLabel="Create the draft"
      next={({ roundId }) => `/desk/rounds/${roundId}`}
    >
      <DraftFields today={today}>
        {source && (
          <Checkbox
            name="copySuppliers"
            label={`Bring in the suppliers of ${source.name}`}
            hint="Their eligibility, papers and cover do not carry over."
          />
        )}
      </DraftFields>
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
