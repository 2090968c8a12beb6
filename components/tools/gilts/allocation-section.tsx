import type { ReactElement } from "react";
import { FieldRow, TextField } from "@/components/form/fields";
import { DataTable } from "@/components/ui/data-table";
import { Columns, Empty, Section } from "@/components/ui/page";
import type { DrawnAllocation } from "@/lib/calculators/gilts/draw";
import type { RowsColumn } from "../row-cell";
import { RowsField } from "../rows-field";
import type { Delivery } from "./calculate";
import { figureCells, Result, Stack } from "./parts";
import { allocationTable, drawTable } from "./tables";
import type { Values } from "./values";

const BUYER_COLUMNS: RowsColumn[] = [
  { key: "name", label: "Buyer" },
  { key: "position", label: "Position (lots)", type: "number", aliases: ["Lots"] },
];

function Draw({ draw, seed }: { draw: DrawnAllocation[]; seed: string }): ReactElement {
  const table = drawTable(draw, seed);
  const cells = draw
    .flatMap((buyer) => buyer.gilts.map(() => buyer))
    .map(({ name, working }, row) => figureCells(table, row, ["lots"], `Gilts for ${name}`, working));
  return <DataTable table={table} cells={cells} exportable={false} filterIn="memory" />;
}

export function AllocationSection({
  values,
  list,
  allocation,
  draw,
}: Pick<Delivery, "list" | "allocation" | "draw"> & { values: Values }): ReactElement {
  const names = (list.result?.entries ?? []).filter(({ deliverable }) => deliverable).map(({ name }) => name);
  const tenderColumns: RowsColumn[] = [
    { key: "gilt", label: "Gilt tendered", options: names.map((name) => [name, name]) },
    { key: "lots", label: "Lots", type: "number" },
  ];
  return (
    <Section
      title="Allocation to buyers"
      lead="Lots go pro rata to gross bought positions at the previous close. In our reading, spare lots go to the largest remainders. Which gilts a Buyer gets is then drawn at random: the same seed gives the same draw, though not the clearing house's own."
    >
      <Columns>
        <Stack>
          <FieldRow>
            <TextField name="tenderedLots" label="Lots tendered by all Sellers" number="decimal" />
            <TextField name="seed" label="Seed of the draw" number="decimal" />
          </FieldRow>
          <RowsField name="buyers" label="Buyers" noun="buyer" columns={BUYER_COLUMNS} pageSize={10} />
          <RowsField
            name="tenders"
            label="Gilts tendered"
            noun="tender"
            columns={tenderColumns}
            pageSize={10}
          />
        </Stack>
        <Result of={allocation}>
          {(result) => {
            if (result.length === 0) return <Empty>Enter the lots tendered and the Buyers.</Empty>;
            const table = allocationTable(result);
            const cells = result.map(({ name, working }, row) =>
              figureCells(table, row, ["lots"], `Lots for ${name}`, working),
            );
            return (
              <Stack>
                <DataTable table={table} cells={cells} exportable={false} filterIn="memory" />
                {values.tenders.length === 0 ? (
                  <Empty>Add the gilts tendered, to draw them among the Buyers.</Empty>
                ) : (
                  <Result of={draw}>{(drawn) => <Draw draw={drawn} seed={values.seed} />}</Result>
                )}
              </Stack>
            );
          }}
        </Result>
      </Columns>
    </Section>
  );
}
