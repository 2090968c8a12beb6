"use client";

import { useState, type ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import type { PersonView } from "@/lib/operations/accounts/person-view";
import type { PersonsLink } from "@/lib/ledger/people/links";
import { LinkDialog } from "./link-dialog";

export function ResetPasswordButton({ person }: { person: PersonView }): ReactElement {
  const [link, setLink] = useState<PersonsLink>();
  const isWaiting = person.status !== "active";
  const label = isWaiting ? "Make a new link" : "Reset password";
  return (
    <>
      <CommandDialog
        command="resetPassword"
        input={{ userId: person.id }}
        label={label}
        title={`${label} for ${person.name}`}
        submitLabel={label}
        onDone={setLink}
      >
        <p>
          {isWaiting
            ? "Their earlier link stops working. A new one replaces it."
            : "Their password and their API tokens stop working now, and they are signed out everywhere. A one-time link then sets a new one."}
        </p>
      </CommandDialog>
      {link && <LinkDialog link={link} onClose={() => setLink(undefined)} />}
    </>
  );
}
