import type { ReactElement } from "react";
import { RosterImport } from "@/components/setup/suppliers/roster-import";
import { NewSupplierButton } from "@/components/setup/suppliers/supplier-dialogs";
import { SuppliersTable } from "@/components/setup/suppliers/suppliers-table";
import { Page, Section } from "@/components/ui/page";
import { listSuppliers } from "@/lib/operations/suppliers/list-suppliers";
import { query } from "@/lib/web/page";

export const metadata = { title: "Suppliers" };

export default async function SuppliersPage(): Promise<ReactElement> {
  const suppliers = await query(listSuppliers, {});
  return (
    <Page
      title="Suppliers"
      lead="The details that go on the subscription form (Appendix 1) and on letters. Eligibility, papers and cover belong to a round: follow its link in the table."
      actions={<NewSupplierButton />}
    >
      <Section title="All suppliers">
        <SuppliersTable suppliers={suppliers} />
      </Section>
      <Section
        title="Add suppliers and people from a list"
        lead="Paste a table with its headings, or choose a CSV or XLSX file. Give each person a row, with Supplier, Person, Email and Role (Trader, if blank). Code, Address, Telephone, Fax, Supplier email, Authorised representative and Attention are optional."
      >
        <RosterImport />
      </Section>
    </Page>
  );
}
