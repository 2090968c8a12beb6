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

export function DeliveryTermsFold({ round, editable }: { round: Round; editable?: boolean }): ReactElement {
  return (
    <>
      <Fold title="Terms for payment and margin">
        <Facts facts={describeDeliveryTerms(deliveryTermsOf(round.terms))} />
      </Fold>
      <p className="text-muted text-xs">{OUR_READING}</p>
    </>
  );
}
