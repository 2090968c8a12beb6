"use client";

import type { ReactElement } from "react";
import { CommandButton, CommandDialog } from "@/components/form/command-form";
import { useTableScope } from "@/components/ui/table/scope";
import { formatCount } from "@/lib/exact/format";

/** For the mail that has failed, among the rows that the table's filter leaves. */
export function FailedMailActions({ failedIds }: { failedIds: string[] }): ReactElement | null {
  const { rows, which } = useTableScope();
  const ids = failedIds.filter((id) => rows.some((row) => row.id === id));
  if (ids.length === 0) return null;
  const count = formatCount(ids.length, "mail");
  return (
    <>
      <CommandButton command="retryMail" input={{ ids }} label={`Retry ${count}`} variant="primary" />
      <CommandDialog
        command="dismissMail"
        input={{ ids }}
        label={`Dismiss ${count}`}
        title={`Dismiss ${count}`}
        submitLabel="Dismiss"
      >
        <p>Mail that has failed{which && ` in these rows (${which})`} is not tried again.</p>
      </CommandDialog>
    </>
  );
}
