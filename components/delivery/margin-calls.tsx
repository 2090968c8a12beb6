import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { TextArea } from "@/components/form/fields";
import { ButtonLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { Alert, Badge, Bullets, type Tone } from "@/components/ui/status";
import { formatDay, formatEur } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import {
  CALL_STATUS_NAMES,
  isUnmet,
  type CallStatus,
  type CallView,
} from "@/lib/ledger/delivery/margin-calls";
import { numberColumn, SUPPLIER_COLUMN } from "@/lib/reports/columns";
import type { CoverPiece } from "@/lib/settlement/cover";

const TONES: Record<CallStatus, Tone> = {
  open: "warn",
  overdue: "bad",
  met: "good",
  "met-late": "good",
  withdrawn: "neutral",
};

/** Unmet calls and letters of credit that are about to expire. With `names`, each says whose it is. */
export function MarginAlerts({
  calls,
  expiring,
  names,
}: {
  calls: CallView[];
  expiring: CoverPiece[];
  names?: Record<string, string>;
}): ReactElement {
  const whose = (id: string): string => (names ? `${names[id] ?? id}: ` : "");
  const alert = (status: CallStatus, title: string): ReactElement | null => {
    const items = calls
      .filter((call) => call.status === status)
      .map(
        ({ supplierId, shortEur, number, dueOn }) =>
          `${whose(supplierId)}${formatEur(shortEur)} of call ${number}, due by ${formatDay(dueOn)}.`,
      );
    return items.length === 0 ? null : (
      <Alert tone={TONES[status]} title={title}>
        <Bullets items={items} />
      </Alert>
    );
  };
  return (
    <>
      {alert("overdue", "Margin is overdue")}
      {alert("open", "Margin is called")}
      {expiring.length > 0 && (
        <Alert tone="warn" title="Cover is about to expire">
          <Bullets
            items={expiring.map(
              ({ supplierId, reference, leftEur, expiresOn }) =>
                `${whose(supplierId)}${reference}, for ${formatEur(leftEur)}, counts until ${formatDay(expiresOn ?? "")}.`,
            )}
          />
        </Alert>
      )}
    </>
  );
}

function CallActions({ call: { roundId, number, supplierId } }: { call: CallView }): ReactElement {
  return (
    <>
      <ButtonLink small href={`/desk/rounds/${roundId}/suppliers/${supplierId}`}>
        Record cover
      </ButtonLink>
      <CommandDialog
        command="withdrawMarginCall"
        input={{ roundId, number }}
        values={{ reason: "" }}
        label="Withdraw"
        opener={{ small: true }}
        title={`Withdraw call ${number}`}
        submitLabel="Withdraw the call"
        variant="danger"
      >
        <TextArea
          name="reason"
          label="Reason"
          rows={2}
          hint="The supplier is told, and the call stays on record."
        />
      </CommandDialog>
    </>
  );
}

export function MarginCalls({
  calls,
  isDesk,
  named,
}: {
  calls: CallView[];
  isDesk?: boolean;
  named?: boolean;
}): ReactElement | null {
  if (calls.length === 0) return null;
  const table: Table = {
    title: "Margin calls",
    columns: [
      { key: "number", label: "Call" },
      ...(named ? [SUPPLIER_COLUMN] : []),
      numberColumn("amountEur", "Amount (€)", 2),
      { key: "issuedAt", label: "Notice", type: "instant" },
      { key: "dueOn", label: "Due", type: "date" },
      { key: "metAt", label: "Met", type: "instant" },
      { key: "status", label: "Status" },
    ],
    rows: calls.map(({ number, supplierName, amountEur, issuedAt, dueOn, metAt, status }) => ({
      ...{ number, amountEur, issuedAt, dueOn, metAt },
      ...(named && { supplier: supplierName }),
      status: CALL_STATUS_NAMES[status],
    })),
  };
  const cells = calls.map((call) => ({
    status: (
      <>
        <Badge tone={TONES[call.status]}>{CALL_STATUS_NAMES[call.status]}</Badge> {call.reason}
      </>
    ),
    actions: isDesk && isUnmet(call) && <CallActions call={call} />,
  }));
  return (
    <Section
      title="Margin calls"
      lead="A call is met once the cover ledger holds what was held at notice, plus the call."
    >
      <DataTable table={table} cells={cells} pageSize={10} minor={["issuedAt", "metAt"]} />
    </Section>
  );
}
