import type { ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { DataTable } from "@/components/ui/data-table";
import { Facts } from "@/components/ui/facts";
import { Columns, Section } from "@/components/ui/page";
import { Alert, Badge } from "@/components/ui/status";
import { isZero } from "@/lib/exact/decimal";
import { formatDay, formatMoney, formatNumber } from "@/lib/exact/format";
import { PERCENT } from "@/lib/files/parse/number";
import type { RowsColumn } from "../paste-rows";
import { RowsField } from "../rows-field";
import { AccruedChart } from "./accrued-chart";
import type { Delivery, GiltInvoice } from "./calculate";
import { Figure, Group, Result, Stack } from "./parts";
import { payments, paymentsTable } from "./tables";
import type { Values } from "./values";

const RATE_COLUMNS: RowsColumn[] = [
  { key: "from", label: "In force from", type: "date", aliases: ["Date"] },
  { key: "rate", label: "Base rate (%)", type: "number", unit: PERCENT },
];

function Statement({ invoice, month }: { invoice: GiltInvoice; month: string }): ReactElement {
  const { entry, settlementDay, principal, accrued, accruedSource, dividendDeducted, warnings } = invoice;
  const part = (pounds: string, places: number): ReactElement => (
    <Figure title="Invoicing amount" steps={invoice.working}>
      {formatMoney("£", pounds, places)}
    </Figure>
  );
  const facts: [string, ReactElement | string][] = [
    ["Gilt", entry.name],
    ["Settlement Day", formatDay(settlementDay)],
    ["EDSP × Price Factor", `${invoice.edsp} × ${invoice.priceFactor}`],
    ["Principal per lot", part(principal, 4)],
    [
      "Accrued per lot",
      <>
        {part(accrued, 4)}{" "}
        <Badge tone="info">{accruedSource === "derived" ? "Derived" : "Exchange's figures"}</Badge>
      </>,
    ],
  ];
  if (!isZero(dividendDeducted)) facts.push(["Less dividend (13.02)", part(dividendDeducted, 2)]);
  const cells = payments(invoice).map(({ name, amount }) => {
    const figure = (pounds: string): ReactElement => (
      <Figure title={name} steps={amount.working}>
        {formatNumber(pounds, 2)}
      </Figure>
    );
    return { total: <strong>{figure(amount.total)}</strong>, perLot: figure(amount.perLot) };
  });
  return (
    <Stack>
      {warnings.map((warning) => (
        <Alert key={warning} tone="warn">
          {warning}
        </Alert>
      ))}
      <Facts facts={facts} />
      <DataTable table={paymentsTable(invoice)} cells={cells} exportable={false} />
      {entry.gilt && <AccruedChart gilt={entry.gilt} month={month} settlementDay={settlementDay} />}
    </Stack>
  );
}

export function InvoiceSection({
  values,
  list,
  invoice,
}: Pick<Delivery, "list" | "invoice"> & { values: Values }): ReactElement {
  const deliverable = (list.result?.entries ?? [])
    .filter((entry) => entry.deliverable)
    .map(({ name }) => name);
  const names = [...new Set(["", ...deliverable, values.gilt])];
  return (
    <Section
      id="invoice"
      title="Invoice and payments"
      lead="The Buyer pays 1000 × EDSP × Price Factor for each lot, plus accrued interest (term 10). The gap between the EDSP and the Contract price is settled apart (term 11)."
    >
      <Columns>
        <Stack>
          {/* The key makes the choice show again after its options have changed. */}
          <SelectField
            key={names.join()}
            name="gilt"
            label="Gilt delivered"
            options={names.map((name) => [name, name || "The cheapest"])}
          />
          <FieldRow>
            <TextField name="lots" label="Lots delivered" number="decimal" />
            <TextField name="contractPrice" label="Contract price" number="decimal" />
          </FieldRow>
          <Group
            title="The exchange's figures"
            hint="From its published list, if you have it. Left blank, they are derived from the gilt."
          >
            <FieldRow>
              <TextField
                name="priceFactor"
                label="Price Factor"
                number="decimal"
                placeholder={invoice.result?.entry.factor?.priceFactor}
              />
              <TextField name="initialAccrued" label="Initial Accrued (£ a lot)" number="decimal" />
              <TextField name="dailyAccrued" label="Daily Accrued (£ a lot)" number="decimal" />
            </FieldRow>
          </Group>
          <Group title="If it is delayed">
            <FieldRow>
              <TextField
                name="movedSettlementDay"
                label="Settlement moved to"
                placeholder="YYYY-MM-DD"
                hint="Beyond the month, a lost dividend comes off (13.02)"
              />
              <TextField
                name="transferDay"
                label="Transferred late on"
                placeholder="YYYY-MM-DD"
                hint="Interest runs at the clearing house's base rate (12.06)"
              />
            </FieldRow>
            <RowsField name="baseRates" label="Base rates" noun="rate" columns={RATE_COLUMNS} pageSize={10} />
          </Group>
        </Stack>
        <Result of={invoice}>
          {(result) => <Statement invoice={result} month={values.deliveryMonth.trim()} />}
        </Result>
      </Columns>
    </Section>
  );
}
