"use client";

import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { Checkbox } from "@/components/form/fields";
import { Section } from "@/components/ui/page";
import { formatCount } from "@/lib/exact/format";

export function SessionsSection({ sessionCount }: { sessionCount: number }): ReactElement {
  return (
    <Section
      title="Sessions"
      lead={`You are signed in on ${formatCount(sessionCount, "browser")}. A session ends at 03:00 Irish time.`}
      actions={
        <CommandDialog
          command="signOutEverywhere"
          label="Sign out everywhere"
          title="Sign out everywhere"
          submitLabel="Sign out everywhere"
          onDone={() => location.replace("/sign-in")}
        >
          <p>This signs you out of every browser, including this one.</p>
          <Checkbox
            name="revokeTokens"
            label="Revoke my API tokens too"
            hint="Do, if someone else may have used your account. Programs that use them stop working."
          />
        </CommandDialog>
      }
    />
  );
}
