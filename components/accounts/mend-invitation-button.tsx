"use client";

import { useState, type ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { TextField } from "@/components/form/fields";
import type { PersonsLink } from "@/lib/ledger/people/links";
import type { PersonView } from "@/lib/operations/accounts/person-view";
import { LinkDialog } from "./link-dialog";

export function MendInvitationButton({ person }: { person: PersonView }): ReactElement {
  const [link, setLink] = useState<PersonsLink>();
  return (
    <>
      <CommandDialog
        command="mendInvitation"
        input={{ userId: person.id }}
        values={{ email: person.email }}
        label="Mend the address"
        title={`Mend the address of ${person.name}`}
        submitLabel="Invite this address"
        onDone={setLink}
      >
        <TextField name="email" label="Email address" type="email" hint="The earlier link stops working." />
      </CommandDialog>
      {link && <LinkDialog link={link} onClose={() => setLink(undefined)} />}
    </>
  );
}
