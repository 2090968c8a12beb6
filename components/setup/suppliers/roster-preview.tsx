"use client";

import type { ReactElement } from "react";
import { CopyButton } from "@/components/accounts/copy-button";
import { CommandForm } from "@/components/form/command-form";
import { DataTable } from "@/components/ui/data-table";
import { Alert, Bullets } from "@/components/ui/status";
import { formatCount } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import { ROLE_NAMES } from "@/lib/ledger/base/actor";
import type { CommandResult } from "@/lib/web/commands";

type Preview = CommandResult<"previewRoster">;
type Result = CommandResult<"importRoster">;

function previewTable({ suppliers, mayInvite }: Preview): Table {
  const invitation = mayInvite ? "To be invited" : "Not invited";
  return {
    title: "Suppliers and people to add",
    columns: [
      { key: "name", label: "Supplier" },
      { key: "id", label: "Code" },
      { key: "details", label: "Details" },
      { key: "person", label: "Person" },
      { key: "email", label: "Email address" },
      { key: "role", label: "Role" },
      { key: "change", label: "Change" },
    ],
    rows: suppliers.flatMap(({ id, name, isNew, people, ...details }) =>
      (people.length > 0 ? people : [null]).map((person, index) => ({
        id,
        name,
        details:
          index > 0 ? null : isNew ? Object.values(details).filter(Boolean).join(", ") : "Kept as they are",
        person: person?.name ?? null,
        email: person?.email ?? null,
        role: person && ROLE_NAMES[person.role],
        change:
          [isNew && index === 0 && "New supplier", person?.isNew && invitation].filter(Boolean).join(". ") ||
          "None",
      })),
    ),
  };
}

export function RosterPreview({
  onDone,
  ...preview
}: Preview & { onDone: (result: Result) => void }): ReactElement {
  const { suppliers, notices, mayInvite } = preview;
  const added = suppliers.filter(({ isNew }) => isNew).length;
  const newcomers = suppliers.flatMap(({ people }) => people).filter(({ isNew }) => isNew).length;
  const invited = mayInvite ? newcomers : 0;
  const warnings = [
    ...notices,
    ...(newcomers > invited
      ? ["Only an administrator can invite people. One can send this same list afterwards."]
      : []),
  ];
  const table = previewTable(preview);
  return (
    <>
      {warnings.length > 0 && (
        <Alert tone="warn">
          <Bullets items={warnings} />
        </Alert>
      )}
      <DataTable table={table} filterIn="memory" exportable={false} pageSize={table.rows.length} />
      {added + invited === 0 ? (
        <Alert>There is nothing new to add.</Alert>
      ) : (
        <CommandForm
          command="importRoster"
          input={{
            suppliers: mayInvite ? suppliers : suppliers.map((supplier) => ({ ...supplier, people: [] })),
          }}
          submitLabel={`Add ${formatCount(added, "supplier")} and invite ${formatCount(invited, "person", "people")}`}
          onDone={onDone}
        >
          <p className="text-muted">
            A code cannot be changed, and each person will see their supplier’s figures.
          </p>
        </CommandForm>
      )}
    </>
  );
}

export function RosterResult({ added, invitations }: Result): ReactElement {
  const unmailed = invitations.filter(({ mailedTo }) => !mailedTo);
  const rows = unmailed.map(({ name, email, path }) => ({ name, email, link: location.origin + path }));
  const columns = [
    { key: "name", label: "Person" },
    { key: "email", label: "Email address" },
    { key: "link", label: "One-time link" },
  ];
  return (
    <>
      <Alert
        tone="good"
        title={`${formatCount(added, "supplier")} added, and ${formatCount(invitations.length, "person", "people")} invited.`}
      >
        {rows.length > 0
          ? "This desk sends no mail, and cannot show these links again. Send each in a way that you trust."
          : invitations.length > 0 && "Their invitations are being mailed."}
      </Alert>
      {rows.length > 0 && (
        <DataTable
          table={{ title: "Invitations", columns, rows }}
          filterIn="memory"
          cells={rows.map(({ link }) => ({ link: <CopyButton label="Copy link" text={link} /> }))}
        />
      )}
    </>
  );
}
