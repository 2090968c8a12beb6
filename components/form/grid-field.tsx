"use client";

import { useState, type ClipboardEvent, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { CellGrid, productsOf, type GridShape } from "@/components/ui/cell-grid";
import { Alert } from "@/components/ui/status";
import { cellKey, cellName, type Cell } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";
import { CellField } from "./fields";
import { moveFocus } from "./move-focus";
import { placeBlock } from "./place-block";

interface GridFieldProps extends GridShape {
  /** The path of a Grid in the form's values. */
  name: string;
  label: string;
  unit: string;
  /** Follows each cell's name, to tell apart the inputs of several grids on one page. */
  cellLabel?: string;
  /** Drawn under a cell's input. */
  note?: (cell: Cell) => ReactNode;
}

const MOVES: Record<string, [down: number, across: number]> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

/** The product and quarter grid as inputs. It takes typing, arrow keys and a block pasted from a spreadsheet. */
export function GridField({
  name,
  label,
  unit,
  cellLabel = "",
  note,
  cells,
  products,
}: GridFieldProps): ReactElement {
  const { setValue } = useFormContext();
  const [pasted, setPasted] = useState<{ problems: string[]; notice?: string }>({ problems: [] });
  const [rows, columns] = [productsOf(cells), quartersOf(cells)];
  const pathOf = (cell: Cell): string => `${name}.${cellKey(cell)}`;

  function move(from: Cell, event: KeyboardEvent<HTMLInputElement>): void {
    const [down, across] = MOVES[event.key] ?? [0, 0];
    const { selectionStart, selectionEnd, value } = event.currentTarget;
    // Left and right move the caret until it reaches the end of the text.
    const inText = (across < 0 && selectionStart !== 0) || (across > 0 && selectionEnd !== value.length);
    if (inText || event.shiftKey || (down === 0 && across === 0)) return;
    event.preventDefault();
    for (let step = 1; step < rows.length + columns.length; step += 1) {
      const product = rows[rows.indexOf(from.product) + down * step];
      const quarter = columns[columns.indexOf(from.quarter) + across * step];
      const target = cells.find((cell) => cell.product === product && cell.quarter === quarter);
      if (target) return moveFocus(event.currentTarget, pathOf(target));
    }
  }

  function paste(at: Cell, event: ClipboardEvent): void {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\r\n]/.test(text)) return;
    event.preventDefault();
    const { values, ...outcome } = placeBlock(text, at, cells, unit);
    setPasted(outcome);
    for (const [cell, value] of values) setValue(pathOf(cell), value, { shouldDirty: true });
  }

  return (
    <>
      <CellGrid cells={cells} products={products} label={label} unit={unit}>
        {(cell) => (
          <>
            <CellField
              name={pathOf(cell)}
              label={`${cellName(cell)} ${cellLabel}`.trim()}
              unit={unit}
              onKeyDown={(event) => move(cell, event)}
              onPaste={(event) => paste(cell, event)}
            />
            {note?.(cell)}
          </>
        )}
      </CellGrid>
      {pasted.notice && <Alert>{pasted.notice}</Alert>}
      {pasted.problems.length > 0 && (
        <Alert tone="bad" title="Nothing was pasted.">
          {pasted.problems.join(" ")}
        </Alert>
      )}
    </>
  );
}
