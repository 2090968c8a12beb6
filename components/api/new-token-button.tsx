"use client";

import { useState, type ReactElement } from "react";
import { CopyButton } from "@/components/accounts/copy-button";
import { CurrentPasswordField, HiddenUsername } from "@/components/accounts/password-fields";
import { CommandDialog } from "@/components/form/command-form";
import { TextField } from "@/components/form/fields";
import { Dialog } from "@/components/ui/dialog";
import { Actions } from "@/components/ui/page";
import { formatInstant } from "@/lib/exact/format";
import type { Role } from "@/lib/ledger/base/actor";
import { MAX_TOKEN_DAYS } from "@/lib/operations/tokens/limits";
import type { IssuedToken } from "@/lib/operations/tokens/store-token";
import { ScopesField } from "./scopes-field";

export interface TokenOwner {
  email: string;
  role: Role;
  hasPassword: boolean;
}

const BLANK = { name: "", scopes: [], days: 90, currentPassword: "" };

function SecretDialog({ token, onClose }: { token: IssuedToken; onClose: () => void }): ReactElement {
  return (
    <Dialog title="Copy your token now" onClose={onClose}>
      <p>
        The desk cannot show it again. Whoever holds it acts as you until {formatInstant(token.expiresAt)}, so
        keep it as you would a password.
      </p>
      <textarea
        aria-label="Your token"
        readOnly
        rows={2}
        className="input font-mono break-all"
        value={token.secret}
        onFocus={(event) => event.target.select()}
      />
      <Actions>
        <CopyButton label="Copy token" text={token.secret} />
      </Actions>
    </Dialog>
  );
}

export function NewTokenButton({ email, role, hasPassword }: TokenOwner): ReactElement {
  const [token, setToken] = useState<IssuedToken>();
  return (
    <>
      <CommandDialog
        command="createToken"
        label="New token"
        title="New API token"
        submitLabel="Create token"
        values={BLANK}
        onDone={setToken}
      >
        <TextField name="name" label="Name" hint="The system that will use it." />
        <ScopesField role={role} />
        <TextField
          name="days"
          label="Days until it expires"
          number="whole"
          hint={`${MAX_TOKEN_DAYS} at most.`}
        />
        <HiddenUsername email={email} />
        {hasPassword && <CurrentPasswordField />}
      </CommandDialog>
      {token && <SecretDialog token={token} onClose={() => setToken(undefined)} />}
    </>
  );
}
