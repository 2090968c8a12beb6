"use client";

import { useState, type ReactElement } from "react";
import { useForm, type FieldValues } from "react-hook-form";
import { CommandForm } from "@/components/form/command-form";
import { TextField } from "@/components/form/fields";
import { Form } from "@/components/form/form";
import { GridField } from "@/components/form/grid-field";
import { sendCommand, type Failure } from "@/components/form/send";
import { Button } from "@/components/ui/button";
import { CellGrid, CellNote } from "@/components/ui/cell-grid";
import { DataTable } from "@/components/ui/data-table";
import { dec } from "@/lib/exact/decimal";
import { formatDay, formatNumber } from "@/lib/exact/format";
import type { Table } from "@/lib/files/table";
import type { MarginPreview } from "@/lib/operations/margin/run-margin";
import { SUPPLIER_COLUMN } from "@/lib/reports/columns";
import { makeGrid, valueAt, type Cell } from "@/lib/rules/cells";
import { marginTotals } from "@/lib/settlement/calls";
import { MARGIN_COLUMNS, MARGIN_PARTS, marginRow } from "./margin-tables";

const LARGE_MOVE_PERCENT = 25;

function Move({ price, before }: { price?: string; before?: string }): ReactElement | null {
  if (!price || !before || dec(before).isZero()) return null;
  const percent = dec(price).minus(before).times(100).div(before);
  const text = `${percent.gt(0) ? "+" : ""}${formatNumber(percent, 1)}%`;
  return (
    <CellNote>
      {percent.abs().gt(LARGE_MOVE_PERCENT) ? <strong className="text-bad">{text}: check</strong> : text}
    </CellNote>
  );
}

function Preview({ preview, cells }: { preview: MarginPreview; cells: Cell[] }): ReactElement {
  const { from, estsem, estsemBefore, positions, supplierNames } = preview;
  const table: Table = {
    title: "Margin to record",
    columns: [SUPPLIER_COLUMN, ...MARGIN_COLUMNS],
    rows: positions.map((one) => ({
      supplier: supplierNames[one.supplierId] ?? one.supplierId,
      ...marginRow(one),
    })),
    total: { supplier: "Total", ...marginRow(marginTotals(positions)) },
  };
  return (
    <>
      <p>
        What is left from {formatDay(from)} is valued at these prices, each with its move from the last.
        Suppliers see a run once it is recorded.
      </p>
      {cells.length > 0 && (
        <CellGrid cells={cells} label="ESTSEM of this run" unit="€/MWh">
          {(cell) => (
            <>
              {formatNumber(valueAt(estsem, cell) ?? 0, 2)}
              <Move price={valueAt(estsem, cell)} before={valueAt(estsemBefore, cell)} />
            </>
          )}
        </CellGrid>
      )}
      <DataTable table={table} filterIn="memory" exportable={false} minor={MARGIN_PARTS} />
    </>
  );
}

interface MarginRunFormProps {
  roundId: string;
  /** Those with something left to value. */
  cells: Cell[];
  quotesDate: string | null;
}

/** Prices, then what they give, then the record. */
export function MarginRunForm({ roundId, cells, quotesDate }: MarginRunFormProps): ReactElement {
  const form = useForm<FieldValues>({
    defaultValues: { quotesDate: quotesDate ?? "", estsem: makeGrid(cells, () => "") },
  });
  const [checked, setChecked] = useState<{ typed: FieldValues; preview: MarginPreview }>();

  async function check(typed: FieldValues): Promise<Failure | undefined> {
    const outcome = await sendCommand("previewMargin", { ...typed, roundId });
    if (!outcome.ok) return outcome;
    setChecked({ typed, preview: outcome.result });
    return undefined;
  }

  if (checked) {
    return (
      <CommandForm
        command="runMargin"
        input={{ ...checked.typed, roundId, reviewed: checked.preview.fingerprint }}
        submitLabel="Record the run"
        actions={<Button onClick={() => setChecked(undefined)}>Change the prices</Button>}
        onOvertaken={async () => {
          if (await check(checked.typed)) setChecked(undefined);
        }}
        onDone={() => {
          setChecked(undefined);
          form.reset();
        }}
      >
        <Preview preview={checked.preview} cells={cells} />
      </CommandForm>
    );
  }
  return (
    <Form form={form} onSubmit={check} submitLabel="Work it out">
      {cells.length === 0 ? (
        <p>Delivery is over, so only what is unpaid counts.</p>
      ) : (
        <>
          <div className="max-w-md">
            <TextField
              name="quotesDate"
              type="date"
              label="Quotes of"
              hint="The round’s formulae price each cell that you leave blank below."
            />
          </div>
          <GridField name="estsem" label="Typed prices" unit="€/MWh" cells={cells} />
        </>
      )}
    </Form>
  );
}
