import type { ReactElement } from "react";
import { CodesPolicy } from "@/components/accounts/codes-policy";
import { InviteButton } from "@/components/accounts/invite-button";
import { PeopleTable } from "@/components/accounts/people-table";
import { SellerFields } from "@/components/accounts/seller-fields";
import { CommandForm } from "@/components/form/command-form";
import { FieldRow, TextField } from "@/components/form/fields";
import { Columns, Page, Section } from "@/components/ui/page";
import { listPeople } from "@/lib/operations/accounts/list-people";
import { query } from "@/lib/web/page";

export const metadata = { title: "People" };

export default async function PeoplePage(): Promise<ReactElement> {
  const { people, suppliers, requiresCodes, ...seller } = await query(listPeople, {});
  return (
    <Page
      title="People"
      lead="Who can use the desk, and how they sign in. Every change goes in the audit log."
      actions={<InviteButton suppliers={suppliers} />}
    >
      <Section
        title="Accounts"
        lead="Open a person to change their role, reset their password or deactivate them."
      >
        <PeopleTable people={people} />
      </Section>
      <Columns>
        <CodesPolicy required={requiresCodes} people={people} />
        <Section
          title="Seller"
          lead="Letters that have been issued keep the details that they were issued with."
        >
          <CommandForm
            command="updateSeller"
            values={seller}
            submitLabel="Save"
            success="The seller's details are saved."
          >
            <SellerFields />
            <FieldRow>
              <TextField
                name="sellerFacsimile"
                label="Fax number for elections"
                hint="Printed on the paper form."
              />
              <TextField name="sellerEmail" label="Email address for elections" type="email" />
            </FieldRow>
          </CommandForm>
        </Section>
      </Columns>
    </Page>
  );
}
