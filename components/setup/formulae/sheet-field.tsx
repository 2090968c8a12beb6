"use client";

import { useId, useState, type ClipboardEvent, type KeyboardEvent, type ReactElement } from "react";
import { useFormContext } from "react-hook-form";
import { CellField } from "@/components/form/fields";
import { moveFocus } from "@/components/form/move-focus";
import { usePaste } from "@/components/form/use-paste";
import { Button } from "@/components/ui/button";
import { Scroll } from "@/components/ui/page";
import { cellKey, cellName, type Cell } from "@/lib/rules/cells";
import { columnName, CONSTANT, freeColumn, TERM_KINDS } from "./formula-sheet";

interface SheetFieldProps {
  cells: Cell[];
  termColumns: string[];
  onAddColumn: (column: string) => void;
}

const ROW_MOVES: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

function AddTerm({ termColumns, onAddColumn }: Omit<SheetFieldProps, "cells">): ReactElement {
  const id = useId();
  const [kind, setKind] = useState("gas-coal");
  return (
    <div className="flex flex-wrap items-center gap-2">
      <label htmlFor={id} className="font-medium">
        Another term
      </label>
      <select id={id} className="input w-auto" value={kind} onChange={(event) => setKind(event.target.value)}>
        {TERM_KINDS.map((option) => (
          <option key={option} value={option}>
            {columnName(option)}
          </option>
        ))}
      </select>
      <Button onClick={() => onAddColumn(freeColumn(kind, termColumns))}>Add its column</Button>
    </div>
  );
}

/** The coefficients as inputs. It takes typing, the up and down keys, and a block of figures from a spreadsheet. */
export function SheetField({ cells, termColumns, onAddColumn }: SheetFieldProps): ReactElement {
  const { setValue } = useFormContext();
  const { take, report } = usePaste();
  const columns = [CONSTANT, ...termColumns];
  const paths = cells.map((cell) => columns.map((column) => `formulae.${cellKey(cell)}.${column}`));

  function move(row: number, column: number, event: KeyboardEvent<HTMLInputElement>): void {
    const rows = ROW_MOVES[event.key];
    if (!rows) return;
    // Enter would otherwise publish a half-typed version.
    event.preventDefault();
    const target = paths[row + rows]?.[column];
    if (target) moveFocus(event.currentTarget, target);
  }

  function paste(row: number, column: number, event: ClipboardEvent): void {
    take(event, async (text, options) => {
      const { pastedFormulae } = await import("./paste-formulae");
      const { rows, notices } = pastedFormulae(text, { cells, columns, row, column }, options);
      for (const [cell, typed] of rows) {
        for (const [name, value] of Object.entries(typed))
          setValue(`formulae.${cellKey(cell)}.${name}`, value, { shouldDirty: true });
      }
      return notices;
    });
  }

  return (
    <>
      <Scroll label="Coefficients">
        <table aria-label="Coefficients" className="data-table">
          <thead>
            <tr>
              <th scope="col">Cell</th>
              {columns.map((column) => (
                <th key={column} scope="col" className="num">
                  {columnName(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {cells.map((cell, row) => (
              <tr key={cellKey(cell)}>
                <th scope="row" className="align-middle whitespace-nowrap">
                  {cellName(cell)}
                </th>
                {columns.map((column, index) => (
                  <td key={column} className="min-w-28 py-1">
                    <CellField
                      name={`formulae.${cellKey(cell)}.${column}`}
                      label={`${cellName(cell)}, ${columnName(column)}`}
                      // A phone's decimal keypad has no minus sign.
                      inputMode="text"
                      onKeyDown={(event) => move(row, index, event)}
                      onPaste={(event) => paste(row, index, event)}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroll>
      {report}
      <AddTerm termColumns={termColumns} onAddColumn={onAddColumn} />
    </>
  );
}
