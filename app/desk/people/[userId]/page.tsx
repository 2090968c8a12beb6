import type { ReactElement } from "react";
import { PersonAccess } from "@/components/accounts/person-access";
import { StatusBadge } from "@/components/accounts/person-status";
import { CommandForm } from "@/components/form/command-form";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { Facts } from "@/components/ui/facts";
import { Page, Section } from "@/components/ui/page";
import { formatCount, formatInstant } from "@/lib/exact/format";
import { ROLE_NAMES } from "@/lib/ledger/base/actor";
import { getPerson } from "@/lib/operations/accounts/get-person";
import { rolesOfKind } from "@/lib/operations/accounts/role-kinds";
import { query, type PageProps } from "@/lib/web/page";

export const metadata = { title: "Person" };

export default async function PersonPage({ params }: PageProps<{ userId: string }>): Promise<ReactElement> {
  const person = await query(getPerson, await params);
  const { id, name, role, supplierName, lastSignedInAt } = person;
  return (
    <Page
      title={name}
      lead={ROLE_NAMES[role] + (supplierName ? ` for ${supplierName}` : "")}
      back={{ href: "/desk/people", label: "People" }}
      narrow
    >
      <Section title="Account">
        <Facts
          facts={[
            ["Email address", person.email],
            ["Status", <StatusBadge key="status" status={person.status} />],
            ["Authenticator", person.hasAuthenticator ? "In use" : "None"],
            ["Last signed in", lastSignedInAt ? formatInstant(lastSignedInAt) : "Never"],
            ["Signed in on", formatCount(person.sessionCount, "browser")],
          ]}
        />
      </Section>
      <PersonAccess person={person} />
      <Section
        title="Name and role"
        lead="Someone who moves between the seller, a regulator and a supplier needs a new account."
      >
        <CommandForm
          command="updatePerson"
          input={{ userId: id }}
          values={{ name, role }}
          submitLabel="Save"
          success="Saved."
        >
          <FieldRow>
            <TextField name="name" label="Name" />
            <SelectField
              name="role"
              label="Role"
              options={rolesOfKind(role).map((each) => [each, ROLE_NAMES[each]])}
            />
          </FieldRow>
        </CommandForm>
      </Section>
    </Page>
  );
}
