import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { FieldRow, TextArea, TextField } from "@/components/form/fields";
import { Facts } from "@/components/ui/facts";
import { Actions, Fold } from "@/components/ui/page";
import { describeDeliveryTerms } from "@/lib/reports/delivery-terms";
import { deliveryTermsOf, OUR_READING } from "@/lib/rules/delivery-terms";
import type { RoundTerms } from "@/lib/rules/terms";
import { deliveryMonths, monthName } from "@/lib/settlement/months";

interface Round {
  id: string;
  terms: RoundTerms;
}

function ChangeTerms({ round: { id, terms } }: { round: Round }): ReactElement {
  const delivery = deliveryTermsOf(terms);
  const months = deliveryMonths(terms);
  const priceCaps = Object.fromEntries(months.map((month) => [month, delivery.priceCaps[month] ?? ""]));
  return (
    <CommandDialog
      command="setDeliveryTerms"
      input={{ roundId: id }}
      values={{ delivery: { ...delivery, priceCaps }, reason: "" }}
      label="Change the terms"
      title="Terms for payment and margin"
      submitLabel="Save and tell everyone"
    >
      <FieldRow>
        <TextField name="delivery.statementBusinessDay" number="whole" label="Business day for statements" />
        <TextField name="delivery.paymentBusinessDays" number="whole" label="Business days to pay" />
        <TextField name="delivery.marginBusinessDay" number="whole" label="Business day for margin" />
        <TextField name="delivery.callBusinessDays" number="whole" label="Business days to meet a call" />
        <TextField name="delivery.estsemPercent" number="decimal" label="Share of ESTSEM (%)" />
        <TextField name="delivery.callRoundingEur" number="decimal" label="Round calls up to (€)" />
      </FieldRow>
      <fieldset className="min-w-0">
        <legend className="mb-1 font-medium">Price caps, blank for none</legend>
        <div className="grid grid-cols-2 gap-3 sm:grid-cols-3">
          {months.map((month) => (
            <TextField
              key={month}
              name={`delivery.priceCaps.${month}`}
              number="decimal"
              label={`${monthName(month)} (€/MWh)`}
            />
          ))}
        </div>
      </fieldset>
      <TextArea
        name="reason"
        label="Reason"
        rows={2}
        hint="What is already issued stays as it is. A new cap on an issued month brings revised statements."
      />
    </CommandDialog>
  );
}

export function DeliveryTermsFold({ round, editable }: { round: Round; editable?: boolean }): ReactElement {
  return (
    <>
      <Fold title="Terms for payment and margin">
        <Facts facts={describeDeliveryTerms(deliveryTermsOf(round.terms))} />
        {editable && (
          <Actions>
            <ChangeTerms round={round} />
          </Actions>
        )}
      </Fold>
      <p className="text-muted text-xs">{OUR_READING}</p>
    </>
  );
}
