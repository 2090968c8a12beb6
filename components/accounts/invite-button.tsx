"use client";

import { useState, type ReactElement } from "react";
import { useWatch } from "react-hook-form";
import { CommandDialog } from "@/components/form/command-form";
import { SelectField, TextField } from "@/components/form/fields";
import { Alert } from "@/components/ui/status";
import { EVERYONE, ROLE_NAMES, SUPPLIERS, type Role } from "@/lib/ledger/base/actor";
import type { PersonsLink } from "@/lib/ledger/people/links";
import { LinkDialog } from "./link-dialog";
import { ROLE_POWERS } from "./role-powers";

interface Suppliers {
  suppliers: { id: string; name: string }[];
}

const BLANK = { name: "", email: "", role: "", supplierId: "" };
const CHOOSE: [string, string] = ["", "Choose…"];

function RoleFields({ suppliers }: Suppliers): ReactElement {
  const role = useWatch<{ role: Role | "" }, "role">({ name: "role" });
  const isSuppliers = role !== "" && SUPPLIERS.includes(role);
  return (
    <>
      <SelectField
        name="role"
        label="Role"
        hint={role && ROLE_POWERS[role]}
        options={[CHOOSE, ...EVERYONE.map((each): [string, string] => [each, ROLE_NAMES[each]])]}
      />
      {isSuppliers && (
        <SelectField
          name="supplierId"
          label="Supplier"
          options={[CHOOSE, ...suppliers.map(({ id, name }): [string, string] => [id, name])]}
        />
      )}
      {isSuppliers && suppliers.length === 0 && (
        <Alert tone="warn">There are no suppliers yet. Add this person’s on the Suppliers page first.</Alert>
      )}
    </>
  );
}

export function InviteButton({ suppliers }: Suppliers): ReactElement {
  const [link, setLink] = useState<PersonsLink>();
  return (
    <>
      <CommandDialog
        command="invitePerson"
        label="Invite someone"
        title="Invite someone"
        opener={{ variant: "primary" }}
        submitLabel="Create invitation"
        values={BLANK}
        toInput={(typed) => (SUPPLIERS.includes(typed.role as Role) ? typed : { ...typed, supplierId: null })}
        onDone={setLink}
      >
        <TextField name="name" label="Name" />
        <TextField
          name="email"
          label="Email address"
          type="email"
          hint="They sign in with it, and notices go to it."
        />
        <RoleFields suppliers={suppliers} />
      </CommandDialog>
      {link && <LinkDialog link={link} onClose={() => setLink(undefined)} />}
    </>
  );
}
