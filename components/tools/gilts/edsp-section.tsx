import type { ReactElement } from "react";
import { TextField } from "@/components/form/fields";
import { Stat, Stats } from "@/components/ui/facts";
import { Columns, Section } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { formatDay } from "@/lib/exact/format";
import { InputNotes } from "../mark-views";
import type { RowsColumn } from "../row-cell";
import { RowsField } from "../rows-field";
import type { Delivery } from "./calculate";
import { Figure } from "../figure";
import { Group, Result, Warnings } from "./parts";

const PRICE: RowsColumn = { key: "price", label: "Price", type: "number" };
const QUOTE_COLUMNS = [PRICE];
const TRADE_COLUMNS: RowsColumn[] = [
  PRICE,
  { key: "lots", label: "Lots", type: "number", aliases: ["Volume", "Size"] },
];

export function EdspSection({ notice, edsp }: Pick<Delivery, "notice" | "edsp">): ReactElement {
  const day = notice.result ? formatDay(notice.result.edspDay) : "the Notice Day";
  return (
    <Section
      title="Settlement price"
      lead={`The Exchange Delivery Settlement Price (EDSP) comes from the minute before 11:00 on ${day} (term 9). Bids and offers count only if nothing traded, and only on the Last Trading Day.`}
    >
      <InputNotes of={["trades", "edsp"]} />
      <div className="grid grid-cols-1 gap-4 sm:grid-cols-[3fr_2fr_2fr]">
        <Group title="Trades">
          <RowsField name="trades" label="Trades" noun="trade" columns={TRADE_COLUMNS} pageSize={10} />
        </Group>
        <Group title="Bids">
          <RowsField name="bids" label="Bids" noun="bid" columns={QUOTE_COLUMNS} pageSize={10} />
        </Group>
        <Group title="Offers">
          <RowsField name="offers" label="Offers" noun="offer" columns={QUOTE_COLUMNS} pageSize={10} />
        </Group>
      </div>
      <Warnings of={edsp.result?.warnings ?? []} />
      <Columns>
        <Result of={edsp}>
          {({ edsp: price, statement, working }) =>
            price === null ? (
              <Alert tone="warn" title={statement}>
                They may look at any bids and offers, and at the cash market (term 9.01(c)). Enter their
                figure when it is published.
              </Alert>
            ) : (
              <Stats>
                <Stat label="EDSP" note={statement}>
                  <Figure title="EDSP" steps={working}>
                    {price}
                  </Figure>
                </Stat>
              </Stats>
            )
          }
        </Result>
        <TextField
          name="edsp"
          label="Published EDSP"
          number="decimal"
          hint="Officials may fix another price (term 9.02). A figure here is the one that the invoice uses."
        />
      </Columns>
    </Section>
  );
}
