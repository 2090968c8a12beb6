"use client";

import type { ReactElement } from "react";
import { CommandForm } from "@/components/form/command-form";
import { GridField } from "@/components/form/grid-field";
import { CellNote } from "@/components/ui/cell-grid";
import { formatPercent } from "@/lib/exact/format";
import { makeGrid, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import { ReasonField } from "./reason-field";

interface AmendFormProps {
  input: { roundId: string; supplierId: string; date: string; requestId?: string };
  cells: Cell[];
  percent: Grid;
  unit: string;
}

export function AmendForm({ input, cells, percent, unit }: AmendFormProps): ReactElement {
  return (
    <CommandForm
      review
      command="proposeAmendment"
      input={input}
      values={{ percent, reason: "" }}
      toInput={(typed) => ({
        ...typed,
        percent: makeGrid(cells, (cell) => valueAt(typed.percent as Grid, cell)?.trim() || "0"),
      })}
      submitLabel="Propose it to the supplier"
      next={(result) =>
        result.awaitsApproval ? `/corrections?round=${input.roundId}` : `/amendments/${result.amendmentId}`
      }
    >
      <GridField
        name="percent"
        label="The percentages as they should be"
        unit={unit}
        cells={cells}
        note={(cell) => <CellNote>now {formatPercent(valueAt(percent, cell) ?? 0)}</CellNote>}
      />
      <ReasonField />
    </CommandForm>
  );
}
