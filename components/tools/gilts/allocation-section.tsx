import type { ReactElement } from "react";
import { TextField } from "@/components/form/fields";
import { DataTable } from "@/components/ui/data-table";
import { Columns, Section } from "@/components/ui/page";
import { formatNumber } from "@/lib/exact/format";
import type { RowsColumn } from "../paste-rows";
import { RowsField } from "../rows-field";
import type { Delivery } from "./calculate";
import { Figure, Result, Stack } from "./parts";
import { allocationTable } from "./tables";

const BUYER_COLUMNS: RowsColumn[] = [
  { key: "name", label: "Buyer" },
  { key: "position", label: "Position (lots)", type: "number", aliases: ["Lots"] },
];

export function AllocationSection({ allocation }: Pick<Delivery, "allocation">): ReactElement {
  return (
    <Section
      id="allocation"
      title="Allocation to buyers"
      lead="Lots go pro rata to gross bought positions at the previous close. In our reading, spare lots go to the largest remainders. Which gilt a Buyer gets is drawn at random by the clearing house."
    >
      <Columns>
        <Stack>
          <TextField name="tenderedLots" label="Lots tendered by all Sellers" number="decimal" />
          <RowsField name="buyers" label="Buyers" noun="buyer" columns={BUYER_COLUMNS} pageSize={10} />
        </Stack>
        <Result of={allocation}>
          {(result) => (
            <DataTable
              table={allocationTable(result)}
              exportable={false}
              cells={result.map(({ name, lots, working }) => ({
                lots: (
                  <Figure title={`Lots for ${name}`} steps={working}>
                    {formatNumber(lots)}
                  </Figure>
                ),
              }))}
            />
          )}
        </Result>
      </Columns>
    </Section>
  );
}
