"use client";

import { memo, useId, type ReactElement } from "react";
import { asPrinted } from "@/components/form/as-printed";
import { FieldError } from "@/components/form/problems";
import type { PasteColumn } from "@/lib/files/paste-rows";

/** Its problems are at `NAME.ROW.KEY`. */
export interface RowsColumn extends PasteColumn {
  placeholder?: string;
}

// A cell widens to its text, since a figure that is cut off reads as another figure.
const MAX_FITTED_LENGTH = 26;

interface RowCellProps {
  name: string;
  label: string;
  column: RowsColumn;
  /** "row:column", by which the table finds the cell and knows whose event it has. */
  position: string;
  value: string;
  error: string;
  onEdit: (position: string, value: string) => void;
}

export const RowCell = memo(function RowCell({
  name,
  label,
  column,
  position,
  value,
  error,
  onEdit,
}: RowCellProps): ReactElement {
  const errorId = useId();
  const { type, options, placeholder } = column;
  const control = {
    name,
    value,
    "aria-label": label,
    "data-label": label,
    "data-cell": position,
    "aria-invalid": error !== "",
    "aria-describedby": error ? errorId : undefined,
    onChange: ({ target }: { target: { value: string } }): void => onEdit(position, target.value),
  };
  const look = "input min-h-7 rounded px-1.5 py-0.5";
  return (
    <td className="px-1 py-1">
      {options ? (
        <select className={`${look} min-w-24`} {...control}>
          {!options.some(([option]) => option === value) && <option>{value}</option>}
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      ) : (
        <input
          className={`${look} ${type === "number" ? "text-right" : ""}`}
          style={{
            minWidth: `calc(${Math.min(Math.max(value.length, type === "number" ? 4 : 11), MAX_FITTED_LENGTH)}ch + 1rem)`,
          }}
          autoComplete="off"
          spellCheck={false}
          placeholder={placeholder ?? (type === "date" ? "YYYY-MM-DD" : undefined)}
          {...control}
          onBlur={() => {
            const plain = type === "number" ? asPrinted(value, column.label) : value;
            if (plain !== value) onEdit(position, plain);
          }}
        />
      )}
      <FieldError id={errorId} error={error} />
    </td>
  );
});
