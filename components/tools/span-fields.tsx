"use client";

import { useState, type ReactElement } from "react";
import { useFormContext, useWatch } from "react-hook-form";
import { SelectField, TextField } from "@/components/form/fields";
import { Button } from "@/components/ui/button";
import { CellGrid } from "@/components/ui/cell-grid";
import { Actions } from "@/components/ui/page";
import { Alert } from "@/components/ui/status";
import { formatCount } from "@/lib/exact/format";
import { parseQuarter } from "@/lib/files/parse/labels";
import { hasCell, quarterName, valueAt, type Cell, type Grid } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";
import { cellsOfSpan, distanceTo, MAX_QUARTERS, movedBy, typedFigures, type Span } from "./quarter-span";

const COUNTS = Array.from({ length: MAX_QUARTERS }, (_, index): [string, string] => [
  String(index + 1),
  String(index + 1),
]);

/** The cells on screen. While the first quarter is half typed, they stay as they were. */
export function useSpanCells({ firstQuarter, quarterCount }: Span): Cell[] {
  const [readable, setReadable] = useState("Q4 2011");
  if (firstQuarter !== readable && parseQuarter(firstQuarter)) setReadable(firstQuarter);
  return cellsOfSpan({ firstQuarter: readable, quarterCount });
}

export function SpanFields(): ReactElement {
  return (
    <>
      <TextField name="firstQuarter" label="First quarter" />
      <SelectField name="quarterCount" label="Quarters" options={COUNTS} />
    </>
  );
}

interface OutsideFiguresProps {
  cells: Cell[];
  /** The tool's grids: each one's name in the form, and its label with its unit. */
  grids: [name: string, label: string][];
}

/** A figure belongs to its quarter. Those that the chosen quarters leave out stay in sight, and move only when asked. */
export function OutsideFigures({ cells, grids }: OutsideFiguresProps): ReactElement | null {
  const { getValues, reset } = useFormContext<Record<string, Grid>>();
  const values = useWatch<Record<string, Grid>>() as Record<string, Grid | undefined>;
  const typed = grids.map(([name, label]) => {
    const grid = values[name] ?? {};
    return { name, label, grid, outside: typedFigures(grid).filter((figure) => !hasCell(cells, figure)) };
  });
  if (typed.every(({ outside }) => outside.length === 0)) return null;
  const [first = ""] = quartersOf(cells);
  const distance = distanceTo(
    first,
    typed.map(({ grid }) => grid),
  );
  const move = (): void =>
    reset({
      ...getValues(),
      ...Object.fromEntries(typed.map(({ name, grid }) => [name, movedBy(distance, grid)])),
    });
  return (
    <Alert tone="warn" title="These figures lie outside the grid. They are kept, and not counted.">
      <div className="mt-2 flex flex-col gap-2">
        {distance !== 0 && (
          <Actions>
            <Button small onClick={move}>
              Move all {formatCount(Math.abs(distance), "quarter")} {distance > 0 ? "later" : "earlier"}, to
              start in {quarterName(first)}
            </Button>
          </Actions>
        )}
        <div className="card overflow-hidden">
          {typed.map(
            ({ name, label, grid, outside }) =>
              outside.length > 0 && (
                <CellGrid key={name} label={`Kept: ${label}`} unit={label} cells={outside} absent="">
                  {(cell) => valueAt(grid, cell)}
                </CellGrid>
              ),
          )}
        </div>{" "}
      </div>
    </Alert>
  );
}
