"use client";

import {
  use,
  useCallback,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
} from "react";
import { flushSync } from "react-dom";
import { useController, useFormContext } from "react-hook-form";
import { ProblemsContext } from "@/components/form/problems";
import { usePaste } from "@/components/form/use-paste";
import { Button } from "@/components/ui/button";
import { Actions, Empty, Scroll } from "@/components/ui/page";
import { groupBy } from "@/lib/exact/collections";
import { formatCount } from "@/lib/exact/format";
import type { TypedRow } from "./blank-rows";
import { RowCell, type RowsColumn } from "./row-cell";

interface RowsFieldProps {
  /** The path of an array of rows of text in the form's values. */
  name: string;
  label: string;
  /** What a row is, as in "Add action". */
  noun: string;
  columns: RowsColumn[];
  /** What a new row starts with, besides blanks. */
  newRow?: () => TypedRow;
  /** The number shown beside the first row. */
  firstNumber?: number;
  pageSize?: number;
  /** Beside the table's own buttons. */
  actions?: ReactNode;
}

type Position = [row: number, column: number];

const MOVES: Record<string, Position> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  Enter: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};

function positionOf(text: string): Position {
  const [row = 0, column = 0] = text.split(":").map(Number);
  return [row, column];
}

/** An editable table. It takes typing, arrow keys and a block pasted from a spreadsheet, and shows errors at the cell. */
export function RowsField({
  name,
  label,
  noun,
  columns,
  newRow,
  firstNumber = 1,
  pageSize = 20,
  actions,
}: RowsFieldProps): ReactElement {
  const { getValues } = useFormContext<Record<string, TypedRow[]>>();
  const { value, onChange: setRows } = useController<Record<string, TypedRow[] | undefined>, string>({
    name,
  }).field;
  const rows: TypedRow[] = value ?? [];
  const problems = groupBy(
    use(ProblemsContext).filter(({ field }) => field.startsWith(`${name}.`)),
    ({ field }) => field,
  );
  const body = useRef<HTMLTableSectionElement>(null);
  const [wantedPage, setPage] = useState(0);
  const { take, report } = usePaste();
  const pageCount = Math.max(1, Math.ceil(rows.length / pageSize));
  const page = Math.min(wantedPage, pageCount - 1);
  const first = page * pageSize;
  const hiddenFault = [...problems.keys()]
    .map((field) => parseInt(field.slice(name.length + 1), 10))
    .find((row) => row < first || row >= first + pageSize);

  const blankRow = (): TypedRow => ({
    ...Object.fromEntries(columns.map(({ key }) => [key, ""])),
    ...newRow?.(),
  });
  const edit = useCallback(
    (position: string, text: string): void => {
      const [row, column] = positionOf(position);
      const current: TypedRow[] = getValues(name);
      setRows(current.with(row, { ...current[row], [columns[column]?.key ?? ""]: text }));
    },
    [columns, getValues, name, setRows],
  );

  function focus([row, column]: Position, change?: () => void): void {
    flushSync(() => {
      change?.();
      setPage(Math.floor(row / pageSize));
    });
    const cell = body.current?.querySelector<HTMLElement>(`[data-cell="${row}:${column}"]`);
    cell?.focus();
    if (cell instanceof HTMLInputElement) cell.select();
  }

  function addRow(): void {
    focus([rows.length, 0], () => setRows([...rows, blankRow()]));
  }

  function move(event: KeyboardEvent): void {
    const { target, key } = event;
    const [down, across] = MOVES[key] ?? [0, 0];
    if (!(target instanceof HTMLElement) || !target.dataset.cell || event.shiftKey || event.altKey) return;
    // A choice keeps its own up and down. In text, left and right move the caret until it reaches an end.
    const keepsKey =
      target instanceof HTMLInputElement
        ? (across < 0 && target.selectionStart !== 0) ||
          (across > 0 && target.selectionEnd !== target.value.length)
        : across === 0;
    if (keepsKey || (down === 0 && across === 0)) return;
    event.preventDefault();
    const [row, column] = positionOf(target.dataset.cell);
    if (key === "Enter" && row === rows.length - 1) addRow();
    else if (rows[row + down] && columns[column + across]) focus([row + down, column + across]);
  }

  function paste(event: ClipboardEvent): void {
    const cell = event.target instanceof HTMLElement ? event.target.dataset.cell : undefined;
    if (!cell) return;
    const [start, firstColumn] = positionOf(cell);
    take(event, async (text, options) => {
      const { readPastedRows } = await import("@/lib/files/paste-rows");
      const pasted = readPastedRows(text, { columns, firstColumn }, options);
      const next = [...getValues(name)];
      pasted.rows.forEach((cells, offset) => {
        next[start + offset] = { ...(next[start + offset] ?? blankRow()), ...cells };
      });
      setRows(next);
      return pasted.notices;
    });
  }

  function errorAt(field: string): string {
    const messages = (problems.get(field) ?? []).map(
      ({ message }) => message.charAt(0).toUpperCase() + message.slice(1),
    );
    return messages.join(". ");
  }

  return (
    <div className="flex min-w-0 flex-col gap-2">
      {rows.length === 0 ? (
        <Empty>There are no rows. Add one, then type or paste into it.</Empty>
      ) : (
        <Scroll label={label}>
          <table aria-label={label} className="data-table">
            <thead>
              <tr>
                <th scope="col" className="w-px px-1.5 text-right">
                  <span className="sr-only">Row</span>
                </th>
                {columns.map((column) => (
                  <th key={column.key} scope="col" className={column.type === "number" ? "text-right" : ""}>
                    {column.label}
                  </th>
                ))}
                <th scope="col" className="w-px px-0">
                  <span className="sr-only">Remove</span>
                </th>
              </tr>
            </thead>
            <tbody ref={body} onKeyDown={move} onPaste={paste}>
              {rows.slice(first, first + pageSize).map((row, offset) => {
                const index = first + offset;
                const rowName = `${noun} ${index + firstNumber}`;
                return (
                  <tr key={index} className="border-0">
                    <th scope="row" className="text-muted num px-1.5 py-2 text-xs font-normal">
                      {index + firstNumber}
                    </th>
                    {columns.map((column, position) => (
                      <RowCell
                        key={column.key}
                        name={`${name}.${index}.${column.key}`}
                        label={`${column.label}, ${rowName}`}
                        column={column}
                        position={`${index}:${position}`}
                        value={row[column.key] ?? ""}
                        error={errorAt(`${name}.${index}.${column.key}`)}
                        onEdit={edit}
                      />
                    ))}
                    <td className="px-0 py-1 print:hidden">
                      <button
                        type="button"
                        aria-label={`Remove ${rowName}`}
                        className="text-muted hover:text-bad size-7 text-base"
                        onClick={() => setRows(rows.toSpliced(index, 1))}
                      >
                        ×
                      </button>
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </Scroll>
      )}
      {report}
      <div className="flex flex-wrap items-center justify-between gap-2 print:hidden">
        <Actions>
          <Button small onClick={addRow}>
            Add {noun}
          </Button>
          <Button
            small
            aria-label={`Clear ${label}`}
            onClick={() => focus([0, 0], () => setRows([blankRow()]))}
          >
            Clear
          </Button>
          {actions}
        </Actions>
        {pageCount > 1 && (
          <Actions>
            {hiddenFault !== undefined && (
              <Button small variant="danger" onClick={() => focus([hiddenFault, 0])}>
                Go to the error in {noun} {hiddenFault + firstNumber}
              </Button>
            )}
            <span className="text-muted text-xs">
              {formatCount(rows.length, "row")}, page {page + 1} of {pageCount}
            </span>
            <Button small disabled={page === 0} onClick={() => setPage(page - 1)}>
              Previous
            </Button>
            <Button small disabled={page === pageCount - 1} onClick={() => setPage(page + 1)}>
              Next
            </Button>
          </Actions>
        )}
      </div>
    </div>
  );
}
