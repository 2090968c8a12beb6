import type { ReactElement } from "react";
import { CommandDialog } from "@/components/form/command-form";
import { Checkbox, FieldRow, SelectField, TextArea, TextField } from "@/components/form/fields";
import { DataTable } from "@/components/ui/data-table";
import { Section } from "@/components/ui/page";
import { formatEur } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { StatementSummary } from "@/lib/ledger/delivery/statements";
import type { StatementView } from "@/lib/operations/statements/get-statement";
import { numberColumn } from "@/lib/reports/columns";
import { describeNet } from "@/lib/reports/statement-tables";
import { monthName } from "@/lib/settlement/months";

interface RecordPaymentProps {
  statement: StatementSummary;
  today: string;
  small?: boolean;
}

export function RecordPayment({ statement, today, small }: RecordPaymentProps): ReactElement {
  const { number, outstanding, supplierName, month } = statement;
  const payer = outstanding.startsWith("-") ? "buyer" : "seller";
  return (
    <CommandDialog
      command="recordPayment"
      input={{ number }}
      values={{
        payer,
        amountEur: outstanding.replace("-", ""),
        paidOn: today,
        reference: "",
        overpaid: false,
      }}
      label="Record a payment"
      opener={{ small }}
      title={`Payment for ${monthName(month)}: ${supplierName}`}
      submitLabel="Record the payment"
    >
      <p>
        On what is left, {describeNet(outstanding)}. This records a payment made elsewhere, and moves no
        money.
      </p>
      <FieldRow>
        <SelectField
          name="payer"
          label="Paid by"
          options={[
            ["buyer", supplierName],
            ["seller", "The seller"],
          ]}
        />
        <TextField name="amountEur" label="Amount (€)" number="decimal" />
      </FieldRow>
      <FieldRow>
        <TextField name="paidOn" label="Paid on" type="date" />
        <TextField name="reference" label="Bank reference" />
      </FieldRow>
      <Checkbox name="overpaid" label="Overpaid" hint="Tick this only if more was paid than is owed." />
    </CommandDialog>
  );
}

export function Payments({
  statement,
  deskToday,
}: {
  statement: StatementView;
  deskToday?: string;
}): ReactElement {
  const { payments, paid, outstanding, status } = statement;
  const table: Table = {
    title: "Payments",
    columns: [
      { key: "paidOn", label: "Paid on", type: "date" },
      { key: "what", label: "Entry" },
      { key: "reference", label: "Reference" },
      numberColumn("amountEur", "Amount (€)", 2),
    ],
    rows: payments.map(({ paidOn, reference, amountEur, reversesId, reason }) => ({
      ...{ paidOn, reference, amountEur },
      what: reversesId
        ? `Reversal: ${reason}`
        : amountEur.startsWith("-")
          ? "Paid by the buyer"
          : "Paid by the seller",
    })),
    total: { paidOn: "Total", amountEur: paid },
  };
  const cells = payments.map(({ id, reversible, amountEur }) => ({
    actions: deskToday && reversible && (
      <CommandDialog
        command="reversePayment"
        input={{ paymentId: id }}
        values={{ reason: "" }}
        label="Reverse"
        opener={{ small: true }}
        title={`Reverse the payment of ${formatEur(amountEur.replace("-", ""))}`}
        submitLabel="Reverse the payment"
        variant="danger"
      >
        <TextArea
          name="reason"
          label="Reason"
          rows={2}
          hint="Both entries stay on record, and the supplier is told."
        />
      </CommandDialog>
    ),
  }));
  const isCurrent = status !== "superseded";
  return (
    <Section
      title="Payments"
      lead={
        isCurrent
          ? `On what is left for the month, ${describeNet(outstanding)}.`
          : "They count against the month’s current statement."
      }
      actions={deskToday && isCurrent && <RecordPayment statement={statement} today={deskToday} />}
    >
      <DataTable table={table} cells={cells} exportable={false} empty="No payment has been recorded." />
    </Section>
  );
}
