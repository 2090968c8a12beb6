import type { ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { Columns, Section } from "@/components/ui/page";
import type { Delivery } from "./calculate";
import { NoticeSheet } from "./notice-sheet";
import { Result, Stack } from "./parts";

const PARTIES = [
  { party: "seller", role: "Seller", nominee: "Transferor", hint: "Delivers the invoice's gilt and lots" },
  {
    party: "buyer",
    role: "Buyer",
    nominee: "Transferee",
    hint: "A Buyer above takes the gilts drawn for it",
  },
] as const;

export function DocumentsSection(forms: Pick<Delivery, "sellerForm" | "buyerForm">): ReactElement {
  return (
    <Section
      title="The parties' notices"
      lead="Each tells the clearing house who will hand over or take the gilts, and through which CREST member."
    >
      <Columns>
        {PARTIES.map(({ party, role, nominee, hint }) => (
          <Stack key={party}>
            <FieldRow>
              <TextField name={`${party}.member`} label={role} hint={hint} />
              <TextField name={`${party}.nominee`} label={nominee} hint={`Blank is the ${role} itself`} />
            </FieldRow>
            <FieldRow>
              <TextField
                name={`${party}.settlementAgent`}
                label={`${role}'s Settlement Agent`}
                hint="With its CREST account"
              />
              <TextField
                name={`${party}.otherDetails`}
                label={`${role}'s other details`}
                hint="If the clearing house asks for any"
              />
            </FieldRow>
            <Result of={forms[`${party}Form`]}>{(form) => <NoticeSheet form={form} />}</Result>
          </Stack>
        ))}
      </Columns>
    </Section>
  );
}
