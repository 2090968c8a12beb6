import type { ReactElement } from "react";
import { CommandButton } from "@/components/form/command-form";
import { DataTable } from "@/components/ui/data-table";
import { Actions } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import type { Column } from "@/lib/files/table";
import type { UndeliveredMail } from "@/lib/operations/mail/list-undelivered";
import { FailedMailActions } from "./failed-mail-actions";

const COLUMNS: Column[] = [
  { key: "to", label: "To" },
  { key: "subject", label: "Subject" },
  { key: "status", label: "Status" },
  { key: "cause", label: "Cause" },
  { key: "reply", label: "The server said" },
  { key: "nextTryAt", label: "Next try", type: "instant" },
];

function statusOf({ isStopped, failures }: UndeliveredMail): string {
  return isStopped ? "Stopped" : failures > 0 ? "Retrying" : "Waiting";
}

export function UndeliveredTable({ mail }: { mail: UndeliveredMail[] }): ReactElement {
  const rows = mail.map((each) => {
    const { isStopped, failures, ...row } = each;
    return { ...row, status: statusOf(each) };
  });
  return (
    <DataTable
      table={{ title: "Undelivered mail", columns: COLUMNS, rows }}
      filterIn="main"
      actions={
        <FailedMailActions failedIds={mail.filter(({ failures }) => failures > 0).map(({ id }) => id)} />
      }
      empty="No mail is waiting, and none has failed."
      cells={mail.map((each) => ({
        status: (
          <Badge tone={each.isStopped ? "bad" : each.failures > 0 ? "warn" : "neutral"}>
            {statusOf(each)}
          </Badge>
        ),
        actions: each.failures > 0 && (
          <Actions>
            <CommandButton small command="retryMail" input={{ ids: [each.id] }} label="Retry" />
            <CommandButton small command="dismissMail" input={{ ids: [each.id] }} label="Dismiss" />
          </Actions>
        ),
      }))}
    />
  );
}
