"use client";

import { type ClipboardEvent, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import { useFormContext } from "react-hook-form";
import { CellGrid, productsOf, type GridShape } from "@/components/ui/cell-grid";
import { cellKey, cellName, type Cell } from "@/lib/rules/cells";
import { quartersOf } from "@/lib/rules/terms";
import { CellField } from "./fields";
import { moveFocus } from "./move-focus";
import { usePaste } from "./use-paste";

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
  const { take, report } = usePaste();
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
    take(event, async (text, options) => {
      const { readPastedGrid } = await import("@/lib/files/paste-grid");
      const read = readPastedGrid(text, { cells, at, unit }, options);
      for (const figure of read.rows) setValue(pathOf(figure), figure.value ?? "", { shouldDirty: true });
      return read.notices;
    });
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
      {report}
    </>
  );
}
