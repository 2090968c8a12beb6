import type { ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { DataTable } from "@/components/ui/data-table";
import { Facts } from "@/components/ui/facts";
import { Columns, Section } from "@/components/ui/page";
import { Badge } from "@/components/ui/status";
import { isZero } from "@/lib/exact/decimal";
import { formatDay, formatMoney, formatNumber } from "@/lib/exact/format";
import { InputNotes } from "../mark-views";
import { AccruedChart } from "./accrued-chart";
import type { Delivery } from "./calculate";
import type { GiltInvoice } from "./calculate-invoice";
import { Figure } from "../figure";
import { Group, Result, Stack, Warnings } from "./parts";
import { payments, paymentsTable } from "./tables";
import type { Values } from "./values";

export function Statement({ invoice }: { invoice: GiltInvoice }): ReactElement {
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
      <Warnings of={warnings} />
      <Facts facts={facts} />
      <DataTable table={paymentsTable(invoice)} cells={cells} exportable={false} />
    </Stack>
  );
}

export function InvoiceSection({
  values,
  calendar,
  list,
  chosen,
  invoice,
}: Pick<Delivery, "calendar" | "list" | "chosen" | "invoice"> & { values: Values }): ReactElement {
  const deliverable = (list.result?.entries ?? [])
    .filter((entry) => entry.deliverable)
    .map(({ name }) => name);
  const names = [...new Set(["", ...deliverable, values.gilt])];
  return (
    <Section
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
                placeholder={chosen.result?.factor?.priceFactor}
              />
              <TextField name="initialAccrued" label="Initial Accrued (£ a lot)" number="decimal" />
              <TextField name="dailyAccrued" label="Daily Accrued (£ a lot)" number="decimal" />
            </FieldRow>
          </Group>
          <InputNotes of={["contractPrice", "exchange"]} />
        </Stack>
        <Result of={chosen.problems.length > 0 ? { ...invoice, problems: chosen.problems } : invoice}>
          {(result) => (
            <Stack>
              <Statement invoice={result} />
              {calendar.result && result.entry.gilt && result.entry.plain && (
                <AccruedChart
                  gilt={result.entry.gilt}
                  calendar={calendar.result}
                  settlementDay={result.settlementDay}
                />
              )}
            </Stack>
          )}
        </Result>
      </Columns>
    </Section>
  );
}
