import type { ReactElement } from "react";
import { FieldRow, SelectField, TextField } from "@/components/form/fields";
import { Columns, Section } from "@/components/ui/page";
import { PERCENT } from "@/lib/files/parse/number";
import { InputNotes } from "../mark-views";
import type { RowsColumn } from "../row-cell";
import { RowsField } from "../rows-field";
import type { Delivery } from "./calculate";
import { Statement } from "./invoice-section";
import { Result, Stack, StepStats } from "./parts";

const RATE_COLUMNS: RowsColumn[] = [
  { key: "from", label: "In force from", type: "date", aliases: ["Date"] },
  { key: "rate", label: "Base rate (%)", type: "number", unit: PERCENT },
];

export function DelaySection({ calendar, invoice }: Pick<Delivery, "calendar" | "invoice">): ReactElement {
  return (
    <>
      <Section
        title="If the Last Trading Day is closed"
        lead="When it ceases to be a business day at short notice, the Board keeps it or moves it on a day (term 13.01). Notices and settlement follow."
      >
        <Columns>
          <SelectField
            name="closedLastTradingDay"
            label="The Last Trading Day"
            options={[
              ["", "Is a business day, as planned"],
              ["kept", "Is closed, and the Board keeps it"],
              ["moved", "Is closed, and the Board moves it"],
            ]}
          />
          <Result of={calendar}>{({ working }) => <StepStats steps={working.slice(-2)} />}</Result>
        </Columns>
      </Section>
      <Section
        title="If delivery is late"
        lead="The Buyer pays interest for the wait (term 12.06), and is paid any dividend that it misses (term 12.07)."
      >
        <Columns>
          <Stack>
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
                hint="Interest runs at the clearing house's base rate"
              />
            </FieldRow>
            <FieldRow>
              <SelectField
                name="dividendReceivedBy"
                label="A missed dividend went to"
                options={[
                  ["", "The Transferor"],
                  ["clearing-house", "The clearing house"],
                ]}
              />
              <TextField
                name="dividendReceived"
                label="Dividend received (£ a lot)"
                number="decimal"
                hint="Blank is the gross dividend"
              />
            </FieldRow>
            <InputNotes of={["days", "dividend"]} />
            <RowsField name="baseRates" label="Base rates" noun="rate" columns={RATE_COLUMNS} pageSize={10} />
          </Stack>
          <Result of={invoice}>{(result) => <Statement invoice={result} />}</Result>
        </Columns>
      </Section>
    </>
  );
}
