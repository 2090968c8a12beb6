import type { ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { Columns, Section } from "@/components/ui/page";
import type { Delivery } from "./calculate";
import { tenderWarnings } from "./calculate-parties";
import { NoticeSheet } from "./notice-sheet";
import { Result, Stack, Warnings } from "./parts";
import type { Values } from "./values";

const PARTIES = [
  { party: "seller", role: "Seller", nominee: "Transferor", hint: "Delivers the invoice's gilt and lots" },
  {
    party: "buyer",
    role: "Buyer",
    nominee: "Transferee",
    hint: "One of the Buyers above. Blank is the first",
  },
] as const;

export function DocumentsSection({
  values,
  chosen,
  ...forms
}: Pick<Delivery, "chosen" | "sellerForm" | "buyerForm"> & { values: Values }): ReactElement {
  return (
    <Section
      title="The parties' notices"
      lead="Each tells the clearing house who will hand over or take the gilts, and through which CREST member."
    >
      <Warnings of={tenderWarnings(values, chosen.result)} />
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
