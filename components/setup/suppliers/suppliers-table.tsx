import Link from "next/link";
import type { ReactElement } from "react";
import { DataTable } from "@/components/ui/data-table";
import { Actions } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import type { Table } from "@/lib/files/table";
import type { SupplierDetails } from "@/lib/operations/suppliers/list-suppliers";
import { DeleteSupplierButton, EditSupplierButton, RetireSupplierButton } from "./supplier-dialogs";

function RoundLinks({ supplier }: { supplier: SupplierDetails }): ReactElement {
  return (
    <span className="flex flex-wrap gap-x-3 gap-y-1">
      {supplier.roundIds.map((roundId) => (
        <Link
          key={roundId}
          href={`/desk/rounds/${roundId}/suppliers/${supplier.id}`}
          prefetch={false}
          className="link"
        >
          {roundId}
        </Link>
      ))}
      {supplier.roundIds.length === 0 && <span className="text-muted">None yet</span>}
    </span>
  );
}

export function SuppliersTable({ suppliers }: { suppliers: SupplierDetails[] }): ReactElement {
  const table: Table = {
    title: "Suppliers",
    columns: [
      { key: "name", label: "Name" },
      { key: "id", label: "Code" },
      { key: "address", label: "Address" },
      { key: "telephone", label: "Telephone" },
      { key: "email", label: "Email address" },
      { key: "authorisedRepresentative", label: "Authorised representative" },
      { key: "rounds", label: "Rounds" },
    ],
    rows: suppliers.map(({ roundIds, isDeletable, retiredAt, ...supplier }) => ({
      ...supplier,
      status: retiredAt ? "Retired" : "Active",
      rounds: roundIds.join(", "),
    })),
  };
  return (
    <DataTable
      table={table}
      cells={suppliers.map((supplier) => ({
        rounds: <RoundLinks supplier={supplier} />,
        actions: (
          <Actions>
            <EditSupplierButton supplier={supplier} />
            {supplier.isDeletable ? (
              <DeleteSupplierButton supplier={supplier} />
            ) : supplier.retiredAt ? (
              <Badge>Retired</Badge>
            ) : (
              <RetireSupplierButton supplier={supplier} />
            )}
          </Actions>
        ),
      }))}
      empty="There is no supplier yet."
    />
  );
}
