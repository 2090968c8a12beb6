import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import type { Table } from "@/lib/files/table";
import { ROLE_NAMES } from "@/lib/ledger/base/actor";
import type { PersonView } from "@/lib/operations/accounts/person-view";
import { StatusBadge, STATUSES } from "./person-status";

export function PeopleTable({ people }: { people: PersonView[] }): ReactElement {
  const table: Table = {
    title: "People",
    columns: [
      { key: "name", label: "Name" },
      { key: "role", label: "Role" },
      { key: "supplier", label: "Supplier" },
      { key: "status", label: "Status" },
      { key: "email", label: "Email address" },
      { key: "authenticator", label: "Authenticator" },
      { key: "lastSignedInAt", label: "Last signed in", type: "instant" },
    ],
    rows: people.map((person) => ({
      href: `/desk/people/${person.id}`,
      name: person.name,
      email: person.email,
      role: ROLE_NAMES[person.role],
      supplier: person.supplierName,
      status: STATUSES[person.status].label,
      authenticator: person.hasAuthenticator ? "Yes" : "No",
      lastSignedInAt: person.lastSignedInAt,
    })),
  };
  return (
    <DataTable
      table={table}
      links={{ name: "href" }}
      cells={people.map(({ status }) => ({ status: <StatusBadge status={status} /> }))}
    />
  );
}
